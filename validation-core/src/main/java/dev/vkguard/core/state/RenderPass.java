package dev.vkguard.core.state;

import dev.vkguard.core.memory.View;
import java.util.ArrayList;
import java.util.List;

/** A {@code VkRenderPass}: the layouts that it leaves its attachments in. */
public final class RenderPass extends VulkanObject {
    /** The final layouts of an attachment's stencil aspect and of the rest of it. */
    public record FinalLayout(int layout, int stencilLayout) {}

    private final List<FinalLayout> attachments = new ArrayList<>();

    public RenderPass(Identity identity, View info) {
        super(identity);
        for (View attachment : info.structs("pAttachments")) {
            View stencil = attachment.chained("VkAttachmentDescriptionStencilLayout");
            int layout = attachment.getInt("finalLayout");
            attachments.add(new FinalLayout(layout, stencil == null ? layout : stencil.getInt("stencilFinalLayout")));
        }
    }

    public List<FinalLayout> attachments() {
        return attachments;
    }
}
