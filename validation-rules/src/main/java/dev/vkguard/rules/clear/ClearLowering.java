package dev.vkguard.rules.clear;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.op.ImageRange;
import dev.vkguard.core.op.ImageUse;
import dev.vkguard.core.op.LayoutClaim;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;

/** Lowers the clears of whole subresources. */
@Lowers({"vkCmdClearColorImage", "vkCmdClearDepthStencilImage"})
public final class ClearLowering extends Lowering {
    private final Cursor ranges = info().follow("pRanges");
    private final ImageUse dst = new ImageUse(this, Side.DST);
    private final LayoutClaim claim = new LayoutClaim(this, Side.DST, info());
    private final ImageRange range = new ImageRange(this, dst, ranges, false);
    private final ClearedRange cleared = new ClearedRange(this, range, claim);

    public ClearLowering(Call call) {
        super(call);
    }

    @Override
    protected void lower() {

        claim.check();
        if (!dst.load()) {
            return;
        }
        for (int i = 0; i < ranges.count(); i++) {
            ranges.select(i);
            range.load();
            dst.addAspects(range.aspects());
            range.check();
            cleared.check();
        }
        dst.check();
    }
}
