package dev.vkguard.layer.breadcrumb;

import org.jspecify.annotations.Nullable;

/** One submission of a primary command buffer. The device's {@link Watch} guards it. */
final class Execution {
    final Trail trail;

    /** The number of its submit on its queue, counted from 1. */
    final long submit;

    /** The labels that are open on the queue when it starts. */
    final Labels labels;

    /** Whether its slots could not be cleared for it, so that they may show another execution's progress. */
    boolean ambiguous;

    private @Nullable Separator separator;

    /** The execution that takes over its slots, once that one's separator has run. */
    private @Nullable Execution successor;

    private boolean ended;

    Execution(Trail trail, long submit, Labels labels) {
        this.trail = trail;
        this.submit = submit;
        this.labels = labels;
    }

    void follow(Separator newSeparator) {
        separator = newSeparator;
        newSeparator.user = this;
    }

    void handOverTo(Execution next) {
        if (successor == null || successor.ambiguous) {
            successor = next;
        }
    }

    /** Notes that it is over, before its slots are given to another execution. */
    void end() {
        ended = true;
        successor = null;
    }

    /** Notes that the driver has refused it, so that it says nothing of the execution before it. */
    void cancel() {
        if (separator != null) {
            separator.user = null;
        }
        separator = null;
        ambiguous = true;
    }

    /** Whether the slots show its progress, and not an earlier execution's. */
    boolean ownsSlots() {
        return !ambiguous && (separator == null || separator.hasRun());
    }

    /** Whether its separator has shown that all earlier work on the queue is done. */
    boolean hasDrainedQueue() {
        return !ended && !trail.retired && separator != null && separator.hasRun();
    }

    boolean isOver() {
        return ended
                || trail.retired
                || (successor != null && (successor.ended || successor.trail.retired || successor.hasDrainedQueue()))
                || (ownsSlots() && trail.read(Slot.Word.FINISHED) > trail.crumbs.size());
    }

    int read(Slot.Word word) {
        return isOver() ? Integer.MAX_VALUE : ownsSlots() ? trail.read(word) : 0;
    }
}
