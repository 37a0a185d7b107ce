package dev.vkguard.core.track;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Tracker;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.view.ResetDescriptorPoolArgs;
import org.jspecify.annotations.Nullable;

/** Tracks the commands that destroy or free objects. The object is their last handle parameter. */
public final class Destruction implements Tracker {
    private final Member target;

    private Destruction(Member target) {
        this.target = target;
    }

    static @Nullable Tracker of(Command command) {
        String name = command.canonicalName();
        if (name.equals("vkResetDescriptorPool")) {
            return Destruction::emptyPool;
        }
        if (!name.startsWith("vkDestroy")
                && !name.startsWith("vkFree")
                && !name.equals("vkReleasePerformanceConfigurationINTEL")) {
            return null;
        }
        return new Destruction(target(command));
    }

    /** The parameter that names what a command destroys, frees or resets. */
    public static Member target(Command command) {
        return command.parameters().members().stream()
                .filter(member -> member.is(Scalar.Kind.HANDLE))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    @Override
    public void track(Call call, CheckContext context) {
        long first = target.elements(call.arguments());
        for (long i = 0, count = Native.isPointer(first) ? target.count(call.arguments()) : 0; i < count; i++) {
            long handle = Native.i64(first + i * Long.BYTES);
            VulkanObject object = context.find((Scalar) target.type(), handle, VulkanObject.class);
            if (object != null && object.release()) {
                context.objects().destroy(object);
            }
        }
    }

    private static void emptyPool(Call call, CheckContext context) {
        VulkanObject pool = context.find(ResetDescriptorPoolArgs.of(call).descriptorPoolField(), VulkanObject.class);
        if (pool != null) {
            pool.children().forEach(context.objects()::destroy);
        }
    }
}
