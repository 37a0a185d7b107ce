package dev.vkguard.core.threading;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.check.Scratch;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.object.VulkanObject;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The objects that one call has to itself. An instance belongs to one thread. */
public final class Claims {
    /** The Khronos layer's name for the finding, which users know and have in their filters. */
    public static final String TWO_WRITERS = "UNASSIGNED-Threading-MultipleThreads-Write";

    private static final Scratch<Claims> KEY = new Scratch<>(context -> new Claims());

    private final long thread = Thread.currentThread().getId();
    private @Nullable VulkanObject[] held = new VulkanObject[4];
    private int count;

    public static Claims of(CheckContext context) {
        return context.scratch(KEY);
    }

    /** Claims an object until {@link #release}. Reports it and returns false if another thread's call has it. */
    @CanIgnoreReturnValue
    boolean claim(VulkanObject object, String location, Findings findings) {
        // Every call on a command buffer uses its pool, so the pool stands for both.
        VulkanObject guard = object instanceof CommandBuffer commandBuffer ? commandBuffer.pool() : object;
        long other = guard.enter(thread);
        if (other == 0) {
            hold(guard);
        } else if (other != thread && !guard.isAmbiguous()) {
            report(object, guard, other, findings.under(TWO_WRITERS, location));
            return false;
        }
        return true;
    }

    private void hold(VulkanObject guard) {
        if (count == held.length) {
            held = Arrays.copyOf(held, 2 * count);
        }
        // A comparison costs less than the garbage collector's write barrier.
        if (held[count] != guard) {
            held[count] = guard;
        }
        count++;
    }

    public void release() {
        while (count > 0) {
            requireNonNull(held[--count]).leave();
        }
    }

    private static void report(VulkanObject object, VulkanObject guard, long other, Draft draft) {
        String mine = Thread.currentThread().getName();
        if (guard == object) {
            draft.error(
                            "is %s, which thread \"%s\" uses here while thread %s is inside a call on it",
                            object, mine, nameOf(other))
                    .hint("hold a lock around the calls that use it, or keep it to one thread");
        } else {
            draft.error(
                            "is %s, which thread \"%s\" uses here while thread %s is inside a call on its %s or on a command buffer from it",
                            object, mine, nameOf(other), guard)
                    .hint("give each recording thread a command pool of its own");
        }
    }

    /** Objects hold a thread's id and not the thread, since storing a reference on every call is slow. */
    private static String nameOf(long id) {
        ThreadGroup group = Thread.currentThread().getThreadGroup();
        while (group.getParent() != null) {
            group = group.getParent();
        }
        Thread[] threads = new Thread[2 * group.activeCount()];
        return Arrays.stream(threads, 0, group.enumerate(threads))
                .filter(each -> each.getId() == id)
                .map(each -> "\"" + each.getName() + "\"")
                .findFirst()
                .orElse("#" + id);
    }
}
