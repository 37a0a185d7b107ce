package dev.vkguard.core.op;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;

/** The queue family on one side of a barrier. */
public final class FamilyIndex extends Subject {
    private final Field field;
    private final Barrier barrier;

    public FamilyIndex(Lowering lowering, Side side, Barrier barrier) {
        super(lowering, side);
        this.barrier = barrier;
        field = lowering.info().field(side.prefix() + "QueueFamilyIndex");
    }

    public Barrier barrier() {
        return barrier;
    }

    public Field field() {
        return field;
    }

    public int index() {
        return side() == Side.SRC ? barrier.from() : barrier.to();
    }

    @CanIgnoreReturnValue
    public Draft reject(String reason, Findings findings) {
        return findings.at(field)
                .error("is %s for %s, but %s", name(index()), barrier().resource(), reason);
    }

    public static String name(int index) {
        return switch (index) {
            case Barrier.IGNORED -> "VK_QUEUE_FAMILY_IGNORED";
            case Barrier.EXTERNAL -> "VK_QUEUE_FAMILY_EXTERNAL";
            case Barrier.FOREIGN -> "VK_QUEUE_FAMILY_FOREIGN_EXT";
            default -> Integer.toUnsignedString(index);
        };
    }
}
