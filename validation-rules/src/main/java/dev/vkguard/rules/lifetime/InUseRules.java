package dev.vkguard.rules.lifetime;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.queue.Submission;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** An object is not destroyed or reset while submitted work may still use it. */
@Example(
        wrong = "vkQueueSubmit(queue, submit, fence);\nvkDestroyBuffer(device, staging, null);",
        right =
                "vkQueueSubmit(queue, submit, fence);\nvkWaitForFences(device, fence, true, -1);\nvkDestroyBuffer(device, staging, null);")
final class InUseRules {

    private InUseRules() {}

    /** The program has seen all submitted work that refers to the object complete: by a fence, a timeline semaphore, or waiting for a queue or the device. */
    @Checks({
        "00922", "00041", "00303", "01145", "01120", "00892", "01000", "01026", "00765", "00873", "05149", "09730",
        "00047", "00309", "00677", "00045", "00040", "00313", "01123"
    })
    static void isNotPending(Disposal disposal, Check check) {
        Submission work = Submission.pendingOn(disposal.object());
        if (work != null && check.sawEveryCall()) {
            check.at(disposal.location())
                    .error(
                            "is %s, which work that was submitted to %s may still be using",
                            disposal.object(), work.queue())
                    .hint("wait for the fence of that submit first, or call vkQueueWaitIdle");
        }
    }
}
