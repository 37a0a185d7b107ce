package dev.vkguard.core.hazard;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.state.VulkanObject;
import org.jspecify.annotations.Nullable;

/** Turns the arguments of one command into steps. An instance belongs to one thread, and is reused. */
interface Reader {
    /** Adds the steps of the call that the command's cursor has been moved to. */
    void read(Recorder recorder);

    /** The living object that a field names, if it is of a class and its handle stands for it alone. */
    static <T extends VulkanObject> @Nullable T find(Recorder recorder, Field handle, Class<T> kind) {
        T object = recorder.inspection().find((Scalar) handle.type(), handle.i64(), kind);
        return object == null || object.isAmbiguous() ? null : object;
    }
}
