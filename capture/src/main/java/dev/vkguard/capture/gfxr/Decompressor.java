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

/** Decompresses the blocks of one file, into a buffer that it reuses. */
final class Decompressor implements AutoCloseable {
    /** The ways that blocks can be compressed, in the order of their numbers in a file's header. */
    private enum Method {
        NONE(0),
        LZ4(255),
        ZLIB(1032),
        ZSTD(1 << 16);

        /** No stream of the format expands more than this, so a larger claim is refused before memory is taken for it. */
        private final long maxRatio;

        Method(long maxRatio) {
            this.maxRatio = maxRatio;
        }
    }

    /** LZ4 is several times as fast between arrays, but larger blocks are kept out of the heap. */
    private static final int MAX_ON_HEAP = 1 << 23;

    private final Bytes expanded = new Bytes();
    private Method method = Method.NONE;
    private byte[] input = {};
    private byte[] output = {};

    /** Sets the method by its number in the header. */
    void select(long number) throws DamageException {
        if (number >= Method.values().length) {
            throw new DamageException(
                    "the header names compression type " + number + ", which is not none, LZ4, zlib or zstd");
        }
        method = Method.values()[(int) number];
    }

    /** Decompresses the rest of a buffer. The result replaces the last one. */
    Bytes expand(Bytes from, long size) throws DamageException {
        if (method == Method.NONE) {
            throw new DamageException("the block is compressed, but the file's header names no compression");
        }
        Limits.check("the block's uncompressed size", size, Limits.CALL_BYTES);
        expanded.clear();
        if (size > method.maxRatio * from.remaining() || expand(from.rest(), expanded.extend((int) size)) != size) {
            throw new DamageException("the block's " + method + " data is damaged: it does not decompress to "
                    + Tally.plural(size, "byte"));
        }
        return expanded;
    }

    /** Returns the number of bytes written, or -1. */
    private long expand(ByteBuffer from, ByteBuffer into) {
        return switch (method) {
            case NONE -> -1;
            case LZ4 -> lz4(from, into);
            case ZLIB -> inflate(from, into);
            case ZSTD -> Zstandard.expand(from, into);
        };
    }

    private long lz4(ByteBuffer from, ByteBuffer into) {
        int packed = from.remaining();
        int size = into.remaining();
        try {
            if (Math.max(packed, size) > MAX_ON_HEAP) {
                return Lz4.DECOMPRESSOR.decompress(from, 0, packed, into, 0, size);
            }
            input = atLeast(input, packed);
            output = atLeast(output, size);
            from.get(input, 0, packed);
            int written = Lz4.DECOMPRESSOR.decompress(input, 0, packed, output, 0, size);
            into.put(output, 0, written);
            return written;
        } catch (LZ4Exception | IndexOutOfBoundsException e) {
            return -1;
        }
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

    private static byte[] atLeast(byte[] array, int length) {
        return array.length >= length ? array : new byte[Math.max(length, 2 * array.length)];
    }

    @Override
    public void close() {
        expanded.close();
    }

    /** A class of its own, so that the library is loaded only for a file that needs it. */
    private static final class Lz4 {
        // The pure Java decompressor checks every bound, and needs no native library to be unpacked.
        static final LZ4SafeDecompressor DECOMPRESSOR =
                LZ4Factory.safeInstance().safeDecompressor();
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
