package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_ATTACHMENT_LOAD_OP_CLEAR;
import static dev.vkguard.core.registry.Vk.VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT;
import static dev.vkguard.core.registry.Vk.VK_RENDERING_RESUMING_BIT;
import static dev.vkguard.core.registry.Vk.VK_RENDERING_SUSPENDING_BIT;
import static dev.vkguard.core.registry.Vk.VK_RESOLVE_MODE_NONE;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.memory.View;
import dev.vkguard.emulator.queue.Work;
import dev.vkguard.emulator.texel.ClearValue;
import dev.vkguard.emulator.transfer.Resolver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Render passes and dynamic rendering, whose clears and resolves need no shader. */
final class RenderPassCommands {
    /** A {@code VkFramebuffer}. An imageless one has no views. */
    private record Framebuffer(List<AttachmentView> views, long layers) {}

    /** One rectangle of one {@code VkClearAttachment}. */
    private record Clear(
            long aspects, long index, ClearValue value, Rendering.Area area, long firstLayer, long layerCount) {
        Stream<Work> in(Rendering rendering) {
            return rendering.targets().stream()
                    .filter(target -> (target.aspect() & aspects) != 0
                            && (target.aspect() != Aspects.COLOR || target.index() == index))
                    .map(target ->
                            rendering.clear(target.view(), target.aspect(), value, area, firstLayer, layerCount));
        }
    }

    private RenderPassCommands() {}

    @Executes("vkCreateImageView")
    static void createView(VirtualDevice device, View in) {
        device.objects().create(in, "pView", handle -> AttachmentView.of(device, in.struct("pCreateInfo")));
    }

    @Executes("vkDestroyImageView")
    static void destroyView(VirtualDevice device, View in) {
        device.objects().remove(AttachmentView.class, in.get("imageView"));
    }

    @Executes("vkCreateFramebuffer")
    static void createFramebuffer(VirtualDevice device, View in) {
        View info = in.struct("pCreateInfo");
        List<AttachmentView> views =
                info.hasAny("flags", VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT) ? List.of() : views(device, info);
        device.objects().create(in, "pFramebuffer", handle -> new Framebuffer(views, info.get("layers")));
    }

    @Executes("vkDestroyFramebuffer")
    static void destroyFramebuffer(VirtualDevice device, View in) {
        device.objects().remove(Framebuffer.class, in.get("framebuffer"));
    }

    @Executes({"vkCreateRenderPass", "vkCreateRenderPass2"})
    static void createRenderPass(VirtualDevice device, View in) {
        device.objects()
                .create(
                        in,
                        "pRenderPass",
                        handle -> new VirtualRenderPass(in.struct("pCreateInfo"), device.resolvesInLinearSpace()));
    }

    @Executes("vkDestroyRenderPass")
    static void destroyRenderPass(VirtualDevice device, View in) {
        device.objects().remove(VirtualRenderPass.class, in.get("renderPass"));
    }

    @Executes({"vkCmdBeginRenderPass", "vkCmdBeginRenderPass2"})
    static Work beginRenderPass(VirtualCommandBuffer commands, View in) {
        VirtualDevice device = commands.device();
        View info = in.struct("pRenderPassBegin");
        Framebuffer framebuffer = device.objects().get(Framebuffer.class, info.get("framebuffer"));
        View imageless = info.chained("VkRenderPassAttachmentBeginInfo");
        VirtualRenderPass.Progress progress = new VirtualRenderPass.Progress(
                device.objects().get(VirtualRenderPass.class, info.get("renderPass")),
                imageless != null && framebuffer.views().isEmpty() ? views(device, imageless) : framebuffer.views(),
                Rendering.Area.of(info.struct("renderArea")),
                framebuffer.layers(),
                0);
        commands.renderPass().begin(progress);
        return progress.clears(info.structs("pClearValues"));
    }

    @Executes("vkCmdBeginRendering")
    static Work beginRendering(VirtualCommandBuffer commands, View in) {
        View info = Arguments.info(in);
        Map<Rendering.Target, View> attachments = new LinkedHashMap<>();
        for (int i = 0; i < info.count("pColorAttachments"); i++) {
            addTarget(
                    commands.device(),
                    Aspects.COLOR,
                    i,
                    info.struct("pColorAttachments").at(i),
                    attachments);
        }
        addTarget(commands.device(), Aspects.DEPTH, 0, info.struct("pDepthAttachment"), attachments);
        addTarget(commands.device(), Aspects.STENCIL, 0, info.struct("pStencilAttachment"), attachments);
        Rendering rendering = new Rendering(
                Rendering.Area.of(info.struct("renderArea")),
                info.get("layerCount"),
                info.get("viewMask"),
                List.copyOf(attachments.keySet()));
        commands.renderPass().begin(rendering, !info.hasAny("flags", VK_RENDERING_SUSPENDING_BIT));
        List<Work> clears = new ArrayList<>();
        attachments.forEach((target, attachment) -> {
            if (attachment.get("loadOp") == VK_ATTACHMENT_LOAD_OP_CLEAR
                    && !info.hasAny("flags", VK_RENDERING_RESUMING_BIT)) {
                clears.add(rendering.clear(
                        target.view(), target.aspect(), ClearValue.of(attachment.struct("clearValue"))));
            }
        });
        return Work.inOrder(clears);
    }

    private static void addTarget(
            VirtualDevice device, int aspect, long index, View attachment, Map<Rendering.Target, View> into) {
        if (!attachment.isNull() && attachment.get("imageView") != 0) {
            int mode = attachment.getInt("resolveMode");
            long resolveView = mode == VK_RESOLVE_MODE_NONE ? 0 : attachment.get("resolveImageView");
            into.put(
                    new Rendering.Target(
                            aspect,
                            index,
                            view(device, attachment.get("imageView")),
                            resolveView == 0 ? null : view(device, resolveView),
                            new Resolver(mode, mode, device.resolvesInLinearSpace())),
                    attachment);
        }
    }

    @Executes({"vkCmdNextSubpass", "vkCmdNextSubpass2"})
    static Work nextSubpass(VirtualCommandBuffer commands, View in) {
        return commands.renderPass().next();
    }

    @Executes({"vkCmdEndRenderPass", "vkCmdEndRenderPass2", "vkCmdEndRendering", "vkCmdEndRendering2KHR"})
    static Work end(VirtualCommandBuffer commands, View in) {
        return commands.renderPass().end();
    }

    @Executes({
        "vkCmdBeginConditionalRenderingEXT",
        "vkCmdBeginConditionalRendering2EXT",
        "vkCmdEndConditionalRenderingEXT"
    })
    static Work conditionalRendering(VirtualCommandBuffer commands, View in) {
        commands.renderPass().setConditional(in.has("pConditionalRenderingBegin"));
        return Work.NOTHING;
    }

    @Executes("vkCmdClearAttachments")
    static Work clearAttachments(VirtualCommandBuffer commands, View in) {
        List<Clear> clears = new ArrayList<>();
        for (View attachment : in.structs("pAttachments")) {
            for (View rect : in.structs("pRects")) {
                clears.add(new Clear(
                        attachment.get("aspectMask"),
                        attachment.get("colorAttachment"),
                        ClearValue.of(attachment.struct("clearValue")),
                        Rendering.Area.of(rect.struct("rect")),
                        rect.get("baseArrayLayer"),
                        rect.get("layerCount")));
            }
        }
        Rendering.Dependent work = rendering -> Work.inOrder(
                clears.stream().flatMap(clear -> clear.in(rendering)).toList());
        return commands.renderPass().bind(work);
    }

    private static List<AttachmentView> views(VirtualDevice device, View holder) {
        return LongStream.of(holder.scalars("pAttachments"))
                .mapToObj(handle -> view(device, handle))
                .toList();
    }

    private static AttachmentView view(VirtualDevice device, long handle) {
        return device.objects().get(AttachmentView.class, handle);
    }
}
