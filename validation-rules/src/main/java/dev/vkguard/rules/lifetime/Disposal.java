package dev.vkguard.rules.lifetime;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import org.jspecify.annotations.Nullable;

/** An object that a call destroys, frees or resets. */
final class Disposal extends Subject {
    private final Member target;
    private final @Nullable Member allocator = lowering().info().type().find("pAllocator");
    private @Nullable VulkanObject object;
    private int index;

    Disposal(Lowering lowering, Member target) {
        super(lowering, Side.NONE);
        this.target = target;
    }

    void check(VulkanObject found, int element) {
        object = found;
        index = element;
        check();
    }

    VulkanObject object() {
        return requireNonNull(object);
    }

    String location() {
        return target.length() == null ? target.name() : target + "[" + index + "]";
    }

    boolean hasAllocator() {
        return allocator != null && allocator.read(lowering().info().address()) != 0;
    }
}
