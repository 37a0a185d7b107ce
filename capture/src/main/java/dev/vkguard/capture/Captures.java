package dev.vkguard.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteStreams;
import com.google.common.io.CharStreams;
import dev.vkguard.capture.gfxr.GfxrReader;
import dev.vkguard.capture.json.JsonReader;
import dev.vkguard.capture.play.CaptureWarning;
import dev.vkguard.capture.play.DamageException;
import dev.vkguard.capture.play.Playback;
import dev.vkguard.core.text.TextInput;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Plays a capture of any format. The format is told by content, and gzip is undone first. */
public final class Captures {
    private static final int BUFFER = 1 << 16;
    private static final byte[] GZIP = {0x1f, (byte) 0x8b};

    private Captures() {}

    /**
     * Plays every call of a stream.
     *
     * @param path where the stream comes from, if it is a file
     * @throws IOException with a message for the user, once the calls before the damage have been played
     */
    public static void play(InputStream stream, @Nullable Path path, Playback playback) throws IOException {
        try (InputStream plain = unzipped(stream)) {
            InputStream in = new BufferedInputStream(plain);
            if (isBinary(in)) {
                GfxrReader.read(in, path, playback);
            } else {
                JsonReader.read(TextInput.reader(in), playback);
            }
            if (plain instanceof Gunzip gzip && gzip.isCutOff()) {
                playback.cutOff();
            }
        } catch (ZipException e) {
            throw new DamageException("the gzip data is damaged: " + e.getMessage())
                    .in("block " + Math.max(0, playback.position()));
        } catch (EOFException e) {
            throw new DamageException("the gzip data ends before the capture's header");
        }
        if (playback.calls() == 0) {
            playback.moveTo(-1);
            playback.warn(CaptureWarning.NO_CALLS, "the capture holds no Vulkan call");
        }
    }

    /** Whether a file starts like a capture. */
    public static boolean looksLikeOne(Path file) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = new BufferedInputStream(unzipped(raw))) {
            return isBinary(in)
                    || JsonReader.looksLikeOne(CharStreams.toString(TextInput.reader(ByteStreams.limit(in, BUFFER))));
        }
    }

    private static boolean isBinary(InputStream in) throws IOException {
        return startsWith(in, GfxrReader.MAGIC.getBytes(UTF_8));
    }

    private static InputStream unzipped(InputStream stream) throws IOException {
        InputStream in = new BufferedInputStream(stream);
        return startsWith(in, GZIP) ? new Gunzip(in, BUFFER) : in;
    }

    private static boolean startsWith(InputStream in, byte[] magic) throws IOException {
        in.mark(magic.length);
        byte[] start = in.readNBytes(magic.length);
        in.reset();
        return Arrays.equals(start, magic);
    }
}
