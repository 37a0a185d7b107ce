package dev.vkguard.core.renderpass;

import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Uint32;
import dev.vkguard.core.view.AttachmentDescription2;
import dev.vkguard.core.view.AttachmentDescriptionStencilLayout;
import dev.vkguard.core.view.AttachmentReference;
import dev.vkguard.core.view.AttachmentReference2;
import dev.vkguard.core.view.CreateRenderPass2Args;
import dev.vkguard.core.view.CreateRenderPassArgs;
import dev.vkguard.core.view.RenderPassCreateInfo;
import dev.vkguard.core.view.RenderPassCreateInfo2;
import dev.vkguard.core.view.RenderPassMultiviewCreateInfo;
import dev.vkguard.core.view.SubpassDescription;
import dev.vkguard.core.view.SubpassDescription2;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A {@code VkRenderPass}: the layouts that it leaves its attachments in. */
public final class RenderPass extends VulkanObject {
    /** The final layouts of an attachment's stencil aspect and of the rest of it. */
    public record FinalLayout(int layout, int stencilLayout) {}

    private final List<FinalLayout> attachments = new ArrayList<>();

    private final BitSet colorSubpasses = new BitSet();
    private final BitSet depthSubpasses = new BitSet();
    private long views;

    public RenderPass(Identity identity, RenderPassCreateInfo info) {
        super(identity);
        for (int i = 0; i < info.pSubpassesCount(); i++) {
            SubpassDescription subpass = info.pSubpasses(i);
            AttachmentReference depth = subpass.pDepthStencilAttachment();
            colorSubpasses.set(
                    i,
                    IntStream.range(0, subpass.pColorAttachmentsCount())
                            .anyMatch(color ->
                                    isUsed(subpass.pColorAttachments(color).attachment())));
            depthSubpasses.set(i, depth != null && isUsed(depth.attachment()));
        }
        RenderPassMultiviewCreateInfo multiview = info.next(RenderPassMultiviewCreateInfo.TYPE);
        for (int i = 0; multiview != null && i < multiview.pViewMasksCount(); i++) {
            views |= multiview.pViewMasks(i);
        }
        for (int i = 0; i < info.pAttachmentsCount(); i++) {
            int layout = info.pAttachments(i).finalLayout();
            attachments.add(new FinalLayout(layout, layout));
        }
    }

    public RenderPass(Identity identity, RenderPassCreateInfo2 info) {
        super(identity);
        for (int i = 0; i < info.pSubpassesCount(); i++) {
            SubpassDescription2 subpass = info.pSubpasses(i);
            AttachmentReference2 depth = subpass.pDepthStencilAttachment();
            colorSubpasses.set(
                    i,
                    IntStream.range(0, subpass.pColorAttachmentsCount())
                            .anyMatch(color ->
                                    isUsed(subpass.pColorAttachments(color).attachment())));
            depthSubpasses.set(i, depth != null && isUsed(depth.attachment()));
            views |= subpass.viewMask();
        }
        for (int i = 0; i < info.pAttachmentsCount(); i++) {
            AttachmentDescription2 attachment = info.pAttachments(i);
            AttachmentDescriptionStencilLayout stencil = attachment.next(AttachmentDescriptionStencilLayout.TYPE);
            int layout = attachment.finalLayout();
            attachments.add(new FinalLayout(layout, stencil == null ? layout : stencil.stencilFinalLayout()));
        }
    }

    @Creates("VkRenderPass")
    static RenderPass create(NewHandle handle) {
        return handle.isFrom(CreateRenderPassArgs.TYPE)
                ? new RenderPass(
                        handle.identity(),
                        CreateRenderPassArgs.of(handle.call()).pCreateInfo())
                : new RenderPass(
                        handle.identity(),
                        CreateRenderPass2Args.of(handle.call()).pCreateInfo());
    }

    public List<FinalLayout> attachments() {
        return attachments;
    }

    /** A bit for each view that some subpass renders. It is 0 without multiview. */
    public long views() {
        return views;
    }

    private static boolean isUsed(long attachment) {
        return attachment != Uint32.ATTACHMENT_UNUSED;
    }

    /** Whether a subpass has a color attachment, or else whether it has a depth/stencil one. */
    public boolean hasAttachment(int subpass, boolean color) {
        return subpass >= 0 && (color ? colorSubpasses : depthSubpasses).get(subpass);
    }
}
