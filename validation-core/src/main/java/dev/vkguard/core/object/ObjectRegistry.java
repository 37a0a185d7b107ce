package dev.vkguard.core.object;

import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Origin;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every object that one program or one capture has made. Thread-safe. */
public final class ObjectRegistry {
    /** Each type has this many tables, so that threads which create objects rarely wait for each other. */
    static final int STRIPES = 8;

    private final Source source;
    private final boolean keepsOrigins;
    private final AtomicReferenceArray<HandleTable> tables =
            new AtomicReferenceArray<>(Scalar.MAX_HANDLE_TYPES * STRIPES);
    private volatile boolean complete = true;

    public ObjectRegistry(Source source, boolean keepsStacks) {
        this.source = source;
        keepsOrigins = keepsStacks || !source.isLive();
    }

    public Source source() {
        return source;
    }

    /** The place of the present call if it is cheap to find or the user asked for it, and otherwise null. */
    public @Nullable Origin originToKeep(Command command) {
        return keepsOrigins ? source.origin(command.name()) : null;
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
        HandleTable table = tables.get(tableIndex(type, handle));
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
        table(object).add(object);
        VulkanObject parent = object.parent();
        if (parent != null) {
            parent.adopt(object);
        }
    }

    /** Destroys an object, with those that it owns. */
    public void destroy(VulkanObject object) {
        object.destroy(source.thread());
        table(object).retire(object);
        object.children().forEach(this::destroy);
        if (object instanceof Device || object instanceof Instance) {
            for (VulkanObject descendant : descendants(object)) {
                if (!descendant.isDestroyed()) {
                    destroy(descendant);
                }
            }
        }
    }

    /** The living objects of a type, oldest first. */
    public List<VulkanObject> alive(Scalar type) {
        return alive(type.handleIndex() * STRIPES, STRIPES).toList();
    }

    /** The living objects that a device or an instance owns, oldest first. */
    public List<VulkanObject> descendants(VulkanObject owner) {
        return alive(0, tables.length())
                .filter(other -> other.descendsFrom(owner))
                .toList();
    }

    private Stream<VulkanObject> alive(int firstTable, int count) {
        return IntStream.range(firstTable, firstTable + count)
                .mapToObj(tables::get)
                .filter(Objects::nonNull)
                .flatMap(table -> table.alive().stream())
                .sorted(Comparator.comparingLong(VulkanObject::serial));
    }

    private static int tableIndex(Scalar type, long handle) {
        return type.handleIndex() * STRIPES + HandleTable.stripe(handle);
    }

    private HandleTable table(VulkanObject object) {
        int index = tableIndex(object.type(), object.handle());
        if (tables.get(index) == null) {
            tables.compareAndSet(index, null, new HandleTable());
        }
        return tables.get(index);
    }
}
