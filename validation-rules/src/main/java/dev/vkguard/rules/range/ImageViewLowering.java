package dev.vkguard.rules.range;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.op.SubresourceRange;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;

/** Lowers the range of a new image view. */
@Lowers("vkCreateImageView")
public final class ImageViewLowering extends Lowering {
    private final Cursor view = info().follow("pCreateInfo");
    private final Cursor place = view.follow("subresourceRange");
    private final SubresourceRange range = new SubresourceRange(this, place);

    public ImageViewLowering(Call call) {
        super(call);
    }

    @Override
    protected void lower() {
        view.select(0);
        place.select(0);
        range.load();
        range.check();
    }
}
