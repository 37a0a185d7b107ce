package dev.vkguard.core.op;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Barriers that take effect at once: those of a {@code VkDependencyInfo}, or of a command of the first form. It is checked
 * before them.
 */
public final class BarrierSet extends Subject {
    private final boolean executes;
    private final @Nullable StageMask src;
    private final @Nullable StageMask dst;
    private final Cursor globalBarriers;
    private final IntToLongFunction events;
    private int firstEvent;
    private int eventCount;

    /** The function gives the handle of each of the command's events. */
    public BarrierSet(Lowering lowering, Cursor holder, boolean executes, IntToLongFunction events) {
        super(lowering, Side.NONE);
        this.executes = executes;
        this.events = events;
        boolean firstForm = holder.has("srcStageMask");
        src = firstForm ? new StageMask(lowering, Side.SRC, holder.field("srcStageMask")) : null;
        dst = firstForm ? new StageMask(lowering, Side.DST, holder.field("dstStageMask")) : null;
        globalBarriers = holder.follow("pMemoryBarriers");
    }

    /** Checks it, as the barriers of some of the command's events. */
    public void checkWithEvents(int first, int count) {
        firstEvent = first;
        eventCount = count;
        if (src != null && dst != null) {
            src.check();
            dst.check();
        }
        check();
    }

    /** Whether the barriers happen here, which they do not where an event is only set. */
    public boolean executes() {
        return executes;
    }

    public boolean isFirstForm() {
        return src != null;
    }

    /** The command's stages, of which it has none in the second form. */
    public long srcStages() {
        return src == null ? 0 : src.bits();
    }

    public long dstStages() {
        return dst == null ? 0 : dst.bits();
    }

    public boolean hasGlobalBarriers() {
        return globalBarriers.count() != 0;
    }

    /** How many events are waited for or set with these barriers. */
    public int eventCount() {
        return eventCount;
    }

    public long event(int index) {
        return events.applyAsLong(firstEvent + index);
    }
}
