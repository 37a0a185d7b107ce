package dev.vkguard.core.op;

import dev.vkguard.core.resource.Tensor;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;

/** A tensor that a command reads or writes. */
public final class TensorUse extends ResourceUse {
    public TensorUse(Lowering lowering, Side side) {
        super(lowering, side, lowering.info().field(side.prefix() + "Tensor"));
    }

    public Tensor tensor() {
        return (Tensor) resource();
    }
}
