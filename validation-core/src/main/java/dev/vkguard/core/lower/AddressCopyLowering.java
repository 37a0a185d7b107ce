package dev.vkguard.core.lower;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.op.Accesses;
import dev.vkguard.core.op.AddressRange;
import dev.vkguard.core.op.ByteCopy;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;

/** Lowers copies between address ranges. */
@Lowers("vkCmdCopyMemoryKHR")
public final class AddressCopyLowering extends Lowering {
    private final Cursor regions = info().follow("pRegions");
    private final AddressRange src = AddressRange.of(this, Side.SRC, regions, "src");
    private final AddressRange dst = AddressRange.of(this, Side.DST, regions, "dst");
    private final ByteCopy region = new ByteCopy(this, src.sizeField(), dst.sizeField());
    private final Accesses accesses = new Accesses(this, regions);

    public AddressCopyLowering(Call call) {
        super(call);
    }

    @Override
    protected void lower() {
        accesses.set().clear();
        for (int i = 0; i < regions.count(); i++) {
            regions.select(i);
            src.load();
            dst.load();
            dst.limitAccess(src.size());
            src.check();
            dst.check();
            region.check();
            accesses.add(src);
            accesses.add(dst);
            dst.recordWrite();
        }
        accesses.check();
    }
}
