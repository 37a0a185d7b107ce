package dev.vkguard.core.sync;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.object.VulkanObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs ops against an access history. A unit of ops is first probed for hazards, which changes nothing, and then applied, so a call
 * that is skipped after its probe leaves nothing behind.
 */
final class HazardDetector {
    /** The event mask of barriers that wait for no event. */
    private static final long EVERY_GROUP = -1L;

    private final AccessHistory history = new AccessHistory();
    private final Events events = new Events();
    private final boolean seesWholeQueues;
    private final BarrierGroup state;
    private SyncQueue queue;
    private long time;
    private @Nullable Conflicts conflicts;

    /** The time at which a unit was last probed, if that found nothing in its way; otherwise -1. */
    private long clearAt = -1;

    private final Events savedEvents = new Events();

    /** The time at which the journal was opened, or -1 if it is closed. */
    private long savedTime = -1;

    /** A detector of one command buffer knows that an event which it has not seen set was set before all its accesses. */
    HazardDetector(SyncQueue queue, boolean seesWholeQueues) {
        this.queue = queue;
        this.seesWholeQueues = seesWholeQueues;
        state = new BarrierGroup(queue);
    }

    AccessHistory history() {
        return history;
    }

    /** The time of the last unit that was applied. */
    long time() {
        return time;
    }

    /** Says on which queue the ops that follow run. */
    void enter(SyncQueue newQueue) {
        queue = newQueue;
    }

    /** Makes the ops that follow tentative, until {@link #closeJournal} or {@link #rollBack}. */
    void openJournal() {
        savedTime = time;
        savedEvents.copyFrom(events);
        history.openJournal();
    }

    void closeJournal() {
        if (savedTime >= 0) {
            savedTime = -1;
            history.closeJournal();
        }
    }

    /** Forgets the last probe, and takes back the ops that were tentative. */
    void rollBack() {
        clearAt = -1;
        conflicts = null;
        if (savedTime >= 0) {
            time = savedTime;
            savedTime = -1;
            events.copyFrom(savedEvents);
            history.rollBack();
        }
    }

    void clear() {
        history.clear();
        events.clear();
    }

    /** Runs a whole command buffer. Hazards among its own commands were reported when it was recorded. */
    void execute(SyncOps.Snapshot snapshot, @Nullable Findings findings) {
        execute(snapshot, findings, time);
    }

    private void execute(SyncOps.Snapshot snapshot, @Nullable Findings findings, long reportUpTo) {
        if (!snapshot.isCurrent()) {
            history.clear();
            return;
        }
        SyncOps ops = snapshot.ops();
        for (int from = 0, to; from < ops.size(); from = to) {
            to = ops.endOfUnit(from);
            SyncOp op = ops.get(from);
            if (op.kind == SyncOp.Kind.EXECUTE) {
                execute(requireNonNull(op.secondary), findings, reportUpTo);
                continue;
            }
            // The probe also decides how the unit is entered, which must not depend on whether it is checked.
            probe(ops, from, to, findings == null ? -1 : reportUpTo);
            if (findings != null) {
                report(findings, true);
            }
            apply(ops, from, to);
        }
    }

    /** Looks for hazards between a unit and the accesses up to a time. {@link #report} words them. */
    void probe(SyncOps ops, int from, int to, long reportUpTo) {
        long waited = EVERY_GROUP;
        clearAt = time;
        for (int i = from; i < to; i++) {
            SyncOp op = ops.get(i);
            if (op.kind == SyncOp.Kind.ACCESS || op.kind == SyncOp.Kind.TRANSITION) {
                probe(op, waited, reportUpTo);
            } else if (op.kind == SyncOp.Kind.WAIT_EVENT) {
                waited = (i == from ? 0 : waited) | capturedBy(op);
            }
        }
    }

    private void probe(SyncOp op, long waited, long reportUpTo) {
        // A read replaces the reads before it only to save room, which a command buffer's own access history need not
        // do.
        List<Entry> found = op.writes() || seesWholeQueues ? history.find(op) : history.findWrites(op);
        for (int i = 0; i < found.size(); i++) {
            clearAt = -1;
            Entry earlier = found.get(i);
            boolean matters = op.writes() ? earlier.readAt == 0 : earlier.writes();
            if (matters && earlier.time <= reportUpTo && !isOrdered(earlier, op, waited)) {
                long place = op.aspect == 0 ? Order.firstContestedByte(earlier, op, found) : 0;
                if (place >= 0) {
                    if (conflicts == null) {
                        conflicts = new Conflicts();
                    }
                    conflicts.add(earlier, op, place, earlier.group().queue != queue);
                }
            }
        }
    }

    private boolean isOrdered(Entry earlier, SyncOp op, long waited) {
        BarrierGroup group = earlier.group();
        return (group.queue == queue && Order.holds(earlier, op, isWaitedFor(group, waited)))
                || earlier.isOver()
                || queue.waitsFor(earlier, Order.stagesThatWait(op));
    }

    /** Reports what the probes since the last report have found. */
    void report(Findings findings, boolean wasRecordedEarlier) {
        if (conflicts != null) {
            conflicts.report(findings, wasRecordedEarlier);
            conflicts = null;
        }
    }

    void apply(SyncOps ops, int from, int to) {
        boolean wayIsClear = clearAt == time++;
        long waited = EVERY_GROUP;
        boolean synchronizes = false;
        for (int i = from; i < to; i++) {
            SyncOp op = ops.get(i);
            synchronizes |= op.kind != SyncOp.Kind.ACCESS;
            switch (op.kind) {
                case ACCESS -> access(op, wayIsClear);
                case BARRIER -> barrier(op.dependency(), waited);
                case REGION_BARRIER -> regionBarrier(op, waited);
                case TRANSITION -> transition(op);
                case SET_EVENT -> setEvent(op);
                case RESET_EVENT -> resetEvent(op);
                case WAIT_EVENT -> waited = (i == from ? 0 : waited) | capturedBy(op);
                case UNMODELLED -> unmodelled(op.stages);
                case ATTACH -> displace(op, history.find(op));
                case FORGET -> history.clear();
                case EXECUTE -> execute(requireNonNull(op.secondary), null);
            }
        }
        if (synchronizes) {
            history.groups().settle();
            queue.settle();
        }
    }

    private void access(SyncOp op, boolean wayIsClear) {
        state.begin(queue, op.writes() ? op.stages : 0, op.scope);
        BarrierGroup group = history.groups().of(state);
        if (wayIsClear) {
            history.add(op, time, group);
        } else {
            enter(op, group);
        }
    }

    /** A transition's write is available at once, and its barrier's second half applies to it. */
    private void transition(SyncOp op) {
        state.begin(queue, 0, StageSets.ALL);
        state.nextOrdered = op.dependency().second;
        state.publish(op.dependency());
        BarrierGroup group = history.groups().of(state);
        group.changed = true;
        enter(op, group);
    }

    private void enter(SyncOp op, BarrierGroup group) {
        List<Entry> found = history.find(op);
        Entry twin = null;
        for (int i = 0; i < found.size(); i++) {
            Entry entry = found.get(i);
            if (!op.writes() && entry.writes()) {
                markRead(entry, op);
            } else if (replaces(op, entry)) {
                history.isolate(entry, op);

                if (twin == null && entry.isSameBoxAs(op)) {
                    twin = entry;
                } else {
                    history.remove(entry);
                }
            }
        }
        if (twin != null) {
            history.overwrite(twin, op, time, group);
        } else {
            history.add(op, time, group);
        }
    }

    /** A read replaces one in the same stage of its queue, since whatever waits for the new one waits for the old. */
    private boolean replaces(SyncOp op, Entry entry) {
        return op.fillsBoundsFor(entry)
                && (op.writes() || (entry.group().queue == queue && entry.group().scope == op.scope));
    }

    private void markRead(Entry write, SyncOp read) {
        boolean visibleAnyway =
                write.group().queue == queue && StageSets.within(StageSets.TRANSFERS, write.group().writable);
        if (write.readAt == 0 && !visibleAnyway && (read.aspect != 0 || write.firstSharedByte(read, 0) >= 0)) {
            history.isolate(write, read);
            history.markRead(write, time);
        }
    }

    private void displace(Region region, List<Entry> found) {
        for (int i = 0; i < found.size(); i++) {
            history.isolate(found.get(i), region);

            history.remove(found.get(i));
        }
    }

    private void barrier(Dependency dependency, long waited) {
        BarrierGroups groups = history.groups();
        for (int i = 0; i < groups.size(); i++) {
            BarrierGroup group = groups.get(i);
            if (group.queue == queue && isWaitedFor(group, waited)) {
                group.applyExecution(dependency);
                if (group.isFlushedBy(dependency)) {
                    group.publish(dependency);
                }
            }
        }
        queue.apply(dependency);
    }

    private void regionBarrier(SyncOp op, long waited) {
        List<Entry> found = history.findGaining(op, op.dependency());
        BarrierGroup before = null;
        BarrierGroup after = null;
        for (int i = 0; i < found.size(); i++) {
            Entry entry = found.get(i);
            if (entry.group != before || after == null) {
                before = entry.group();
                after = published(before, op.dependency(), waited);
            }
            if (after != before) {
                history.isolate(entry, op);
                history.move(entry, after);
            }
        }
    }

    /** The barrier group for those members of another that are in a barrier's region. */
    private BarrierGroup published(BarrierGroup group, Dependency dependency, long waited) {
        if (group.queue != queue || !isWaitedFor(group, waited) || !group.gainsFrom(dependency)) {
            return group;
        }
        state.setState(group);
        state.publish(dependency);

        BarrierGroup published = history.groups().of(state);
        published.changed = true;
        return published;
    }

    private void unmodelled(long stages) {
        BarrierGroups groups = history.groups();
        for (int i = 0; i < groups.size(); i++) {
            BarrierGroup group = groups.get(i);
            if (!group.maybeUsed && group.queue == queue && (group.available & stages) != 0) {
                group.maybeUsed = true;
                group.changed = true;
            }
        }
    }

    private void setEvent(SyncOp op) {
        VulkanObject event = requireNonNull(op.event);
        int bit = events.find(event);
        if (bit == 0) {
            bit = events.claim(event);
            unmark(bit);
        }
        BarrierGroups groups = history.groups();
        for (int i = 0; i < groups.size(); i++) {
            BarrierGroup group = groups.get(i);
            if (group.queue == queue && group.isIn(op.stages)) {
                group.events |= bit;
                group.changed = true;
            }
        }
    }

    private void resetEvent(SyncOp op) {
        int bit = events.find(requireNonNull(op.event));
        events.release(bit);
        unmark(bit);
    }

    private void unmark(int bit) {
        BarrierGroups groups = history.groups();
        for (int i = 0; i < groups.size(); i++) {
            groups.get(i).changed |= (groups.get(i).events & bit) != 0;
            groups.get(i).events &= ~bit;
        }
    }

    /** The mark of the barrier groups that a wait is for. An event that the host may have set can follow any of them. */
    private long capturedBy(SyncOp wait) {
        int bit = wait.event == null ? 0 : events.find(wait.event);
        boolean unknown = wait.event == null || (bit == 0 && (seesWholeQueues || events.mayHaveForgotten()));
        return unknown ? EVERY_GROUP : Integer.toUnsignedLong(bit);
    }

    private static boolean isWaitedFor(BarrierGroup group, long waited) {
        return waited == EVERY_GROUP || (group.events & (int) waited) != 0;
    }
}
