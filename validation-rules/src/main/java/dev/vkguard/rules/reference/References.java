package dev.vkguard.rules.reference;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Tally;

/** Checks handles and pointers that the driver would crash on. Each finding keeps the call from it. */
final class References {
    private References() {}

    static void requireAlive(Field handle, Check check) {
        if (handle.i64() == 0) {
            check.rejectAsCrash(handle, "it must be a " + handle.type());
        } else {
            requireAliveOrNull(handle, check);
        }
    }

    static void requireAliveOrNull(Field handle, Check check) {
        if (!check.isDangling(handle)) {
            return;
        }
        if (check.valueOf(handle) instanceof VulkanObject destroyed) {
            check.at(handle).error("is %s, which has been destroyed", destroyed);
        } else {
            check.at(handle).error("is %s, which is no living %s", Names.hex(handle.i64()), handle.type());
        }
        check.markCrash();
    }

    static void requireArray(Field pointer, long count, Check check) {
        if (count != 0 && !Native.isPointer(pointer.i64())) {
            check.rejectAsCrash(pointer, "it must point at " + Tally.plural(count, "element"));
        }
    }
}
