package dev.vkguard.rules.commands;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.queue.Batch;
import dev.vkguard.core.queue.Queue;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import org.jspecify.annotations.Nullable;

/** A {@code VkSubmitInfo} in either form. */
final class SubmitBatch extends Subject {
    private final boolean secondForm;
    private @Nullable Batch batch;
    private int index;

    SubmitBatch(Lowering lowering) {
        super(lowering, Side.NONE);
        secondForm = lowering.command().canonicalName().equals("vkQueueSubmit2");
    }

    void check(Batch submitted, int element) {
        batch = submitted;
        index = element;
        check();
    }

    Batch batch() {
        return requireNonNull(batch);
    }

    Queue queue() {
        return batch().queue();
    }

    boolean isSecondForm() {
        return secondForm;
    }

    String location() {
        return "pSubmits[" + index + "]";
    }

    /** Where a value is, given the start of its array's name in both forms, and its member in the second. */
    String at(String array, int element, String member) {
        return location() + "."
                + (secondForm ? array + "Infos[" + element + "]." + member : array + "s[" + element + "]");
    }
}
