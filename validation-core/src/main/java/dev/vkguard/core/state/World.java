package dev.vkguard.core.state;

import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Origin;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Every object that one program or one capture has made. Thread-safe. */
public final class World {
    private final Source source;
    private final boolean keepsStacks;
    private final AtomicReferenceArray<HandleTable> tables = new AtomicReferenceArray<>(Scalar.MAX_HANDLE_TYPES);
    private volatile boolean complete = true;

    public World(Source source, boolean keepsStacks) {
        this.source = source;
        this.keepsStacks = keepsStacks;
    }

    public Source source() {
        return source;
    }

    /** The place of the present call if it is cheap to find or the user asked for it, and otherwise null. */
    public @Nullable Origin originToKeep(Command command) {
        return keepsStacks || !source.isLive() ? source.origin(command.name()) : null;
    }

    /** Whether every call so far was seen. If not, that something was not seen to happen proves nothing. */
    public boolean isComplete() {
        return complete;
    }

    public void markIncomplete() {
        complete = false;
    }

    /** The object with a handle, which may be destroyed. One of the given device is preferred to any other. */
    public @Nullable VulkanObject find(Scalar type, long handle, @Nullable Device device) {
        HandleTable table = tables.get(type.handleIndex());
        return table == null || handle == 0 ? null : table.find(handle, device);
    }

    /** The same for an object that is alive and, if a device is given, that is not another device's. */
    public @Nullable VulkanObject findAlive(Scalar type, long handle, @Nullable Device device) {
        VulkanObject object = find(type, handle, device);
        if (object == null || object.isDestroyed()) {
            return null;
        }
        return device == null || object.device() == null || object.device() == device ? object : null;
    }

    public void add(VulkanObject object) {
        table(object.type()).add(object);
        VulkanObject parent = object.parent();
        if (parent != null) {
            parent.adopt(object);
        }
    }

    /** Destroys an object, with those that it owns. */
    public void destroy(VulkanObject object) {
        object.destroy(source.thread());
        table(object.type()).retire(object);
        object.children().forEach(this::destroy);
        if (object instanceof Device || object instanceof Instance) {
            for (int i = 0; i < tables.length(); i++) {
                HandleTable table = tables.get(i);
                if (table != null) {
                    table.alive().stream()
                            .filter(other -> other.descendsFrom(object) && !other.isDestroyed())
                            .forEach(this::destroy);
                }
            }
        }
    }

    private HandleTable table(Scalar type) {
        if (tables.get(type.handleIndex()) == null) {
            tables.compareAndSet(type.handleIndex(), null, new HandleTable());
        }
        return tables.get(type.handleIndex());
    }
}
