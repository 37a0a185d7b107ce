package dev.vkguard.rules.barrier;

import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_HOST_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_FAMILY_EXTERNAL;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_FAMILY_FOREIGN_EXT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_FAMILY_IGNORED;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.rules.common.LoweredStruct;
import org.jspecify.annotations.Nullable;

/** What buffer and image barriers have in common: a resource, and the queue families that it goes between. */
abstract class Barrier extends LoweredStruct {
    static final int IGNORED = (int) VK_QUEUE_FAMILY_IGNORED;
    static final int EXTERNAL = (int) VK_QUEUE_FAMILY_EXTERNAL;
    static final int FOREIGN = (int) VK_QUEUE_FAMILY_FOREIGN_EXT;

    private final FamilyIndex from;
    private final FamilyIndex to;
    private final @Nullable Field srcStages;
    private final @Nullable Field dstStages;

    Barrier(Lowering lowering) {
        super(lowering, lowering.info());
        from = new FamilyIndex(lowering, Side.SRC);
        to = new FamilyIndex(lowering, Side.DST);
        boolean staged = cursor().has("srcStageMask");
        srcStages = staged ? cursor().field("srcStageMask") : null;
        dstStages = staged ? cursor().field("dstStageMask") : null;
    }

    abstract Resource resource();

    /** Checks the barrier with its queue families, and notes a transfer of ownership. */
    final void checkWithFamilies(boolean executes) {
        check();
        if (from() == IGNORED && to() == IGNORED) {
            return;
        }
        from.check(this);
        to.check(this);
        if (executes && transfersOwnership() && from() >= 0 && to() >= 0) {
            commandBuffer().staged().transferOwnership(resource(), from(), to());
        }
    }

    final int from() {
        return from.index();
    }

    final int to() {
        return to.index();
    }

    final boolean transfersOwnership() {
        return from() != to() && !resource().traits().concurrent();
    }

    final boolean isSecondForm() {
        return srcStages != null;
    }

    final boolean waitsForHost() {
        return srcStages != null && (srcStages.i64() & VK_PIPELINE_STAGE_2_HOST_BIT) != 0;
    }

    final boolean involvesHost() {
        return waitsForHost() || (dstStages != null && (dstStages.i64() & VK_PIPELINE_STAGE_2_HOST_BIT) != 0);
    }

    /** Whether the resource is concurrent, under the rules from before synchronization2. */
    final boolean isStrictlyConcurrent() {
        return resource().traits().concurrent() && !has(Feature.SYNCHRONIZATION_2);
    }
}
