package dev.vkguard.core.op;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.rule.Lowering;

/** The pipeline stage that a marker waits for. */
public final class StageMask extends Subject {
    private final Field field;

    public StageMask(Lowering lowering) {
        super(lowering, Side.NONE);
        field = lowering.info().field("stage", "pipelineStage");
    }

    public Field field() {
        return field;
    }

    /** The bits, which mean the same in the 32-bit and the 64-bit type. */
    public long bits() {
        return field.bits();
    }

    /** The stages that are named. The old spelling takes one bit, so several name nothing; that is reported already. */
    public long stages() {
        long bits = bits();
        return field.type().size() == Integer.BYTES && Long.bitCount(bits) > 1 ? 0 : bits;
    }

    /** Some of the stages, under the names of this spelling. */
    public String names(long stages) {
        return requireNonNull(((Scalar) field.type()).values()).namesOf(stages);
    }
}
