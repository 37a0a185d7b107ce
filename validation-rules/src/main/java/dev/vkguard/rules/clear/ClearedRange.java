package dev.vkguard.rules.clear;

import dev.vkguard.core.op.ImageRange;
import dev.vkguard.core.op.LayoutClaim;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;

/** One range of a clear, with the layout that the command gives for it. */
final class ClearedRange extends Subject {
    private final ImageRange range;
    private final LayoutClaim claim;

    ClearedRange(Lowering lowering, ImageRange range, LayoutClaim claim) {
        super(lowering, Side.DST);
        this.range = range;
        this.claim = claim;
    }

    ImageRange range() {
        return range;
    }

    LayoutClaim claim() {
        return claim;
    }
}
