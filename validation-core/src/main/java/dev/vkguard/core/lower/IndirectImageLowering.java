package dev.vkguard.core.lower;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;

/** Lowers an indirect copy to an image, whose subresources are known when it is recorded. */
@Lowers(
        value = {"vkCmdCopyMemoryToImageIndirectKHR", "vkCmdCopyMemoryToImageIndirectNV"},
        indirect = "VkCopyMemoryToImageIndirectCommandKHR")
public final class IndirectImageLowering extends IndirectLowering {
    private final Cursor subresources = info().follow("pImageSubresources");
    private final ImageSide image = new ImageSide(this, Side.DST, subresources);

    public IndirectImageLowering(Call call) {
        super(call, "VkCopyMemoryToImageIndirectCommandKHR");
    }

    @Override
    protected void lower() {
        if (!image.begin()) {
            return;
        }
        IndirectArray array = checkArray();
        array.setTarget(image.use.image(), image.layers.claim().layout());
        for (int i = 0; i < subresources.count(); i++) {
            subresources.select(i);
            image.checkLayers();
            image.layers.copyTo(array.subresource(i));
        }
        image.end();
    }
}
