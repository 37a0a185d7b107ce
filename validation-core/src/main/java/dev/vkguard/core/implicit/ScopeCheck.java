package dev.vkguard.core.implicit;

import static dev.vkguard.core.registry.Vk.VK_RENDERING_RESUMING_BIT;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.queue.Queue;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.report.Gap;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that the object which a command is called on is in a state and on a queue that allow the command. */
final class ScopeCheck extends MemberCheck {
    private final @Nullable String recording;
    private final @Nullable String queueType;
    private final @Nullable String renderPass;
    private final @Nullable String suspended;
    private final @Nullable String videoCoding;
    private final @Nullable String level;
    private final @Nullable String queueCount;
    private final int queueFlags;
    private final boolean needsRenderPass;
    private final boolean needsVideoCoding;
    private final @Nullable Member renderingInfo;

    private ScopeCheck(Owner owner, Command command) {
        recording = owner.vuid("commandBuffer-recording");
        String pool = owner.vuid("commandBuffer-cmdpool");
        queueType = pool != null ? pool : owner.vuid("queuetype");
        renderPass = owner.vuid("renderpass");
        suspended = owner.vuid("suspended");
        videoCoding = owner.vuid("videocoding");
        level = owner.vuid("bufferlevel");
        queueCount = owner.vuid("device-queuecount");
        queueFlags = command.queueFlags();
        needsRenderPass = command.needsRenderPass();
        needsVideoCoding = command.needsVideoCoding();
        renderingInfo = command.parameters().find("pRenderingInfo");
    }

    static Optional<MemberCheck> of(Owner owner, Command command) {
        ScopeCheck check = new ScopeCheck(owner, command);
        return check.recording == null && check.queueType == null && check.queueCount == null
                ? Optional.empty()
                : Optional.of(check);
    }

    @Override
    void check(long struct, CheckContext context) {
        Findings findings = context.findings();
        VulkanObject receiver = context.receiver();
        if (receiver instanceof CommandBuffer commandBuffer) {
            checkQueueType(commandBuffer.pool().family(), commandBuffer, findings);
            if (level != null && !commandBuffer.isPrimary()) {
                findings.under(level, "commandBuffer")
                        .error("is the secondary %s, but this command needs a primary one", commandBuffer);
            }
            if (context.objects().isComplete() && !commandBuffer.isGarbled() && !context.isContended()) {
                checkState(commandBuffer, struct, findings);
            } else if (recording != null) {
                findings.notChecked(Gap.LOST_CALL, recording);
            }
        } else if (receiver instanceof Queue queue) {
            checkQueueType(queue.family(), queue, findings);
        } else if (queueCount != null && receiver instanceof Device device && !device.hasQueues()) {
            findings.under(queueCount, "device").error("is %s, which was created without queues", device);
        }
    }

    private void checkQueueType(@Nullable QueueFamily family, VulkanObject receiver, Findings findings) {
        if (queueType == null) {
            return;
        }
        if (family == null) {
            findings.notChecked(Gap.QUEUE_FAMILIES, queueType);
        } else if (!family.hasAny(queueFlags)) {
            findings.under(queueType, receiver instanceof Queue ? "queue" : "commandBuffer")
                    .error(
                            "is %s of %s, but this command needs one of %s",
                            receiver, family, Names.queueFlags(queueFlags));
        }
    }

    private void checkState(CommandBuffer commandBuffer, long arguments, Findings findings) {
        if (recording != null && commandBuffer.state() != CommandBuffer.State.RECORDING) {
            boolean ended = commandBuffer.state() == CommandBuffer.State.EXECUTABLE;
            findings.under(recording, "commandBuffer")
                    .error(
                            "is %s, which is not recording: it %s",
                            commandBuffer, ended ? "has been ended" : "is new or has been reset")
                    .hint("call vkBeginCommandBuffer first");
            return;
        }
        if (renderPass != null && commandBuffer.isInRenderPass() != needsRenderPass) {
            reportScope(renderPass, commandBuffer, needsRenderPass, "a render pass instance", findings);
        }
        if (videoCoding != null && commandBuffer.isVideoCoding() != needsVideoCoding) {
            reportScope(videoCoding, commandBuffer, needsVideoCoding, "a video coding scope", findings);
        }
        if (suspended != null && commandBuffer.pass() == CommandBuffer.Pass.SUSPENDED && !resumes(arguments)) {
            findings.under(suspended, "commandBuffer")
                    .error(
                            "is %s, whose render pass instance is suspended, and nothing may come before it is resumed",
                            commandBuffer);
        }
    }

    private boolean resumes(long arguments) {
        View info =
                renderingInfo == null ? null : new View((Struct) renderingInfo.type(), renderingInfo.read(arguments));
        return info != null && (info.isNull() || info.hasAny("flags", VK_RENDERING_RESUMING_BIT));
    }

    private static void reportScope(
            String vuid, CommandBuffer commandBuffer, boolean needed, String scope, Findings findings) {
        findings.under(vuid, "commandBuffer")
                .error(
                        "is %s, which is %s %s, but this command is only allowed %s one",
                        commandBuffer, needed ? "outside" : "inside", scope, needed ? "inside" : "outside");
    }

    @Override
    void describe(Coverage coverage) {
        Stream.of(recording, queueType, renderPass, suspended, videoCoding, level, queueCount)
                .forEach(coverage::add);
    }
}
