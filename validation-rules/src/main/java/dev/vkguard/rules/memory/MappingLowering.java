package dev.vkguard.rules.memory;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.rules.common.Elements;

/** Lowers the commands through which the host reaches memory. */
@Lowers({
    "vkMapMemory",
    "vkMapMemory2",
    "vkUnmapMemory",
    "vkUnmapMemory2",
    "vkFlushMappedMemoryRanges",
    "vkInvalidateMappedMemoryRanges"
})
public final class MappingLowering extends Lowering {
    private final Elements ranges = new Elements(info(), "pMemoryRanges", "pMemoryMapInfo");
    private final HostRange range = new HostRange(this, ranges.cursor());

    public MappingLowering(Call call) {
        super(call);
    }

    @Override
    protected void lower() {
        for (int i = 0; ranges.select(i); i++) {
            if (range.load()) {
                range.check();
            }
        }
    }
}
