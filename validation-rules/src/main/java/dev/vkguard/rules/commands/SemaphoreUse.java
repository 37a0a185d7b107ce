package dev.vkguard.rules.commands;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Draft;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.queue.Semaphore;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import org.jspecify.annotations.Nullable;

/** A binary semaphore that a batch waits for, on the source side, or signals, on the destination side. */
final class SemaphoreUse extends Subject {
    private final Submit submit;
    private final SubmitBatch batch;
    private @Nullable Semaphore semaphore;
    private int index;

    SemaphoreUse(Lowering lowering, Side side, Submit submit, SubmitBatch batch) {
        super(lowering, side);
        this.submit = submit;
        this.batch = batch;
    }

    /** Checks an element of the batch's array, if it is a binary semaphore of which all uses are seen. */
    void check(@Nullable Semaphore named, int element) {
        if (named != null && !named.isTimeline() && named.isFollowed()) {
            semaphore = named;
            index = element;
            check();
            submit.setSignalled(named, side() == Side.DST);
        }
    }

    Submit submit() {
        return submit;
    }

    Semaphore semaphore() {
        return requireNonNull(semaphore);
    }

    boolean isSignalled() {
        return submit.isSignalled(semaphore());
    }

    Draft draft(Findings findings) {
        return findings.at(batch.at(side() == Side.SRC ? "pWaitSemaphore" : "pSignalSemaphore", index, "semaphore"));
    }
}
