package dev.vkguard.core.op;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;

/** The pipeline stage that a marker waits for, or the stages on one side of a barrier. */
public final class StageMask extends Subject {
    private final Field field;
    private final boolean single;

    public StageMask(Lowering lowering) {
        this(lowering, Side.NONE, lowering.info().field("stage", "pipelineStage"));
    }

    public StageMask(Lowering lowering, Side side, Field field) {
        super(lowering, side);
        this.field = field;
        single = ((Scalar) field.type()).kind() == Scalar.Kind.BIT;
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
        return single && Long.bitCount(bits) > 1 ? 0 : bits;
    }

    /** Some of the stages, under the names of this spelling. */
    public String names(long stages) {
        return requireNonNull(((Scalar) field.type()).values()).namesOf(stages);
    }
}
