package dev.vkguard.rules.commands;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.queue.Completion;
import dev.vkguard.core.queue.Queue;
import dev.vkguard.core.queue.QueueCall;
import dev.vkguard.core.queue.Queues;
import dev.vkguard.core.queue.Semaphore;
import dev.vkguard.core.queue.Wait;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A whole submit, with the state that its batches pass through as they are checked in order. */
final class Submit extends Subject {
    private final Set<CommandBuffer> seen = new HashSet<>();
    private final Map<Semaphore, Boolean> signalled = new HashMap<>();

    private @Nullable QueueCall call;

    Submit(Lowering lowering) {
        super(lowering, Side.NONE);
    }

    void load(QueueCall present) {
        call = present;

        seen.clear();
        signalled.clear();
    }

    QueueCall call() {
        return requireNonNull(call);
    }

    Queue queue() {
        return call().queue();
    }

    Completion completion() {
        return Queues.of(lowering().context()).completion();
    }

    /** Whether objects are known to be as the call found them. If not, the running rule counts as not checked. */
    boolean knowsState(Findings findings) {
        if (call().isOvertaken() || completion().isLost()) {
            findings.notChecked(Gap.LOST_CALL);
            return false;
        }
        return sawEveryCall(findings);
    }

    /** Whether work executes in the order of its submits, which a wait for a later timeline signal upsets. */
    boolean keepsOrder() {
        return Queues.isCaughtUp(device())
                && call().batches().stream()
                        .flatMap(batch -> batch.waits().stream())
                        .noneMatch(Submit::isAhead);
    }

    private static boolean isAhead(Wait wait) {
        Semaphore semaphore = wait.semaphore();
        return semaphore != null && Unsigned.less(semaphore.signals().reached(), wait.value());
    }

    /** Whether a command buffer is pending, or comes earlier in this call. */
    boolean isPending(CommandBuffer buffer) {
        return buffer.pendingWork() != null || seen.contains(buffer);
    }

    /** Notes that a command buffer has been checked, and so comes before the rest of the call. */
    void pass(CommandBuffer buffer) {
        seen.add(buffer);
        buffer.secondaries().forEach(executed -> seen.add(executed.secondary()));
    }

    boolean isSignalled(Semaphore binary) {
        return signalled.getOrDefault(binary, binary.signals().isSignalled());
    }

    void setSignalled(Semaphore binary, boolean value) {
        signalled.put(binary, value);
    }
}
