package dev.vkguard.rules.memory;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;

/** Lowers an allocation. */
@Lowers("vkAllocateMemory")
public final class AllocationLowering extends Lowering {
    private final Cursor allocation = info().follow("pAllocateInfo");
    private final NewMemory memory = new NewMemory(this, allocation);

    public AllocationLowering(Call call) {
        super(call);
    }

    @Override
    protected void lower() {
        allocation.select(0);
        memory.check();
    }
}
