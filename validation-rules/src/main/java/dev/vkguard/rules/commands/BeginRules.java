package dev.vkguard.rules.commands;

import static dev.vkguard.core.registry.Vk.VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT;
import static dev.vkguard.core.registry.Vk.VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT;
import static dev.vkguard.core.registry.Vk.VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUERY_CONTROL_PRECISE_BIT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.queue.Submission;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.BeginCommandBufferArgs;
import dev.vkguard.core.view.CommandBufferInheritanceInfo;
import org.jspecify.annotations.Nullable;

/** A command buffer is begun when it is idle, and in a way that suits its level. */
@Example(
        wrong = "vkQueueSubmit(queue, submit, fence);\nvkBeginCommandBuffer(commands, beginInfo);",
        right =
                "vkQueueSubmit(queue, submit, fence);\nvkWaitForFences(device, fence, true, -1);\nvkBeginCommandBuffer(commands, beginInfo);")
final class BeginRules {

    private BeginRules() {}

    /** A command buffer that is begun is neither recording nor pending. */
    @Checks("00049")
    static void isIdle(BeginCommandBufferArgs args, Check check) {
        CommandBuffer buffer = commandBuffer(check);
        Submission work = Submission.pendingOn(buffer);
        if (work != null && check.sawEveryCall()) {
            check.at(args.commandBufferField())
                    .error("is %s, which may still be executing on %s", buffer, work.queue())
                    .hint("wait for the fence of its submit first, or use a command buffer for each frame in flight");
        } else if (buffer.state() == CommandBuffer.State.RECORDING
                && !buffer.isGarbled()
                && Fault.ofContents(buffer) == null
                && check.sawEveryCall()) {
            check.at(args.commandBufferField())
                    .error("is %s, which is recording already", buffer)
                    .hint("end it or reset it first");
        }
    }

    /** A command buffer is recorded again only after its pool is reset, unless the pool lets it be reset by itself. */
    @Checks("00050")
    static void mayBeReused(BeginCommandBufferArgs args, Check check) {
        CommandBuffer buffer = commandBuffer(check);
        if (buffer.state() != CommandBuffer.State.INITIAL && !buffer.pool().resetsSingly() && check.sawEveryCall()) {
            check.at(args.commandBufferField())
                    .error(
                            "is %s, which has been begun before, and its %s does not let it be reset by itself",
                            buffer, buffer.pool())
                    .hint(
                            "create the pool with VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT, or reset the whole pool");
        }
    }

    /** A primary command buffer cannot be both for one submit and for simultaneous use. */
    @Checks("02840")
    static void isOnceOrMany(BeginCommandBufferArgs args, Check check) {
        if (commandBuffer(check).isPrimary()
                && (~args.pBeginInfo().flags()
                                & (VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT
                                        | VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT))
                        == 0) {
            check.reject(
                    args.pBeginInfo().flagsField(),
                    "a primary command buffer cannot be both for one submit and for simultaneous use");
        }
    }

    /** A secondary command buffer needs inheritance info. */
    @Checks("00051")
    static void secondaryInherits(BeginCommandBufferArgs args, Check check) {
        if (!commandBuffer(check).isPrimary() && args.pBeginInfo().pInheritanceInfo() == null) {
            check.reject(
                    args.pBeginInfo().pInheritanceInfoField(), "a secondary command buffer needs inheritance info");
            check.context().markUnreadable(true);
        }
    }

    /** The render pass that a secondary command buffer continues is alive or null. */
    @Checks("06000")
    static void inheritedPassIsAlive(BeginCommandBufferArgs args, Check check) {
        CommandBufferInheritanceInfo inherited = inherited(args, check);
        if ((args.pBeginInfo().flags() & VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT) != 0
                && inherited != null
                && isDangling(inherited.renderPassField(), check)) {
            rejectInherited(inherited.renderPassField(), "that is no living render pass", check);
            check.context().markUnreadable(true);
        }
    }

    /** Inheriting a precise query needs occlusionQueryEnable and the occlusionQueryPrecise feature. */
    @Checks("00052")
    static void preciseQueriesAreEnabled(BeginCommandBufferArgs args, Check check) {
        CommandBufferInheritanceInfo inherited = inherited(args, check);
        if (inherited != null
                && (inherited.queryFlags() & VK_QUERY_CONTROL_PRECISE_BIT) != 0
                && (!inherited.occlusionQueryEnable() || check.lacks(Feature.OCCLUSION_QUERY_PRECISE))) {
            rejectInherited(
                    inherited.queryFlagsField(),
                    "inheriting a precise query needs occlusionQueryEnable and the occlusionQueryPrecise feature",
                    check);
        }
    }

    private static CommandBuffer commandBuffer(Check check) {
        return requireNonNull(CommandBuffer.of(check.context()));
    }

    /** A primary command buffer ignores the pointer. */
    private static @Nullable CommandBufferInheritanceInfo inherited(BeginCommandBufferArgs args, Check check) {
        return commandBuffer(check).isPrimary() ? null : args.pBeginInfo().pInheritanceInfo();
    }

    /** Baselines hold these locations with a dot after the pointer. */
    private static void rejectInherited(Field field, String reason, Check check) {
        check.at(field.toString().replace("pInheritanceInfo->", "pInheritanceInfo."))
                .error("is %s, but %s", check.valueOf(field), reason);
    }

    /** Whether a handle that the implicit rules leave alone is sure to name no living object, and is not null either. */
    private static boolean isDangling(Field handle, Check check) {
        ObjectRegistry objects = check.context().objects();
        VulkanObject object = objects.find((Scalar) handle.type(), handle.i64(), check.device());
        return object == null
                ? handle.i64() != 0
                        && objects.source().seesEveryCall()
                        && objects.isComplete()
                        && !check.device().capabilities().exceedsRegistry()
                : object.isDestroyed();
    }
}
