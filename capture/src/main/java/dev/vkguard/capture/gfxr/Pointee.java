package dev.vkguard.capture.gfxr;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.capture.play.DamageException;

/**
 * What the stream says of a pointer, before the elements that follow.
 *
 * @param count the number of elements; unsigned, and not yet checked against anything
 */
record Pointee(int attributes, long address, long count) {
    private static final int NULL = 0x1;
    private static final int ARRAY = 0x4;
    private static final int STRING = 0x8;
    private static final int WIDE_STRING = 0x10;
    private static final int HAS_ADDRESS = 0x40;
    private static final int HAS_DATA = 0x80;
    private static final int ARRAY_OF_ARRAYS = 0x100;
    private static final int KNOWN = 0x1FF;

    static Pointee read(Bytes in) throws DamageException {
        int attributes = in.i32();
        if ((attributes & ~KNOWN) != 0) {
            throw new DamageException("a pointer has the unknown attributes 0x" + Integer.toHexString(attributes));
        }
        if ((attributes & NULL) != 0) {
            return new Pointee(NULL, 0, 0);
        }
        long address = (attributes & HAS_ADDRESS) == 0 ? 0 : in.u64();
        long count = (attributes & (ARRAY | ARRAY_OF_ARRAYS | STRING | WIDE_STRING)) == 0 ? 1 : in.u64();
        return new Pointee(attributes, address, count);
    }

    boolean isNull() {
        return attributes == NULL;
    }

    boolean hasData() {
        return (attributes & HAS_DATA) != 0;
    }

    /** The number of elements that are in the stream. Each takes at least a byte, which bounds it. */
    long present(Bytes in) throws DamageException {
        long present = hasData() ? count : 0;
        in.require(present);
        return present;
    }

    /** Steps over the elements, which are plain values, and returns their address. */
    @CanIgnoreReturnValue
    long take(Bytes in, int bytesEach) throws DamageException {
        return in.take(present(in) * bytesEach);
    }
}
