package dev.vkguard.capture.gfxr;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdException;
import dev.vkguard.capture.play.DamageException;
import dev.vkguard.capture.play.Limits;
import dev.vkguard.core.report.Tally;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.lz4.LZ4SafeDecompressor;

/** The ways that a file's blocks can be compressed, in the order of their numbers in its header. */
enum Compression {
    NONE(0),
    LZ4(255),
    ZLIB(1032),
    ZSTD(1 << 16);

    /** No stream of the format expands more than this, so a larger claim is refused before memory is taken for it. */
    private final long maxRatio;

    Compression(long maxRatio) {
        this.maxRatio = maxRatio;
    }

    static Compression of(long number) throws DamageException {
        if (number >= values().length) {
            throw new DamageException(
                    "the header names compression type " + number + ", which is not none, LZ4, zlib or zstd");
        }
        return values()[(int) number];
    }

    /** Decompresses the rest of one buffer into another, which it empties first. */
    void expand(Bytes from, long size, Bytes into) throws DamageException {
        if (this == NONE) {
            throw new DamageException("the block is compressed, but the file's header names no compression");
        }
        Limits.check("the block's uncompressed size", size, Limits.CALL_BYTES);
        into.clear();
        if (size > maxRatio * from.remaining() || expand(from.rest(), into.extend((int) size)) != size) {
            throw new DamageException("the block's " + this + " data is damaged: it does not decompress to "
                    + Tally.plural(size, "byte"));
        }
    }

    /** Returns the number of bytes written, or -1. */
    private long expand(ByteBuffer from, ByteBuffer into) {
        return switch (this) {
            case NONE -> -1;
            case LZ4 -> Lz4.expand(from, into);
            case ZLIB -> inflate(from, into);
            case ZSTD -> Zstandard.expand(from, into);
        };
    }

    private static long inflate(ByteBuffer from, ByteBuffer into) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(from);
            inflater.inflate(into);
            // With the output full, the checksum may not have been read yet.
            return inflater.finished() || (inflater.inflate(new byte[1]) == 0 && inflater.finished())
                    ? into.position()
                    : -1;
        } catch (DataFormatException e) {
            return -1;
        } finally {
            inflater.end();
        }
    }

    /** A class of its own, so that the library is loaded only for a file that needs it. */
    private static final class Lz4 {
        // The pure Java decompressor checks every bound, and needs no native library to be unpacked.
        private static final LZ4SafeDecompressor DECOMPRESSOR =
                LZ4Factory.safeInstance().safeDecompressor();

        static long expand(ByteBuffer from, ByteBuffer into) {
            try {
                return DECOMPRESSOR.decompress(from, 0, from.remaining(), into, 0, into.remaining());
            } catch (LZ4Exception | IndexOutOfBoundsException e) {
                return -1;
            }
        }
    }

    /** The same for zstd. */
    private static final class Zstandard {
        static long expand(ByteBuffer from, ByteBuffer into) {
            try {
                return Zstd.decompress(into, from);
            } catch (ZstdException e) {
                return -1;
            }
        }
    }
}
