package dev.vkguard.core.ffi;

import org.lwjgl.system.MemoryUtil;

/** Native memory access that throws on a null pointer instead of crashing the JVM. */
public final class Native {
    /** No platform maps the first page, so an address in it is a null pointer plus an offset. */
    private static final int FIRST_PAGE_BITS = 12;

    private Native() {}

    /** Whether an address can point at anything. */
    public static boolean isPointer(long address) {
        return address >>> FIRST_PAGE_BITS != 0;
    }

    /** The address itself, if it can point at anything. */
    public static long checked(long address) {
        if (!isPointer(address)) {
            throw new NullAddressException();
        }
        return address;
    }

    public static int i32(long address) {
        return MemoryUtil.memGetInt(checked(address));
    }

    public static long u32(long address) {
        return Integer.toUnsignedLong(i32(address));
    }

    public static long i64(long address) {
        return MemoryUtil.memGetLong(checked(address));
    }

    public static float f32(long address) {
        return Float.intBitsToFloat(i32(address));
    }

    /** Reads 1, 2, 4 or 8 bytes without sign. */
    public static long read(long address, int size) {
        return switch (size) {
            case 8 -> i64(address);
            case 4 -> u32(address);
            case 2 -> Short.toUnsignedLong(MemoryUtil.memGetShort(checked(address)));
            case 1 -> Byte.toUnsignedLong(MemoryUtil.memGetByte(checked(address)));
            default -> throw new IllegalArgumentException("no scalar has " + size + " bytes");
        };
    }

    /** Writes the low 1, 2, 4 or 8 bytes of a value. */
    public static void write(long address, int size, long value) {
        switch (size) {
            case 8 -> MemoryUtil.memPutLong(checked(address), value);
            case 4 -> MemoryUtil.memPutInt(checked(address), (int) value);
            case 2 -> MemoryUtil.memPutShort(checked(address), (short) value);
            case 1 -> MemoryUtil.memPutByte(checked(address), (byte) value);
            default -> throw new IllegalArgumentException("no scalar has " + size + " bytes");
        }
    }

    /** Reads a null-terminated UTF-8 string. A null pointer reads as an empty one. */
    public static String string(long address) {
        return isPointer(address) ? MemoryUtil.memUTF8(address) : "";
    }

    /** Reads a UTF-8 string from an array of characters, which need not hold a terminator. */
    public static String string(long address, int capacity) {
        int length = 0;
        while (length < capacity && read(address + length, 1) != 0) {
            length++;
        }
        return MemoryUtil.memUTF8(address, length);
    }

    /** Thrown in place of a read or write through a null pointer. */
    public static final class NullAddressException extends RuntimeException {
        private static final long serialVersionUID = 1;

        NullAddressException() {
            super("a required pointer is null");
        }
    }
}
