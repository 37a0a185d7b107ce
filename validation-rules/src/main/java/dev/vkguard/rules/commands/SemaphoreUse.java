package dev.vkguard.rules.commands;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Draft;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.queue.QueueCall;
import dev.vkguard.core.queue.Semaphore;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A binary semaphore that a batch waits for, on the source side, or signals, on the destination side. */
final class SemaphoreUse extends Subject {
    private final Submit submit;
    private final SubmitBatch batch;
    private QueueCall.@Nullable Point point;

    SemaphoreUse(Lowering lowering, Side side, Submit submit, SubmitBatch batch) {
        super(lowering, side);
        this.submit = submit;
        this.batch = batch;
    }

    void checkEach(List<QueueCall.Point> points) {
        for (QueueCall.Point each : points) {
            Semaphore semaphore = each.semaphore();
            if (!semaphore.isTimeline() && !semaphore.isExternal() && !semaphore.isAmbiguous()) {
                point = each;
                check();
                submit.setSignalled(semaphore, side() == Side.DST);
            }
        }
    }

    Submit submit() {
        return submit;
    }

    Semaphore semaphore() {
        return requireNonNull(point).semaphore();
    }

    boolean isSignalled() {
        return submit.isSignalled(semaphore());
    }

    Draft draft(Findings findings) {
        return findings.at(batch.at(
                side() == Side.SRC ? "pWaitSemaphore" : "pSignalSemaphore",
                requireNonNull(point).index(),
                "semaphore"));
    }
}
