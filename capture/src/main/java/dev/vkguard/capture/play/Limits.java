package dev.vkguard.capture.play;

/** The most that a capture may hold. They are listed for users in {@code docs/captures.md}. */
public final class Limits {
    /** The bytes of a call's block, before and after it is decompressed. */
    public static final long CALL_BYTES = 1L << 30;

    /** The bytes of any other block. These hold whole resources, and are passed over as a stream. */
    public static final long DATA_BYTES = 1L << 36;

    /** The bytes that one call's arguments take as C structs, without data such as shader code. */
    public static final long ARGUMENT_BYTES = 1L << 28;

    /** The elements of an array that is not plain data. */
    public static final long ARRAY_LENGTH = 1L << 22;

    /** How deep structs nest, with each link of a {@code pNext} chain as a level. */
    public static final int NESTING = 1000;

    /** The characters of one JSON line, or of one entry of a JSON document. */
    public static final int ENTRY_CHARS = 1 << 26;

    private Limits() {}

    /** Refuses an unsigned value that is above its limit. */
    public static void check(String what, long value, long limit) throws DamageException {
        if (Long.compareUnsigned(value, limit) > 0) {
            throw new DamageException(what + " is " + Long.toUnsignedString(value) + ", above the limit of " + limit);
        }
    }
}
