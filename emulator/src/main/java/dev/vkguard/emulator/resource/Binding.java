package dev.vkguard.emulator.resource;

import dev.vkguard.core.math.Unsigned;
import org.jspecify.annotations.Nullable;

/** Where a buffer, an image or a plane of an image is in memory. */
public final class Binding {
    private record Place(DeviceMemory memory, long offset) {}

    private final String owner;
    private final boolean sparse;
    private volatile @Nullable Place place;
    private volatile boolean destroyed;

    Binding(String owner, boolean sparse) {
        this.owner = owner;
        this.sparse = sparse;
    }

    public void bind(DeviceMemory memory, long offset) {
        place = new Place(memory, offset);
    }

    void destroy() {
        destroyed = true;
    }

    /** The host address of some bytes, counted from the start of the resource. */
    long bytes(long offset, long count) {
        Place bound = place();
        return bound.memory().bytes(Unsigned.add(bound.offset(), offset), count);
    }

    long deviceAddress() {
        Place bound = place();
        // This keeps a wild offset from giving the buffer an address in another block.
        bound.memory().bytes(bound.offset(), 0);
        return bound.memory().deviceAddress() + bound.offset();
    }

    private Place place() {
        if (sparse) {
            throw new CannotExecute("access a sparse resource");
        }
        Place bound = place;
        if (destroyed || bound == null) {
            throw new DeviceFault("%s %s", owner, destroyed ? "has been destroyed" : "is not bound to memory");
        }
        return bound;
    }
}
