package dev.vkguard.core.rule;

/** Whether a command reads or writes something. */
public enum Side {
    SRC("src"),
    DST("dst"),
    NONE("none");

    private final String prefix;

    Side(String prefix) {
        this.prefix = prefix;
    }

    /** How the names of Vulkan's members start for this side. */
    public String prefix() {
        return prefix;
    }

    public Side opposite() {
        return this == SRC ? DST : this == DST ? SRC : NONE;
    }

    public long pick(long ifSrc, long ifDst) {
        return this == SRC ? ifSrc : ifDst;
    }
}
