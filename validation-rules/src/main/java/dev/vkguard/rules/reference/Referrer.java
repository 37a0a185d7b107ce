package dev.vkguard.rules.reference;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.rules.common.LoweredStruct;

/** A struct with handles or pointers that the driver would crash on. Each finding keeps the call from it. */
final class Referrer extends LoweredStruct {
    Referrer(Lowering lowering, Cursor struct) {
        super(lowering, struct);
    }

    void requireHandle(String member, Findings findings) {
        if (isBad(typeOf(member), get(member), false)) {
            report(member, typeOf(member), get(member), findings);
        }
    }

    void requireAliveOrNull(String member, Findings findings) {
        if (get(member) != 0) {
            requireHandle(member, findings);
        }
    }

    void requirePointer(String array, Findings findings) {
        long count = cursor().type().member(array).count(cursor().address());
        if (count != 0 && !Native.isPointer(get(array))) {
            reject(array, "it must point at " + Tally.plural(count, "element"), findings);
            markCrash();
        }
    }

    /** Checks the handles of an array, if it is there. */
    void requireElementsAlive(String array, boolean mayBeNull, Findings findings) {
        View struct = view();
        for (int i = 0, count = struct.count(array); i < count; i++) {
            long handle = struct.element(array, i);
            if (isBad(typeOf(array), handle, mayBeNull)) {
                report(array + "[" + i + "]", typeOf(array), handle, findings);
            }
        }
    }

    /** Checks a handle in each struct of an array, if it is there. */
    void requireMembersAlive(String array, String member, boolean mayBeNull, Findings findings) {
        View first = view().struct(array);
        Scalar type = (Scalar) first.type().member(member).type();
        for (int i = 0, count = view().count(array); i < count; i++) {
            long handle = first.at(i).get(member);
            if (isBad(type, handle, mayBeNull)) {
                report(array + "[" + i + "]." + member, type, handle, findings);
            }
        }
    }

    private Scalar typeOf(String member) {
        return (Scalar) cursor().type().member(member).type();
    }

    private boolean isBad(Scalar type, long handle, boolean mayBeNull) {
        return handle == 0 ? !mayBeNull : isDangling(type, handle);
    }

    private void report(String path, Scalar type, long handle, Findings findings) {
        VulkanObject destroyed = context().objects().find(type, handle, device());
        if (handle == 0) {
            findings.at(at(path)).error("is VK_NULL_HANDLE, but it must be a %s", type);
        } else if (destroyed == null) {
            findings.at(at(path)).error("is %s, which is no living %s", Names.hex(handle), type);
        } else {
            findings.at(at(path)).error("is %s, which has been destroyed", destroyed);
        }
        markCrash();
    }
}
