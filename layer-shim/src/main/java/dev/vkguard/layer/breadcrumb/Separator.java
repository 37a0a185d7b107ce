package dev.vkguard.layer.breadcrumb;

import org.jspecify.annotations.Nullable;

/**
 * A command buffer of vkguard's own that runs before a trail whose slots an earlier execution may still write, so that
 * the host cannot clear them. It waits for that execution, clears the slots, and then raises its flag.
 */
final class Separator {
    final long pool;
    final long commandBuffer;
    final Slot flag;

    /** The execution that it was last submitted for. */
    @Nullable
    Execution user;

    Separator(long pool, long commandBuffer, Slot flag) {
        this.pool = pool;
        this.commandBuffer = commandBuffer;
        this.flag = flag;
    }

    boolean hasRun() {
        return flag.read(Slot.Word.FINISHED) != 0;
    }
}
