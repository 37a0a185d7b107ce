package dev.vkguard.rules.commands;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.commandbuffer.Scope;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.EndCommandBufferArgs;

/** A recording closes all that it opens before it ends. */
@Example(
        wrong = "vkCmdBeginRenderPass(commands, begin, VK_SUBPASS_CONTENTS_INLINE);\nvkEndCommandBuffer(commands);",
        right =
                "vkCmdBeginRenderPass(commands, begin, VK_SUBPASS_CONTENTS_INLINE);\nvkCmdEndRenderPass(commands);\nvkEndCommandBuffer(commands);")
final class EndRules {

    private EndRules() {}

    /** A command buffer that is ended is recording, and nothing that it uses has been destroyed. */
    @Checks("00059")
    static void isRecording(EndCommandBufferArgs args, Check check) {
        CommandBuffer buffer = commandBuffer(check);
        Fault fault = buffer.state() == CommandBuffer.State.RECORDING
                ? Fault.ofContents(buffer)
                : new Fault("is not recording", "call vkBeginCommandBuffer first, and end it once", null);
        if (fault != null && check.sawEveryCall()) {
            fault.report(check.at(args.commandBufferField()), buffer);
        }
    }

    /** A primary command buffer ends outside a render pass instance. */
    @Checks("00060")
    static void renderPassIsEnded(EndCommandBufferArgs args, Check check) {
        if (commandBuffer(check).isPrimary() && commandBuffer(check).isInRenderPass()) {
            reportOpen(args, "a render pass instance", check);
        }
    }

    /** A command buffer ends outside a video coding scope. */
    @Checks("06991")
    static void videoCodingIsEnded(EndCommandBufferArgs args, Check check) {
        if (commandBuffer(check).isVideoCoding()) {
            reportOpen(args, "a video coding scope", check);
        }
    }

    /** Each query that a command buffer begins, it ends. */
    @Checks("00061")
    static void queriesAreEnded(EndCommandBufferArgs args, Check check) {
        if (commandBuffer(check).isOpen(Scope.QUERY)) {
            reportOpen(args, "a query", check);
        }
    }

    /** A command buffer ends outside conditional rendering. */
    @Checks("01978")
    static void conditionIsEnded(EndCommandBufferArgs args, Check check) {
        if (commandBuffer(check).isOpen(Scope.CONDITIONAL_RENDERING)) {
            reportOpen(args, "conditional rendering", check);
        }
    }

    /** A command buffer ends outside shader instrumentation. */
    @Checks("12372")
    static void instrumentationIsEnded(EndCommandBufferArgs args, Check check) {
        if (commandBuffer(check).isOpen(Scope.INSTRUMENTATION)) {
            reportOpen(args, "shader instrumentation", check);
        }
    }

    /** Each debug label that a secondary command buffer begins, it ends. */
    @Checks("01815")
    static void labelsAreEnded(EndCommandBufferArgs args, Check check) {
        if (!commandBuffer(check).isPrimary() && commandBuffer(check).isOpen(Scope.LABEL)) {
            reportOpen(args, "a debug label", check);
        }
    }

    /** Each debug marker that a secondary command buffer begins, it ends. */
    @Checks("00062")
    static void markersAreEnded(EndCommandBufferArgs args, Check check) {
        if (!commandBuffer(check).isPrimary() && commandBuffer(check).isOpen(Scope.MARKER)) {
            reportOpen(args, "a debug marker", check);
        }
    }

    private static void reportOpen(EndCommandBufferArgs args, String what, Check check) {
        if (!commandBuffer(check).isGarbled() && check.sawEveryCall()) {
            check.at(args.commandBufferField())
                    .error("is %s, which has begun %s and not ended it", commandBuffer(check), what);
        }
    }

    private static CommandBuffer commandBuffer(Check check) {
        return requireNonNull(CommandBuffer.of(check.context()));
    }
}
