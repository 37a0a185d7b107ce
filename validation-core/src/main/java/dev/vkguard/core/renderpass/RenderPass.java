package dev.vkguard.core.renderpass;

import static dev.vkguard.core.registry.Vk.VK_ATTACHMENT_UNUSED;

import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.VulkanObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;

/** A {@code VkRenderPass}: the layouts that it leaves its attachments in. */
public final class RenderPass extends VulkanObject {
    /** The final layouts of an attachment's stencil aspect and of the rest of it. */
    public record FinalLayout(int layout, int stencilLayout) {}

    private final List<FinalLayout> attachments = new ArrayList<>();

    private final BitSet colorSubpasses = new BitSet();
    private final BitSet depthSubpasses = new BitSet();
    private final long views;

    public RenderPass(Identity identity, View info) {
        super(identity);
        List<View> subpasses = info.structs("pSubpasses");
        for (int i = 0; i < subpasses.size(); i++) {
            colorSubpasses.set(i, anyUsed(subpasses.get(i).structs("pColorAttachments")));
            depthSubpasses.set(i, anyUsed(subpasses.get(i).structs("pDepthStencilAttachment")));
        }
        View multiview = info.chained("VkRenderPassMultiviewCreateInfo");
        LongStream viewMasks = multiview != null
                ? LongStream.of(multiview.scalars("pViewMasks"))
                : subpasses.stream().mapToLong(subpass -> subpass.has("viewMask") ? subpass.get("viewMask") : 0);
        views = viewMasks.reduce(0, (all, mask) -> all | mask);
        for (View attachment : info.structs("pAttachments")) {
            View stencil = attachment.chained("VkAttachmentDescriptionStencilLayout");
            int layout = attachment.getInt("finalLayout");
            attachments.add(new FinalLayout(layout, stencil == null ? layout : stencil.getInt("stencilFinalLayout")));
        }
    }

    @Creates("VkRenderPass")
    static RenderPass create(NewHandle handle) {
        return new RenderPass(handle.identity(), handle.createInfo());
    }

    public List<FinalLayout> attachments() {
        return attachments;
    }

    /** A bit for each view that some subpass renders. It is 0 without multiview. */
    public long views() {
        return views;
    }

    private static boolean anyUsed(List<View> references) {
        return references.stream().anyMatch(reference -> reference.getInt("attachment") != (int) VK_ATTACHMENT_UNUSED);
    }

    /** Whether a subpass has a color attachment, or else whether it has a depth/stencil one. */
    public boolean hasAttachment(int subpass, boolean color) {
        return subpass >= 0 && (color ? colorSubpasses : depthSubpasses).get(subpass);
    }
}
