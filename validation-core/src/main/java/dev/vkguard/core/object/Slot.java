package dev.vkguard.core.object;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A place on objects where one subject keeps state of its own. The subject declares it as a constant, so the object's
 * class need not know of it. The slot is thread-safe, and its owner guards what it holds.
 */
public final class Slot<T> {
    private final Class<T> type;

    public Slot(Class<T> type) {
        this.type = type;
    }

    /** What an object holds here, or null. */
    public @Nullable T find(VulkanObject object) {
        return type.cast(object.state(this));
    }

    /** What an object holds here, which is made on first use. */
    public T get(VulkanObject object, Supplier<T> factory) {
        T known = find(object);
        return known != null ? known : type.cast(object.setState(this, factory.get(), false));
    }

    public void set(VulkanObject object, T state) {
        object.setState(this, state, true);
    }
}
