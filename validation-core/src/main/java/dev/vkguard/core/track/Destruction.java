package dev.vkguard.core.track;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Inspection;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.state.VulkanObject;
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
    public void track(Call call, Inspection inspection) {
        for (long handle : call.view().scalars(target.name())) {
            VulkanObject object = inspection.find((Scalar) target.type(), handle, VulkanObject.class);
            if (object != null && object.release()) {
                inspection.world().destroy(object);
            }
        }
    }

    private static void emptyPool(Call call, Inspection inspection) {
        VulkanObject pool = inspection.find(call.view(), "descriptorPool", VulkanObject.class);
        if (pool != null) {
            pool.children().forEach(inspection.world()::destroy);
        }
    }
}
