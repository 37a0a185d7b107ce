package dev.vkguard.core.sync;

import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.renderpass.Framebuffer;
import dev.vkguard.core.renderpass.RenderPass;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageView;
import dev.vkguard.core.resource.Subresources;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Readers of the commands that begin, advance and end render passes, and that execute secondary command buffers. */
final class PassReaders {
    private static final Scalar VIEW = Registry.scalar("VkImageView");

    private PassReaders() {}

    static Reader begin(Cursor arguments) {
        Cursor begin = arguments.follow("pRenderPassBegin");
        Field passHandle = begin.field("renderPass");
        Field framebufferHandle = begin.field("framebuffer");
        Cursor imageless = begin.chained("VkRenderPassAttachmentBeginInfo");
        return recorder -> {
            begin.select(0);
            RenderPass pass = Reader.find(recorder, passHandle, RenderPass.class);
            Framebuffer framebuffer = Reader.find(recorder, framebufferHandle, Framebuffer.class);
            recorder.subpass = 0;
            recorder.subpasses = null;
            if (pass == null
                    || framebuffer == null
                    || !((Object) Subpasses.SLOT.find(pass) instanceof Subpasses subpasses)) {
                recorder.add(SyncOp.Kind.FORGET);
                return;
            }
            recorder.subpasses = subpasses;
            subpasses.enter(0, recorder);
            for (int i = 0; i < framebuffer.attachments().size(); i++) {
                attach(recorder, framebuffer.attachments().get(i).orElse(null));
            }
            if (imageless.findInChain()) {
                for (long view : imageless.scalars("pAttachments")) {
                    attach(recorder, view);
                }
            }
            recorder.addUnmodelled(Readers.SHADER_STAGES);
        };
    }

    static void next(SyncRecorder recorder) {
        if (recorder.subpasses != null) {
            recorder.subpasses.enter(++recorder.subpass, recorder);
        }
    }

    static void end(SyncRecorder recorder) {
        if (recorder.subpasses != null) {
            recorder.subpasses.leave(recorder);
        }
    }

    static Reader beginRendering(Cursor arguments) {
        Cursor info = arguments.follow("pRenderingInfo");
        List<Reader> lists = Stream.of("pColorAttachments", "pDepthAttachment", "pStencilAttachment")
                .map(member -> attachments(info.follow(member)))
                .toList();
        return recorder -> {
            info.select(0);
            for (int i = 0; i < lists.size(); i++) {
                lists.get(i).read(recorder);
            }
            recorder.addUnmodelled(Readers.SHADER_STAGES);
        };
    }

    private static Reader attachments(Cursor attachments) {
        Field view = attachments.field("imageView");
        Field resolveMode = attachments.field("resolveMode");
        Field resolveView = attachments.field("resolveImageView");
        return recorder -> {
            for (int i = 0; i < attachments.count() && attachments.select(i); i++) {
                attach(recorder, view.i64());
                if (view.i64() != 0 && resolveMode.i32() != 0) {
                    attach(recorder, resolveView.i64());
                }
            }
        };
    }

    private static void attach(SyncRecorder recorder, long view) {
        if (view != 0) {
            attach(recorder, recorder.context().find(VIEW, view, ImageView.class));
        }
    }

    private static void attach(SyncRecorder recorder, @Nullable ImageView view) {
        if (view == null || view.isAmbiguous()) {
            recorder.add(SyncOp.Kind.FORGET);
            return;
        }
        Image image = view.image();
        Subresources range = view.range();
        // An attachment is both the depth and the stencil of its image, whatever aspects its view names.
        int aspects = image == null ? 0 : SubresourceRange.aspectsOf(image, range.aspects() | Aspects.DEPTH_STENCIL);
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

    static Reader execute(Cursor arguments) {
        return recorder -> {
            for (long handle : arguments.scalars("pCommandBuffers")) {
                SyncOps.Snapshot take = SyncRecorder.finished(
                        recorder.context().find(Types.COMMAND_BUFFER, handle, CommandBuffer.class));
                // A list of ops that is not current makes the detector forget all that came before.
                recorder.add(SyncOp.Kind.EXECUTE).secondary = take;
                recorder.endUnit();
            }
        };
    }
}
