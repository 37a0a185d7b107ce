package dev.vkguard.rules.device;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.AllocationCallbacks;

/** Allocation callbacks are complete. */
@Example(
        wrong = "callbacks.pfnAllocation(allocate).pfnFree(free);",
        right = "callbacks.pfnAllocation(allocate).pfnReallocation(reallocate).pfnFree(free);")
final class AllocatorRules {
    private AllocatorRules() {}

    /** Allocation callbacks have a function that allocates. */
    @Checks("00632")
    static void allocates(AllocationCallbacks callbacks, Check check) {
        requireFunction(callbacks.pfnAllocationField(), "it must point at a function", check);
    }

    /** Allocation callbacks have a function that reallocates. */
    @Checks("00633")
    static void reallocates(AllocationCallbacks callbacks, Check check) {
        requireFunction(callbacks.pfnReallocationField(), "it must point at a function", check);
    }

    /** Allocation callbacks have a function that frees. */
    @Checks("00634")
    static void frees(AllocationCallbacks callbacks, Check check) {
        requireFunction(callbacks.pfnFreeField(), "it must point at a function", check);
    }

    /** Allocation callbacks hear of both internal allocations and internal frees, or of neither. */
    @Checks("00635")
    static void notificationsArePaired(AllocationCallbacks callbacks, Check check) {
        if (callbacks.pfnInternalAllocation() != 0 || callbacks.pfnInternalFree() != 0) {
            String reason = "pfnInternalAllocation and pfnInternalFree must both be functions, or both be NULL";
            requireFunction(callbacks.pfnInternalAllocationField(), reason, check);
            requireFunction(callbacks.pfnInternalFreeField(), reason, check);
        }
    }

    private static void requireFunction(Field function, String reason, Check check) {
        if (!Native.isPointer(function.i64())) {
            check.reject(function, reason);
        }
    }
}
