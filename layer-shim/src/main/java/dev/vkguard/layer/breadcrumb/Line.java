package dev.vkguard.layer.breadcrumb;

import java.util.ArrayDeque;
import java.util.Deque;

/** A queue, with the executions that were not known to be over when it was last submitted to. */
final class Line {
    /** Executions that can hold no marks are never seen to end, so their number needs a limit. */
    private static final int MAX_EXECUTIONS = 4096;

    final long queue;
    final int family;
    final Deque<Execution> executions = new ArrayDeque<>();
    Labels labels = Labels.NONE;
    long submits;

    Line(long queue, int family) {
        this.queue = queue;
        this.family = family;
    }

    /** Drops the executions that are over. One that has finished has waited for all before it. */
    void prune() {
        int over = 0;
        int position = 0;
        for (Execution execution : executions) {
            position++;
            if (execution.isOver()) {
                over = position;
            }
        }
        for (int i = Math.max(over, executions.size() - MAX_EXECUTIONS); i > 0; i--) {
            executions.remove().end();
        }
    }
}
