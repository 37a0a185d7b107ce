package dev.vkguard.emulator.driver;

import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Names;
import dev.vkguard.emulator.resource.DeviceFault;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/** The objects of a device that have state, by handle. Handles are never reused. */
final class ObjectTable {
    private static final AtomicLong LAST_HANDLE = new AtomicLong();

    private final Map<Long, Object> objects = new ConcurrentHashMap<>();

    static long newHandle() {
        return LAST_HANDLE.incrementAndGet();
    }

    /** Makes an object, and writes its handle through an output parameter. */
    void create(View arguments, String output, LongFunction<Object> factory) {
        long handle = newHandle();
        Object object = factory.apply(handle);
        arguments.setPointee(output, handle);
        objects.put(handle, object);
    }

    <T> T get(Class<T> type, long handle) {
        Object object = objects.get(handle);
        if (!type.isInstance(object)) {
            throw new DeviceFault("the handle %s is no live object of the right type", Names.hex(handle));
        }
        return type.cast(object);
    }

    /** Takes an object out, if it is there, and hands it to an action. */
    <T> void remove(Class<T> type, long handle, Consumer<T> action) {
        Object object = objects.get(handle);
        if (type.isInstance(object) && objects.remove(handle, object)) {
            action.accept(type.cast(object));
        }
    }

    <T> void remove(Class<T> type, long handle) {
        remove(type, handle, unused -> {});
    }

    <T> void removeAll(Class<T> type, Consumer<T> action) {
        objects.keySet().forEach(handle -> remove(type, handle, action));
    }
}
