package dev.vkguard.layer.breadcrumb;

import java.util.ArrayList;
import java.util.List;

/**
 * The debug labels that are open at some point of a command buffer or a queue. A command buffer may end labels that an
 * earlier one began, so which are open is known only at submit. Immutable.
 *
 * @param ended how many labels were ended that were begun before the start
 */
record Labels(int ended, List<String> begun) {
    static final Labels NONE = new Labels(0, List.of());

    /** A program that never ends its labels keeps only the innermost. */
    private static final int MAX_DEPTH = 32;

    Labels begin(String name) {
        return then(new Labels(0, List.of(name)));
    }

    Labels end() {
        return then(new Labels(1, List.of()));
    }

    /** The labels after those of a stretch of commands that starts here. */
    Labels then(Labels later) {
        if (later.ended == 0 && later.begun.isEmpty()) {
            return this;
        }
        int closed = Math.min(later.ended, begun.size());
        List<String> open = new ArrayList<>(begun.subList(0, begun.size() - closed));
        open.addAll(later.begun);
        return new Labels(
                ended + later.ended - closed,
                List.copyOf(open.subList(Math.max(0, open.size() - MAX_DEPTH), open.size())));
    }
}
