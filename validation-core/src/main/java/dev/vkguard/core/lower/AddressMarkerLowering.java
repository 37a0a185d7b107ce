package dev.vkguard.core.lower;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.op.AddressRange;
import dev.vkguard.core.op.MarkerWrite;
import dev.vkguard.core.op.StageMask;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;

/** Lowers markers that are written to an address. */
@Lowers("vkCmdWriteMarkerToMemoryAMD")
public final class AddressMarkerLowering extends Lowering {
    private final StageMask stage = new StageMask(this);
    private final AddressRange dst = AddressRange.of(this, Side.DST, info(), "dst");
    private final MarkerWrite marker = new MarkerWrite(this, dst);

    public AddressMarkerLowering(Call call) {
        super(call);
    }

    @Override
    protected void lower() {
        stage.check();
        dst.load();
        dst.check();
        marker.check();
        dst.recordWrite();
    }
}
