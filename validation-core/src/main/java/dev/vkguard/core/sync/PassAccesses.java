package dev.vkguard.core.sync;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.renderpass.Framebuffer;
import dev.vkguard.core.renderpass.RenderPass;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageView;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.view.CmdBeginRenderPass2Args;
import dev.vkguard.core.view.CmdBeginRenderPassArgs;
import dev.vkguard.core.view.CmdBeginRenderingArgs;
import dev.vkguard.core.view.CmdExecuteCommandsArgs;
import dev.vkguard.core.view.RenderPassAttachmentBeginInfo;
import dev.vkguard.core.view.RenderPassBeginInfo;
import dev.vkguard.core.view.RenderingAttachmentInfo;
import dev.vkguard.core.view.RenderingInfo;
import org.jspecify.annotations.Nullable;

/** What render passes and secondary command buffers access and order. */
final class PassAccesses {
    private static final Scalar VIEW = Registry.scalar("VkImageView");

    private PassAccesses() {}

    @TracksAccesses
    static void begin(CmdBeginRenderPassArgs args, SyncRecorder recorder) {
        beginPass(args.pRenderPassBegin(), recorder);
    }

    @TracksAccesses
    static void begin2(CmdBeginRenderPass2Args args, SyncRecorder recorder) {
        beginPass(args.pRenderPassBegin(), recorder);
    }

    private static void beginPass(RenderPassBeginInfo begin, SyncRecorder recorder) {
        RenderPass pass = recorder.find(begin.renderPassField(), RenderPass.class);
        Framebuffer framebuffer = recorder.find(begin.framebufferField(), Framebuffer.class);
        Subpasses subpasses = pass == null || framebuffer == null ? null : Subpasses.of(pass);
        recorder.beginSubpass(subpasses, 0);
        if (subpasses == null || framebuffer == null) {
            recorder.forget();
            return;
        }
        for (int i = 0; i < framebuffer.attachments().size(); i++) {
            attach(recorder, framebuffer.attachments().get(i).orElse(null));
        }
        RenderPassAttachmentBeginInfo imageless = begin.next(RenderPassAttachmentBeginInfo.TYPE);
        for (int i = 0; imageless != null && i < imageless.pAttachmentsCount(); i++) {
            attach(recorder, imageless.pAttachments(i));
        }
        recorder.addUnmodelled(StageSets.SHADERS);
    }

    @TracksAccesses("vkCmdNextSubpass2?")
    static void next(Call call, SyncRecorder recorder) {
        recorder.beginSubpass(recorder.subpasses(), recorder.subpass() + 1);
    }

    @TracksAccesses("vkCmdEndRenderPass2?")
    static void end(Call call, SyncRecorder recorder) {
        Subpasses subpasses = recorder.subpasses();
        if (subpasses != null) {
            subpasses.leave(recorder);
        }
    }

    @TracksAccesses
    static void beginRendering(CmdBeginRenderingArgs args, SyncRecorder recorder) {
        RenderingInfo info = args.pRenderingInfo();
        for (int i = 0; i < info.pColorAttachmentsCount(); i++) {
            attach(recorder, info.pColorAttachments(i));
        }
        attach(recorder, info.pDepthAttachment());
        attach(recorder, info.pStencilAttachment());
        recorder.addUnmodelled(StageSets.SHADERS);
    }

    private static void attach(SyncRecorder recorder, @Nullable RenderingAttachmentInfo attachment) {
        if (attachment != null && attachment.imageView() != 0) {
            attach(recorder, attachment.imageView());
            if (attachment.resolveMode() != 0) {
                attach(recorder, attachment.resolveImageView());
            }
        }
    }

    private static void attach(SyncRecorder recorder, long view) {
        if (view != 0) {
            attach(recorder, recorder.context().find(VIEW, view, ImageView.class));
        }
    }

    private static void attach(SyncRecorder recorder, @Nullable ImageView view) {
        if (view == null || view.isAmbiguous()) {
            recorder.forget();
            return;
        }
        Image image = view.image();
        Subresources range = view.range();
        // An attachment is both the depth and the stencil of its image, whatever aspects its view names.
        int aspects = image == null ? 0 : Region.aspectsOf(image, range.aspects() | Aspects.DEPTH_STENCIL);
        for (int rest = aspects; image != null && rest != 0; rest &= rest - 1) {
            boolean deep = image.info().is3D();
            recorder.add(SyncOp.Kind.ATTACH)
                    .setTexels(
                            image,
                            Integer.lowestOneBit(rest),
                            range.baseLevel(),
                            range.levels(),
                            deep ? 0 : range.baseLayer(),
                            deep ? image.info().extent().depth() : range.layers());
        }
    }

    @TracksAccesses
    static void execute(CmdExecuteCommandsArgs args, SyncRecorder recorder) {
        for (int i = 0; i < args.pCommandBuffersCount(); i++) {
            CommandBuffer secondary =
                    recorder.context().find(Types.COMMAND_BUFFER, args.pCommandBuffers(i), CommandBuffer.class);
            // A list of ops that is not current makes the detector forget all that came before.
            recorder.add(SyncOp.Kind.EXECUTE).secondary = SyncRecorder.finished(secondary);
            recorder.endUnit();
        }
    }

    /** Each device of a group may have memory of its own. */
    @TracksAccesses("vkCmdSetDeviceMask")
    static void changeDevices(Call call, SyncRecorder recorder) {
        recorder.forget();
    }
}
