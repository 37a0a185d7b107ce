package dev.vkguard.core.lower;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.op.AccessMask;
import dev.vkguard.core.op.Barrier;
import dev.vkguard.core.op.BarrierScopes;
import dev.vkguard.core.op.BufferBarrier;
import dev.vkguard.core.op.FirstFormAccess;
import dev.vkguard.core.op.ImageBarrier;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;
import org.jspecify.annotations.Nullable;

/** Lowers the elements of one array of barriers, and stages the transitions that they make. */
@Lowers({
    "VkMemoryBarrier",
    "VkMemoryBarrier2",
    "VkBufferMemoryBarrier",
    "VkBufferMemoryBarrier2",
    "VkImageMemoryBarrier",
    "VkImageMemoryBarrier2"
})
final class BarrierLowering extends Lowering {
    private final BarrierScopes scopes;
    private final Field srcStages;
    private final Field dstStages;
    private final Field srcAccess = info().field("srcAccessMask");
    private final Field dstAccess = info().field("dstAccessMask");
    private final AccessMask[] accesses;
    private final FirstFormAccess[] firstForm;
    private final @Nullable Barrier barrier;

    /** In the first form, the command has the stages and so the statements about accesses. */
    BarrierLowering(Lowering outer, Cursor barriers, boolean executes) {
        super(outer, barriers);
        boolean second = barriers.has("srcStageMask");
        srcStages = (second ? barriers : outer.info()).field("srcStageMask");
        dstStages = (second ? barriers : outer.info()).field("dstStageMask");
        scopes = new BarrierScopes(
                this,
                barriers.has("image")
                        ? BarrierScopes.Kind.IMAGE
                        : barriers.has("buffer") ? BarrierScopes.Kind.BUFFER : BarrierScopes.Kind.GLOBAL);
        accesses = second
                ? new AccessMask[] {new AccessMask(this, Side.SRC), new AccessMask(this, Side.DST)}
                : new AccessMask[0];
        firstForm = second
                ? new FirstFormAccess[0]
                : new FirstFormAccess[] {
                    new FirstFormAccess(outer, Side.SRC, barriers, scopes),
                    new FirstFormAccess(outer, Side.DST, barriers, scopes)
                };
        barrier = switch (scopes.kind()) {
            case IMAGE -> new ImageBarrier(this, scopes, executes);
            case BUFFER -> new BufferBarrier(this, scopes, executes);
            default -> null;
        };
    }

    @Override
    protected void lower() {
        long count = info().count();
        for (int i = 0; i < count; i++) {
            info().select(i);
            scopes.setMasks(srcStages.bits(), srcAccess.bits(), dstStages.bits(), dstAccess.bits());
            if (barrier != null) {
                barrier.loadFamilies();
            }
            for (AccessMask access : accesses) {
                access.checkBoth(scopes);
            }
            for (FirstFormAccess access : firstForm) {
                access.checkUnlessSupported();
            }
            if (barrier != null) {
                barrier.loadAndCheck();
            }
            scopes.check();
        }
    }
}
