package dev.vkguard.core.sync;

import java.util.List;

/** Decides whether an access on one queue is safely after an earlier one that it overlaps. */
final class Order {
    private Order() {}

    /** Whether barriers, or the order that markers and transitions have by themselves, keep two accesses apart. */
    static boolean holds(Entry earlier, SyncOp later, boolean inFirstScope) {
        BarrierGroup state = earlier.group();
        if (later.mode == Access.Mode.TRANSITION) {
            return holdsForTransition(earlier, later.dependency(), inFirstScope);
        }
        boolean waits = (state.ordered & later.stages) != 0;
        if (!earlier.writes()) {
            // A marker waits for earlier work in its own stage.
            return waits || (later.mode == Access.Mode.MARKER && state.isIn(later.scope));
        }
        if (!later.writes()) {
            return waits && (state.readable & later.stages) != 0;
        }
        if (earlier.mode == Access.Mode.MARKER
                && later.mode == Access.Mode.MARKER
                && StageSets.within(state.scope, later.scope)) {
            return true;
        }
        // After a shader's access, a write need only wait for that access.
        return waits && ((state.maybeUsed ? state.available : state.writable) & later.stages) != 0;
    }

    private static boolean holdsForTransition(Entry earlier, Dependency barrier, boolean inFirstScope) {
        if (earlier.mode == Access.Mode.TRANSITION) {
            // A queue executes its layout transitions in submission order.
            return true;
        }
        BarrierGroup state = earlier.group();
        return inFirstScope && (earlier.writes() ? state.isFlushedBy(barrier) : state.isIn(barrier.first));
    }

    /** The stages of which a semaphore wait must block one in order to hold an op back. */
    static long stagesThatWait(SyncOp op) {
        return op.mode == Access.Mode.TRANSITION ? op.dependency().first : op.stages;
    }

    /**
     * The first byte that two accesses share and that no write between them has covered, or -1. Only strided writes
     * matter, since any other replaces the entries below it.
     */
    static long firstContestedByte(Entry earlier, SyncOp later, List<Entry> neighbours) {
        long at = earlier.firstSharedByte(later, 0);
        for (int i = 0; at >= 0 && i < neighbours.size(); i++) {
            Entry between = neighbours.get(i);
            if (between.isStrided() && between.writes() && between.time > earlier.time && between.holdsByte(at)) {
                at = earlier.firstSharedByte(later, between.endOfRun(at));
                i = -1;
            }
        }
        return at;
    }
}
