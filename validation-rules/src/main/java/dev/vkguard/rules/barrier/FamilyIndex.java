package dev.vkguard.rules.barrier;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import org.jspecify.annotations.Nullable;

/** The queue family on one side of a barrier. */
final class FamilyIndex extends Subject {
    private final Field field;
    private @Nullable Barrier barrier;

    FamilyIndex(Lowering lowering, Side side) {
        super(lowering, side);
        field = lowering.info().field(side.prefix() + "QueueFamilyIndex");
    }

    void check(Barrier owner) {
        barrier = owner;
        check();
    }

    Barrier barrier() {
        return requireNonNull(barrier);
    }

    int index() {
        return field.i32();
    }

    @CanIgnoreReturnValue
    Draft reject(String reason, Findings findings) {
        return findings.at(field)
                .error("is %s for %s, but %s", name(index()), barrier().resource(), reason);
    }

    static String name(int index) {
        return switch (index) {
            case Barrier.IGNORED -> "VK_QUEUE_FAMILY_IGNORED";
            case Barrier.EXTERNAL -> "VK_QUEUE_FAMILY_EXTERNAL";
            case Barrier.FOREIGN -> "VK_QUEUE_FAMILY_FOREIGN_EXT";
            default -> Integer.toUnsignedString(index);
        };
    }
}
