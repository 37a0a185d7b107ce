package dev.vkguard.rules.commands;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.queue.Queue;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A command buffer that is submitted is recorded, valid and idle, and is meant for that queue. */
@Example(
        wrong = "vkCmdCopyBuffer(commands, staging, vertices, regions);\nvkQueueSubmit(queue, submit, fence);",
        right =
                "vkCmdCopyBuffer(commands, staging, vertices, regions);\nvkEndCommandBuffer(commands);\nvkQueueSubmit(queue, submit, fence);")
final class SubmittedCommandsRules {

    private SubmittedCommandsRules() {}

    /** The command buffer has been recorded and ended, nothing that it uses has been destroyed, and it has not had its only submit. */
    @Checks({"00070", "03874"})
    static void isExecutable(SubmittedCommands commands, Findings findings) {
        Fault fault = Fault.ofSubmit(commands.buffer());
        if (fault != null && commands.submit().knowsState(findings)) {
            fault.report(commands.draft(findings), commands.buffer());
            if (commands.holdsDestroyedHandle()) {
                findings.context().markBadHandle(true);
            }
        }
    }

    /** A command buffer that is pending is submitted again only if it was begun for simultaneous use. */
    @Checks({"00071", "03875"})
    static void isNotPending(SubmittedCommands commands, Findings findings) {
        if (!commands.buffer().isSimultaneous()
                && commands.submit().isPending(commands.buffer())
                && commands.submit().knowsState(findings)) {
            commands.draft(findings)
                    .error("is %s, which has been submitted and may still be executing", commands.buffer())
                    .hint("wait for that first, or begin it with VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT");
        }
    }

    /** Each secondary command buffer is still as it was when it was recorded into its primary. */
    @Checks({"00072", "03876"})
    static void secondariesAreExecutable(SubmittedCommands commands, Findings findings) {
        for (CommandBuffer.Executed executed : commands.buffer().secondaries()) {
            Fault fault = Fault.of(executed);
            if (fault != null && commands.submit().knowsState(findings)) {
                commands.draft(findings)
                        .error("is %s, whose secondary %s %s", commands.buffer(), executed.secondary(), fault.text())
                        .hint("%s", fault.hint());
            }
        }
    }

    /** A secondary command buffer that is pending is submitted again only if it was begun for simultaneous use. */
    @Checks({"00073", "03877"})
    static void secondariesAreNotPending(SubmittedCommands commands, Findings findings) {
        for (CommandBuffer.Executed executed : commands.buffer().secondaries()) {
            CommandBuffer secondary = executed.secondary();
            if (executed.isCurrent()
                    && !secondary.isSimultaneous()
                    && commands.submit().isPending(secondary)
                    && commands.submit().knowsState(findings)) {
                commands.draft(findings)
                        .error("is %s, whose secondary %s may still be executing", commands.buffer(), secondary)
                        .hint(
                                "wait for that first, or begin the secondary with VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT");
            }
        }
    }

    /** The command buffer's pool was created for the family of the queue. */
    @Checks({"00074", "03878"})
    static void isOfTheQueuesFamily(SubmittedCommands commands, Findings findings) {
        Queue queue = commands.submit().queue();
        if (commands.buffer().pool().familyIndex() != queue.familyIndex()) {
            commands.draft(findings)
                    .error(
                            "is %s of queue family %d, but %s is of family %d",
                            commands.buffer(), commands.buffer().pool().familyIndex(), queue, queue.familyIndex());
        }
    }
}
