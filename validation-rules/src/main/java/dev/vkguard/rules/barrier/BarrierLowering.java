package dev.vkguard.rules.barrier;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.op.BufferUse;
import dev.vkguard.core.op.ImageUse;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;
import dev.vkguard.rules.range.ImageRange;

/** Lowers the elements of one array of barriers, and records the transitions that they make. */
@Lowers({
    "VkMemoryBarrier",
    "VkMemoryBarrier2",
    "VkBufferMemoryBarrier",
    "VkBufferMemoryBarrier2",
    "VkImageMemoryBarrier",
    "VkImageMemoryBarrier2"
})
final class BarrierLowering extends Lowering {
    private final AccessMask[] accesses;
    private final Runnable resource;
    private final boolean executes;

    private final FirstFormAccess[] firstForm;

    /** In the first form, the command has the stages and so the statements about accesses. */
    BarrierLowering(Lowering outer, Cursor barriers, boolean executes) {
        super(outer, barriers);
        this.executes = executes;
        accesses = barriers.has("srcStageMask")
                ? new AccessMask[] {new AccessMask(this, Side.SRC), new AccessMask(this, Side.DST)}
                : new AccessMask[0];
        firstForm = barriers.has("srcStageMask")
                ? new FirstFormAccess[0]
                : new FirstFormAccess[] {
                    new FirstFormAccess(outer, Side.SRC, barriers), new FirstFormAccess(outer, Side.DST, barriers)
                };
        resource = barriers.has("image") ? image() : barriers.has("buffer") ? buffer() : () -> {};
    }

    @Override
    protected void lower() {
        long count = info().count();
        for (int i = 0; i < count; i++) {
            info().select(i);
            for (AccessMask access : accesses) {
                access.checkBoth();
            }
            for (FirstFormAccess access : firstForm) {
                access.checkUnlessSupported();
            }
            resource.run();
        }
    }

    private Runnable buffer() {
        BufferUse use = new BufferUse(this, Side.NONE, info().field("buffer"));
        BufferBarrier barrier = new BufferBarrier(this, use);
        return () -> {
            if (use.load()) {
                use.check();
                barrier.checkWithFamilies(executes);
            }
        };
    }

    private Runnable image() {
        ImageUse use = new ImageUse(this, Side.NONE, info().field("image"));
        ImageRange range = new ImageRange(this, use, info().field("subresourceRange"), true);
        ImageBarrier barrier = new ImageBarrier(this, range, executes);
        return () -> {
            if (!use.load()) {
                return;
            }
            barrier.load();
            use.addAspects(range.aspects());
            use.check();
            range.check();
            barrier.checkWithFamilies(executes);
            if (executes && barrier.oldLayout() != barrier.newLayout()) {
                Subresources changed = range.subresources();
                int layout = use.image().widen(changed, barrier.newLayout());
                use.commandBuffer().staged().transition(use.image(), changed, layout);
            }
        };
    }
}
