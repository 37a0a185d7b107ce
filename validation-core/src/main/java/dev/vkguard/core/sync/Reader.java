package dev.vkguard.core.sync;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Scalar;
import org.jspecify.annotations.Nullable;

/** Turns the arguments of one command into ops. An instance belongs to one thread, and is reused. */
interface Reader {
    /** Adds the ops of the call that the command's cursor has been moved to. */
    void read(SyncRecorder recorder);

    /** The living object that a field names, if it is of a class and its handle stands for it alone. */
    static <T extends VulkanObject> @Nullable T find(SyncRecorder recorder, Field handle, Class<T> kind) {
        T object = recorder.context().find((Scalar) handle.type(), handle.i64(), kind);
        return object == null || object.isAmbiguous() ? null : object;
    }
}
