package dev.vkguard.rules.commands;

import static dev.vkguard.core.registry.Vk.VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT;
import static dev.vkguard.core.registry.Vk.VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT;
import static dev.vkguard.core.registry.Vk.VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUERY_CONTROL_PRECISE_BIT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.queue.Submission;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.rules.common.Invocation;

/** A command buffer is begun when it is idle, and in a way that suits its level. */
@Example(
        wrong = "vkQueueSubmit(queue, submit, fence);\nvkBeginCommandBuffer(commands, beginInfo);",
        right =
                "vkQueueSubmit(queue, submit, fence);\nvkWaitForFences(device, fence, true, -1);\nvkBeginCommandBuffer(commands, beginInfo);")
final class BeginRules {

    private BeginRules() {}

    /** A command buffer that is begun is neither recording nor pending. */
    @Checks("00049")
    static void isIdle(Invocation call, Findings findings) {
        CommandBuffer buffer = call.commandBuffer();
        Submission work = Submission.pendingOn(buffer);
        if (work != null && call.sawEveryCall(findings)) {
            findings.at("commandBuffer")
                    .error("is %s, which may still be executing on %s", buffer, work.queue())
                    .hint("wait for the fence of its submit first, or use a command buffer for each frame in flight");
        } else if (buffer.state() == CommandBuffer.State.RECORDING
                && !buffer.isGarbled()
                && Fault.ofContents(buffer) == null
                && call.sawEveryCall(findings)) {
            findings.at("commandBuffer")
                    .error("is %s, which is recording already", buffer)
                    .hint("end it or reset it first");
        }
    }

    /** A command buffer is recorded again only after its pool is reset, unless the pool lets it be reset by itself. */
    @Checks("00050")
    static void mayBeReused(Invocation call, Findings findings) {
        CommandBuffer buffer = call.commandBuffer();
        if (buffer.state() != CommandBuffer.State.INITIAL
                && !buffer.pool().resetsSingly()
                && call.sawEveryCall(findings)) {
            findings.at("commandBuffer")
                    .error(
                            "is %s, which has been begun before, and its %s does not let it be reset by itself",
                            buffer, buffer.pool())
                    .hint(
                            "create the pool with VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT, or reset the whole pool");
        }
    }

    /** A primary command buffer cannot be both for one submit and for simultaneous use. */
    @Checks("02840")
    static void isOnceOrMany(Invocation call, Findings findings) {
        if (call.commandBuffer().isPrimary()
                && (~call.get("flags")
                                & (VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT
                                        | VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT))
                        == 0) {
            call.reject(
                    "flags",
                    "a primary command buffer cannot be both for one submit and for simultaneous use",
                    findings);
        }
    }

    /** A secondary command buffer needs inheritance info. */
    @Checks("00051")
    static void secondaryInherits(Invocation call, Findings findings) {
        if (!call.commandBuffer().isPrimary()
                && call.view().struct("pInheritanceInfo").isNull()) {
            call.reject("pInheritanceInfo", "a secondary command buffer needs inheritance info", findings);
            call.markCrash();
        }
    }

    /** The render pass that a secondary command buffer continues is alive or null. */
    @Checks("06000")
    static void inheritedPassIsAlive(Invocation call, Findings findings) {
        View inherited = call.view().struct("pInheritanceInfo");
        if (!call.commandBuffer().isPrimary()
                && (call.get("flags") & VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT) != 0
                && !inherited.isNull()
                && call.isDangling(Registry.scalar("VkRenderPass"), inherited.get("renderPass"))) {
            call.reject("pInheritanceInfo.renderPass", "that is no living render pass", findings);
            call.markCrash();
        }
    }

    /** Inheriting a precise query needs occlusionQueryEnable and the occlusionQueryPrecise feature. */
    @Checks("00052")
    static void preciseQueriesAreEnabled(Invocation call, Findings findings) {
        View inherited = call.view().struct("pInheritanceInfo");
        if (!call.commandBuffer().isPrimary()
                && !inherited.isNull()
                && inherited.hasAny("queryFlags", VK_QUERY_CONTROL_PRECISE_BIT)
                && (inherited.get("occlusionQueryEnable") == 0 || !call.has(Feature.OCCLUSION_QUERY_PRECISE))) {
            call.reject(
                    "pInheritanceInfo.queryFlags",
                    "inheriting a precise query needs occlusionQueryEnable and the occlusionQueryPrecise feature",
                    findings);
        }
    }
}
