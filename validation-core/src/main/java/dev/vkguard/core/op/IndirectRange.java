package dev.vkguard.core.op;

import static dev.vkguard.core.registry.Vk.VK_ADDRESS_COPY_SPARSE_BIT_KHR;

import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;

/** The addresses that one command in an indirect copy's array reads or writes. */
public final class IndirectRange extends DeviceRange {
    private final boolean sparse;

    public IndirectRange(Lowering lowering, Side side, int copyFlags) {
        super(lowering, side, lowering.info().field(side.prefix() + "Address"));
        sparse = (copyFlags & VK_ADDRESS_COPY_SPARSE_BIT_KHR) != 0;
    }

    /** Whether the copy was recorded with {@code VK_ADDRESS_COPY_SPARSE_BIT_KHR} for this side. */
    public boolean isDeclaredSparse() {
        return sparse;
    }
}
