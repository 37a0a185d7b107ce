package dev.vkguard.rules.commands;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.queue.Fence;
import dev.vkguard.core.queue.Signal;
import dev.vkguard.core.queue.Submission;
import dev.vkguard.core.queue.Wait;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Stages;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import java.util.List;

/** A submit's fence is reset, and each binary semaphore is signalled and waited for in turn. */
@Example(
        wrong = "vkWaitForFences(device, fence, true, -1);\nvkQueueSubmit(queue, submit, fence);",
        right =
                "vkWaitForFences(device, fence, true, -1);\nvkResetFences(device, fence);\nvkQueueSubmit(queue, submit, fence);")
final class SubmitSyncRules {

    private SubmitSyncRules() {}

    /** The fence is not signalled. */
    @Checks({"00063", "04894"})
    static void fenceIsReset(Submit submit, Findings findings) {
        Fence fence = submit.call().fence();
        if (fence != null && fence.isSpent() && fence.pendingWork() == null && isKnown(fence, submit, findings)) {
            findings.at("fence").error("is %s, which is signalled", fence).hint("call vkResetFences first");
        }
    }

    /** The fence does not belong to a submit that is still pending. */
    @Checks({"00064", "04895"})
    static void fenceIsIdle(Submit submit, Findings findings) {
        Fence fence = submit.call().fence();
        Submission work = fence == null ? null : Submission.pendingOn(fence);
        if (fence != null && work != null && isKnown(fence, submit, findings)) {
            findings.at("fence")
                    .error("is %s, which an earlier submit to %s is still to signal", fence, work.queue())
                    .hint("wait for it and reset it first");
        }
    }

    /** A binary semaphore is waited for before it is signalled again. */
    @Checks(dst = {"00067", "03868"})
    static void signalFindsItUnsignalled(SemaphoreUse use, Findings findings) {
        if (use.isSignalled()
                && use.submit().knowsState(findings)
                && use.submit().keepsOrder()) {
            use.draft(findings)
                    .error("is %s, which has been signalled, and nothing has waited for it since", use.semaphore());
        }
    }

    /** A wait for a binary semaphore is submitted after its signal. */
    @Checks(src = {"03238", "03873"})
    static void waitHasASignal(SemaphoreUse use, Findings findings) {
        if (!use.isSignalled() && use.submit().knowsState(findings)) {
            use.draft(findings)
                    .error("is %s, which nothing is going to signal", use.semaphore())
                    .hint("each wait uses up one signal, which must be submitted first");
        }
    }

    /** No other queue waits for the same signal of a binary semaphore. */
    @Checks(src = {"00068", "03871"})
    static void waitIsAlone(SemaphoreUse use, Findings findings) {
        Submission other = use.semaphore().signals().waiter();
        if (!use.isSignalled()
                && other != null
                && other.isPending()
                && other.queue() != use.submit().queue()
                && use.submit().knowsState(findings)) {
            use.draft(findings).error("is %s, which %s is waiting for too", use.semaphore(), other.queue());
        }
    }

    /** The stages that wait for a semaphore are ones that the queue has. */
    @Checks({"00066", "03870"})
    static void queueHasWaitStages(SubmitBatch batch, Findings findings) {
        List<Wait> waits = batch.batch().waits();
        for (int i = 0; i < waits.size(); i++) {
            long stages = waits.get(i).stages();
            if (unsupported(batch, stages, findings) != 0) {
                reportStages(
                        batch,
                        batch.isSecondForm()
                                ? batch.at("pWaitSemaphore", i, "stageMask")
                                : batch.location() + ".pWaitDstStageMask[" + i + "]",
                        stages,
                        findings);
            }
        }
    }

    /** The stages after which a semaphore is signalled are ones that the queue has. */
    @Checks("03869")
    static void queueHasSignalStages(SubmitBatch batch, Findings findings) {
        List<Signal> signals = batch.batch().signals();
        for (int i = 0; i < signals.size(); i++) {
            if (unsupported(batch, signals.get(i).stages(), findings) != 0) {
                reportStages(
                        batch,
                        batch.at("pSignalSemaphore", i, "stageMask"),
                        signals.get(i).stages(),
                        findings);
            }
        }
    }

    /** Protected work goes to a protected queue. */
    @Checks({"06447", "06448"})
    static void queueIsProtected(SubmitBatch batch, Findings findings) {
        if (batch.batch().isProtected() && !batch.queue().isProtected()) {
            findings.at(batch.location()).error("is protected work, but %s is not a protected queue", batch.queue());
        }
    }

    private static boolean isKnown(Fence fence, Submit submit, Findings findings) {
        return !fence.isExternal() && !fence.isAmbiguous() && submit.knowsState(findings);
    }

    private static long unsupported(SubmitBatch batch, long stages, Findings findings) {
        QueueFamily family = batch.queue().family();
        if (family == null) {
            findings.notChecked(Gap.QUEUE_FAMILIES);
        }
        return family == null ? 0 : Stages.unsupported(stages, family.flags());
    }

    private static void reportStages(SubmitBatch batch, String path, long stages, Findings findings) {
        EnumType names = EnumType.named(batch.isSecondForm() ? "VkPipelineStageFlagBits2" : "VkPipelineStageFlagBits");
        findings.at(path)
                .error(
                        "includes %s, which %s does not have",
                        names.namesOf(unsupported(batch, stages, findings)),
                        requireNonNull(batch.queue().family()));
    }
}
