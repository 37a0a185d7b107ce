package dev.vkguard.core.pointer;

/** What the driver does with a pointer in the present call. */
public enum PointerUse {
    READ,

    /** It may hold anything. */
    IGNORED,

    /** vkguard cannot tell. It does not follow the pointer, and the rules behind it count as not checked. */
    UNKNOWN;

    public static PointerUse readIf(boolean read) {
        return read ? READ : IGNORED;
    }
}
