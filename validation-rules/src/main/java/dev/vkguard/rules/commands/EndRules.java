package dev.vkguard.rules.commands;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.commandbuffer.Scope;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.rules.common.Invocation;

/** A recording closes all that it opens before it ends. */
@Example(
        wrong = "vkCmdBeginRenderPass(commands, begin, VK_SUBPASS_CONTENTS_INLINE);\nvkEndCommandBuffer(commands);",
        right =
                "vkCmdBeginRenderPass(commands, begin, VK_SUBPASS_CONTENTS_INLINE);\nvkCmdEndRenderPass(commands);\nvkEndCommandBuffer(commands);")
final class EndRules {

    private EndRules() {}

    /** A command buffer that is ended is recording, and nothing that it uses has been destroyed. */
    @Checks("00059")
    static void isRecording(Invocation call, Findings findings) {
        CommandBuffer buffer = call.commandBuffer();
        Fault fault = buffer.state() == CommandBuffer.State.RECORDING
                ? Fault.ofContents(buffer)
                : new Fault("is not recording", "call vkBeginCommandBuffer first, and end it once", null);
        if (fault != null && call.sawEveryCall(findings)) {
            fault.report(findings.at("commandBuffer"), buffer);
        }
    }

    /** A primary command buffer ends outside a render pass instance. */
    @Checks("00060")
    static void renderPassIsEnded(Invocation call, Findings findings) {
        if (call.commandBuffer().isPrimary() && call.commandBuffer().isInRenderPass()) {
            reportOpen(call, "a render pass instance", findings);
        }
    }

    /** A command buffer ends outside a video coding scope. */
    @Checks("06991")
    static void videoCodingIsEnded(Invocation call, Findings findings) {
        if (call.commandBuffer().isVideoCoding()) {
            reportOpen(call, "a video coding scope", findings);
        }
    }

    /** Each query that a command buffer begins, it ends. */
    @Checks("00061")
    static void queriesAreEnded(Invocation call, Findings findings) {
        if (call.commandBuffer().isOpen(Scope.QUERY)) {
            reportOpen(call, "a query", findings);
        }
    }

    /** A command buffer ends outside conditional rendering. */
    @Checks("01978")
    static void conditionIsEnded(Invocation call, Findings findings) {
        if (call.commandBuffer().isOpen(Scope.CONDITIONAL_RENDERING)) {
            reportOpen(call, "conditional rendering", findings);
        }
    }

    /** A command buffer ends outside shader instrumentation. */
    @Checks("12372")
    static void instrumentationIsEnded(Invocation call, Findings findings) {
        if (call.commandBuffer().isOpen(Scope.INSTRUMENTATION)) {
            reportOpen(call, "shader instrumentation", findings);
        }
    }

    /** Each debug label that a secondary command buffer begins, it ends. */
    @Checks("01815")
    static void labelsAreEnded(Invocation call, Findings findings) {
        if (!call.commandBuffer().isPrimary() && call.commandBuffer().isOpen(Scope.LABEL)) {
            reportOpen(call, "a debug label", findings);
        }
    }

    /** Each debug marker that a secondary command buffer begins, it ends. */
    @Checks("00062")
    static void markersAreEnded(Invocation call, Findings findings) {
        if (!call.commandBuffer().isPrimary() && call.commandBuffer().isOpen(Scope.MARKER)) {
            reportOpen(call, "a debug marker", findings);
        }
    }

    private static void reportOpen(Invocation call, String what, Findings findings) {
        if (!call.commandBuffer().isGarbled() && call.sawEveryCall(findings)) {
            findings.at("commandBuffer")
                    .error("is %s, which has begun %s and not ended it", call.commandBuffer(), what);
        }
    }
}
