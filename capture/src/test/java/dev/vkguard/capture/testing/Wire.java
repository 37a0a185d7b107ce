package dev.vkguard.capture.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.ByteArrayOutputStream;

/** Bytes in the encoding of a {@code .gfxr} file. It is written from the format's description, and shares nothing with the reader. */
public final class Wire {
    private static final long SOME_ADDRESS = 0x7f00_0000_1000L;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    public static Wire ids(long... values) {
        return new Wire().u64(values);
    }

    public static Wire words(long... values) {
        return new Wire().u32(values);
    }

    /** The head of a struct with no chain. */
    public static Wire struct(int sType) {
        return words(sType).nothing(1);
    }

    @CanIgnoreReturnValue
    public Wire u32(long... values) {
        return little(Integer.BYTES, values);
    }

    @CanIgnoreReturnValue
    public Wire u64(long... values) {
        return little(Long.BYTES, values);
    }

    private Wire little(int size, long[] values) {
        for (long value : values) {
            for (int i = 0; i < size; i++) {
                bytes.write((int) (value >>> (Byte.SIZE * i)));
            }
        }
        return this;
    }

    @CanIgnoreReturnValue
    public Wire raw(byte[] more) {
        bytes.writeBytes(more);
        return this;
    }

    @CanIgnoreReturnValue
    public Wire add(Wire more) {
        return raw(more.toBytes());
    }

    /** Some null pointers. */
    @CanIgnoreReturnValue
    public Wire nothing(int pointers) {
        for (int i = 0; i < pointers; i++) {
            u32(0x23);
        }
        return this;
    }

    public Wire pointer(Wire target) {
        return u32(0xE2).u64(SOME_ADDRESS).add(target);
    }

    /** A pointer whose target was not written, as for the output of a call that failed. */
    public Wire pointerWithoutData() {
        return u32(0x42).u64(SOME_ADDRESS);
    }

    public Wire array(long count, Wire elements) {
        return u32(0xE4).u64(SOME_ADDRESS, count).add(elements);
    }

    public Wire string(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        return u32(0xCA).u64(SOME_ADDRESS, encoded.length).raw(encoded);
    }

    public byte[] toBytes() {
        return bytes.toByteArray();
    }
}
