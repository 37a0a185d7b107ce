package dev.vkguard.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. The text must start with an ASCII character. */
public final class TextInput {
    private static final int SNIFFED = 4;
    private static final String MARK = "\uFEFF";

    /** UTF-32 comes first, since its little-endian mark starts like that of UTF-16. */
    private static final List<Charset> CHARSETS = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            UTF_8);

    private TextInput() {}

    /** The text of a stream, without its mark. Bytes that are not valid in the encoding read as U+FFFD. */
    public static Reader reader(InputStream stream) throws IOException {
        PushbackInputStream in = new PushbackInputStream(stream, SNIFFED);
        byte[] start = in.readNBytes(SNIFFED);
        for (Charset charset : CHARSETS) {
            byte[] mark = MARK.getBytes(charset);
            boolean marked = start.length >= mark.length && Arrays.equals(start, 0, mark.length, mark, 0, mark.length);
            if (marked || startsWithAscii(start, charset)) {
                int skipped = marked ? mark.length : 0;
                in.unread(start, skipped, start.length - skipped);
                return new InputStreamReader(in, charset);
            }
        }
        in.unread(start);
        return new InputStreamReader(in, UTF_8);
    }

    private static boolean startsWithAscii(byte[] start, Charset charset) {
        String text = new String(start, charset);
        return !text.isEmpty() && text.charAt(0) > 0 && text.charAt(0) <= Ascii.MAX;
    }

    public static String read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return CharStreams.toString(reader(in));
        }
    }
}
