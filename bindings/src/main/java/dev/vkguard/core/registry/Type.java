package dev.vkguard.core.registry;

/** A C type of the Vulkan API. There is one instance for each, so types compare by identity. */
public abstract sealed class Type permits Scalar, Struct {
    private final String name;
    private final int size;

    Type(String name, int size) {
        this.name = name;
        this.size = size;
    }

    public final String name() {
        return name;
    }

    /** The size in bytes on a 64-bit platform. */
    public final int size() {
        return size;
    }

    @Override
    public final String toString() {
        return name;
    }
}
