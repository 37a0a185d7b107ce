package dev.vkguard.rules.commands;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.commandbuffer.OwnershipTransfers;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.queue.Queue;
import dev.vkguard.core.queue.Submission;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** What a submit shares with other queues has been made over to it. */
@Example(
        wrong =
                "// A barrier from the transfer family to the graphics family.\nvkCmdPipelineBarrier2(graphicsCommands, handover);",
        right =
                "vkCmdPipelineBarrier2(transferCommands, handover);\n// Submit that first, and then:\nvkCmdPipelineBarrier2(graphicsCommands, handover);")
final class QueueSharingRules {

    private QueueSharingRules() {}

    /** A barrier that acquires a resource from another queue family is submitted after one that releases it. */
    @Checks({"02207", "03879"})
    static void acquireFollowsRelease(SubmittedCommands commands, Findings findings) {
        int family = commands.submit().queue().familyIndex();
        for (OwnershipTransfers.Transfer transfer :
                commands.buffer().ownershipTransfers().all()) {
            Resource resource = transfer.resource();
            if (transfer.to() == family
                    && !resource.wasEverReleased(transfer.from(), family)
                    && !resource.birth().rebuilt()
                    && commands.submit().knowsState(findings)
                    && commands.submit().keepsOrder()) {
                commands.draft(findings)
                        .error(
                                "is %s, which acquires %s from queue family %d, but no barrier that releases it has been submitted",
                                commands.buffer(), resource, transfer.from())
                        .hint("submit the same barrier to a queue of family %d first", transfer.from());
            }
        }
    }

    /** A concurrent resource is used only on the queue families that it was created for. */
    @Checks("04626")
    static void concurrentResourcesListTheFamily(SubmittedCommands commands, Findings findings) {
        long family = commands.submit().queue().familyIndex();
        VulkanObject stranger = commands.findUsed(object -> object instanceof Resource resource
                && !resource.traits().families().isEmpty()
                && !resource.traits().families().contains(family));
        if (stranger instanceof Resource resource && commands.submit().knowsState(findings)) {
            commands.draft(findings)
                    .error(
                            "is %s, which uses %s on queue family %d, but that is shared only among %s",
                            commands.buffer(),
                            resource,
                            family,
                            resource.traits().families());
        }
    }

    /** An event is not in use on two queues at once. */
    @Checks({"00065", "03867"})
    static void eventsStayOnOneQueue(SubmittedCommands commands, Findings findings) {
        Queue queue = commands.submit().queue();
        VulkanObject event =
                commands.findUsed(object -> object.type() == Types.EVENT && isPendingElsewhere(object, queue));
        if (event != null
                && !mayWaitForOthers(commands.submit())
                && commands.submit().knowsState(findings)) {
            commands.draft(findings)
                    .error("is %s, which uses %s while work on another queue may be using it", commands.buffer(), event)
                    .hint("use a semaphore between queues");
        }
    }

    private static boolean isPendingElsewhere(VulkanObject object, Queue queue) {
        Submission work = Submission.pendingOn(object);
        return work != null && work.queue() != queue;
    }

    private static boolean mayWaitForOthers(Submit submit) {
        return submit.completion().hasDependentWork(submit.queue())
                || submit.call().batches().stream()
                        .anyMatch(batch -> !batch.waits().isEmpty());
    }
}
