package dev.vkguard.core.op;

import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_HOST_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_FAMILY_EXTERNAL;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_FAMILY_FOREIGN_EXT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_FAMILY_IGNORED;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;

/** What buffer and image barriers have in common: a resource, and the queue families that it goes between. */
public abstract class Barrier extends Subject {
    public static final int IGNORED = (int) VK_QUEUE_FAMILY_IGNORED;
    public static final int EXTERNAL = (int) VK_QUEUE_FAMILY_EXTERNAL;
    public static final int FOREIGN = (int) VK_QUEUE_FAMILY_FOREIGN_EXT;

    final BarrierScopes scopes;
    private final FamilyIndex from;
    private final FamilyIndex to;
    private final boolean secondForm;
    private final boolean executes;

    Barrier(Lowering lowering, BarrierScopes scopes, boolean executes) {
        super(lowering, Side.NONE);
        this.scopes = scopes;
        this.executes = executes;
        from = new FamilyIndex(lowering, Side.SRC, this);
        to = new FamilyIndex(lowering, Side.DST, this);
        secondForm = lowering.info().has("srcStageMask");
    }

    public abstract Resource resource();

    public final void loadFamilies() {
        scopes.setFamilies(from.field().i32(), to.field().i32());
    }

    /** Reads the rest of the barrier, and if its resource is known checks it and stages its effects. */
    public abstract void loadAndCheck();

    /** Checks the barrier with its queue families, and notes a transfer of ownership. */
    final void checkWithFamilies() {
        check();
        if (from() == IGNORED && to() == IGNORED) {
            return;
        }
        from.check();
        to.check();
        if (executes && transfersOwnership() && from() >= 0 && to() >= 0) {
            commandBuffer().staged().transferOwnership(resource(), from(), to());
        }
    }

    /** Whether the barrier happens here, which it does not where an event is only set. */
    public final boolean executes() {
        return executes;
    }

    public final int from() {
        return scopes.srcFamily();
    }

    public final int to() {
        return scopes.dstFamily();
    }

    public final Field fromField() {
        return from.field();
    }

    public final boolean transfersOwnership() {
        return from() != to() && !resource().traits().concurrent();
    }

    /** An acquire repeats the layouts of its release, which has made the transition already. */
    public final boolean isAcquire() {
        return scopes.isAcquire();
    }

    final boolean isSecondForm() {
        return secondForm;
    }

    public final boolean waitsForHost() {
        return secondForm && (scopes.srcStages() & VK_PIPELINE_STAGE_2_HOST_BIT) != 0;
    }

    public final boolean involvesHost() {
        return secondForm && ((scopes.srcStages() | scopes.dstStages()) & VK_PIPELINE_STAGE_2_HOST_BIT) != 0;
    }

    /** Whether the resource is concurrent, under the rules from before synchronization2. */
    public final boolean isStrictlyConcurrent() {
        return resource().traits().concurrent() && !has(Feature.SYNCHRONIZATION_2);
    }
}
