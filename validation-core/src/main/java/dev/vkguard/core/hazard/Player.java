package dev.vkguard.core.hazard;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.rule.Findings;
import dev.vkguard.core.state.VulkanObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plays steps against a ledger. A group is first probed for hazards, which changes nothing, and then applied, so a call
 * that is skipped after its probe leaves nothing behind.
 */
final class Player {
    /** The event mask of barriers that wait for no event. */
    private static final long EVERY_COHORT = -1L;

    private final Ledger ledger = new Ledger();
    private final Events events = new Events();
    private final boolean seesWholeQueues;
    private final Cohort state;
    private Lane lane;
    private long time;
    private @Nullable Conflicts conflicts;

    /** The time at which a group was last probed, if that found nothing in its way; otherwise -1. */
    private long clearAt = -1;

    private @Nullable Journal journal;

    /** A player of one command buffer knows that an event which it has not seen set was set before all its accesses. */
    Player(Lane lane, boolean seesWholeQueues) {
        this.lane = lane;
        this.seesWholeQueues = seesWholeQueues;
        state = new Cohort(lane);
    }

    Ledger ledger() {
        return ledger;
    }

    /** The time of the last group that was applied. */
    long time() {
        return time;
    }

    /** Says on which queue the steps that follow run, and where to keep the entries that they replace. */
    void enter(Lane newLane, @Nullable Journal newJournal) {
        lane = newLane;
        journal = newJournal;
    }

    void clear() {
        ledger.clear();
        events.clear();
    }

    /** Plays a whole command buffer. Hazards among its own commands were reported when it was recorded. */
    void play(Tape.Take take, @Nullable Findings findings) {
        play(take, findings, time);
    }

    private void play(Tape.Take take, @Nullable Findings findings, long reportUpTo) {
        if (!take.isCurrent()) {
            ledger.clear();
            return;
        }
        Tape tape = take.tape();
        for (int from = 0, to; from < tape.size(); from = to) {
            to = tape.endOfGroup(from);
            Step step = tape.get(from);
            if (step.kind == Step.Kind.EXECUTE) {
                play(requireNonNull(step.secondary), findings, reportUpTo);
                continue;
            }
            if (findings != null) {
                probe(tape, from, to, reportUpTo);
                report(findings, true);
            }
            apply(tape, from, to);
        }
    }

    /** Looks for hazards between a group and the accesses up to a time. {@link #report} words them. */
    void probe(Tape tape, int from, int to, long reportUpTo) {
        long waited = EVERY_COHORT;
        clearAt = time;
        for (int i = from; i < to; i++) {
            Step step = tape.get(i);
            if (step.kind == Step.Kind.ACCESS || step.kind == Step.Kind.TRANSITION) {
                probe(step, waited, reportUpTo);
            } else if (step.kind == Step.Kind.WAIT_EVENT) {
                waited = (i == from ? 0 : waited) | capturedBy(step);
            }
        }
    }

    private void probe(Step step, long waited, long reportUpTo) {
        // A read replaces the reads before it only to save room, which a command buffer's own ledger need not do.
        List<Entry> found = step.writes() || seesWholeQueues ? ledger.find(step) : ledger.findWrites(step);
        for (int i = 0; i < found.size(); i++) {
            clearAt = -1;
            Entry earlier = found.get(i);
            boolean matters = step.writes() ? earlier.readAt == 0 : earlier.writes();
            if (matters && earlier.time <= reportUpTo && !isOrdered(earlier, step, waited)) {
                long place = step.aspect == 0 ? Order.firstContestedByte(earlier, step, found) : 0;
                if (place >= 0) {
                    if (conflicts == null) {
                        conflicts = new Conflicts();
                    }
                    conflicts.add(earlier, step, place, earlier.cohort().lane != lane);
                }
            }
        }
    }

    private boolean isOrdered(Entry earlier, Step step, long waited) {
        Cohort cohort = earlier.cohort();
        return (cohort.lane == lane && Order.holds(earlier, step, isWaitedFor(cohort, waited)))
                || earlier.isOver()
                || lane.waitsFor(earlier, Order.stagesThatWait(step));
    }

    /** Forgets the last probe, whose group will not be applied. */
    void abandon() {
        clearAt = -1;
    }

    /** Reports what the probes since the last report have found. */
    void report(Findings findings, boolean wasRecordedEarlier) {
        if (conflicts != null) {
            conflicts.report(findings, wasRecordedEarlier);
            conflicts = null;
        }
    }

    void apply(Tape tape, int from, int to) {
        boolean wayIsClear = clearAt == time++;
        long waited = EVERY_COHORT;
        boolean synchronizes = false;
        for (int i = from; i < to; i++) {
            Step step = tape.get(i);
            synchronizes |= step.kind != Step.Kind.ACCESS;
            switch (step.kind) {
                case ACCESS -> access(step, wayIsClear);
                case BARRIER -> barrier(step.dependency(), waited);
                case REGION_BARRIER -> regionBarrier(step, waited);
                case TRANSITION -> transition(step);
                case SET_EVENT -> setEvent(step);
                case RESET_EVENT -> resetEvent(step);
                case WAIT_EVENT -> waited = (i == from ? 0 : waited) | capturedBy(step);
                case UNMODELLED -> unmodelled(step.stages);
                case ATTACH -> displace(step, ledger.find(step));
                case FORGET -> ledger.clear();
                case EXECUTE -> play(requireNonNull(step.secondary), null);
            }
        }
        if (synchronizes) {
            ledger.cohorts().settle();
            lane.settle();
        }
    }

    private void access(Step step, boolean wayIsClear) {
        state.begin(lane, step.writes() ? step.stages : 0, step.scope);
        Cohort cohort = ledger.cohorts().of(state);
        if (wayIsClear) {
            ledger.add(step, time, cohort);
        } else {
            enter(step, cohort);
        }
    }

    /** A transition's write is available at once, and its barrier's second half applies to it. */
    private void transition(Step step) {
        state.begin(lane, 0, StageSets.ALL);
        state.nextOrdered = step.dependency().second;
        state.publish(step.dependency());
        Cohort cohort = ledger.cohorts().of(state);
        cohort.changed = true;
        enter(step, cohort);
    }

    private void enter(Step step, Cohort cohort) {
        List<Entry> found = ledger.find(step);
        Entry twin = null;
        for (int i = 0; i < found.size(); i++) {
            Entry entry = found.get(i);
            if (!step.writes() && entry.writes()) {
                markRead(entry, step);
            } else if (replaces(step, entry)) {
                ledger.isolate(entry, step);
                keep(entry);
                if (twin == null && entry.isSameBoxAs(step)) {
                    twin = entry;
                } else {
                    ledger.remove(entry);
                }
            }
        }
        if (twin != null) {
            ledger.overwrite(twin, step, time, cohort);
        } else {
            ledger.add(step, time, cohort);
        }
    }

    /** A read replaces one in the same stage of its queue, since whatever waits for the new one waits for the old. */
    private boolean replaces(Step step, Entry entry) {
        return step.fillsBoundsFor(entry)
                && (step.writes() || (entry.cohort().lane == lane && entry.cohort().scope == step.scope));
    }

    private void markRead(Entry write, Step read) {
        boolean visibleAnyway =
                write.cohort().lane == lane && StageSets.within(StageSets.TRANSFERS, write.cohort().writable);
        if (write.readAt == 0 && !visibleAnyway && (read.aspect != 0 || write.firstSharedByte(read, 0) >= 0)) {
            ledger.isolate(write, read);
            write.readAt = time;
        }
    }

    private void displace(Region region, List<Entry> found) {
        for (int i = 0; i < found.size(); i++) {
            ledger.isolate(found.get(i), region);
            keep(found.get(i));
            ledger.remove(found.get(i));
        }
    }

    private void keep(Entry replaced) {
        if (journal != null) {
            journal.keep(replaced);
        }
    }

    private void barrier(Dependency dependency, long waited) {
        Cohorts cohorts = ledger.cohorts();
        for (int i = 0; i < cohorts.size(); i++) {
            Cohort cohort = cohorts.get(i);
            if (cohort.lane == lane && isWaitedFor(cohort, waited)) {
                cohort.applyExecution(dependency);
                if (cohort.isFlushedBy(dependency)) {
                    cohort.publish(dependency);
                }
            }
        }
        lane.apply(dependency);
    }

    private void regionBarrier(Step step, long waited) {
        List<Entry> found = ledger.findGaining(step, step.dependency());
        Cohort before = null;
        Cohort after = null;
        for (int i = 0; i < found.size(); i++) {
            Entry entry = found.get(i);
            if (entry.cohort != before || after == null) {
                before = entry.cohort();
                after = published(before, step.dependency(), waited);
            }
            if (after != before) {
                ledger.isolate(entry, step);
                ledger.move(entry, after);
            }
        }
    }

    /** The cohort for those members of another that are in a barrier's region. */
    private Cohort published(Cohort cohort, Dependency dependency, long waited) {
        if (cohort.lane != lane || !isWaitedFor(cohort, waited) || !cohort.gainsFrom(dependency)) {
            return cohort;
        }
        state.setState(cohort);
        state.publish(dependency);

        Cohort published = ledger.cohorts().of(state);
        published.changed = true;
        return published;
    }

    private void unmodelled(long stages) {
        Cohorts cohorts = ledger.cohorts();
        for (int i = 0; i < cohorts.size(); i++) {
            Cohort cohort = cohorts.get(i);
            if (!cohort.maybeUsed && cohort.lane == lane && (cohort.available & stages) != 0) {
                cohort.maybeUsed = true;
                cohort.changed = true;
            }
        }
    }

    private void setEvent(Step step) {
        VulkanObject event = requireNonNull(step.event);
        int bit = events.find(event);
        if (bit == 0) {
            bit = events.claim(event);
            unmark(bit);
        }
        Cohorts cohorts = ledger.cohorts();
        for (int i = 0; i < cohorts.size(); i++) {
            Cohort cohort = cohorts.get(i);
            if (cohort.lane == lane && cohort.isIn(step.stages)) {
                cohort.events |= bit;
                cohort.changed = true;
            }
        }
    }

    private void resetEvent(Step step) {
        int bit = events.find(requireNonNull(step.event));
        events.release(bit);
        unmark(bit);
    }

    private void unmark(int bit) {
        Cohorts cohorts = ledger.cohorts();
        for (int i = 0; i < cohorts.size(); i++) {
            cohorts.get(i).changed |= (cohorts.get(i).events & bit) != 0;
            cohorts.get(i).events &= ~bit;
        }
    }

    /** The mark of the cohorts that a wait is for. An event that the host may have set can follow any of them. */
    private long capturedBy(Step wait) {
        int bit = wait.event == null ? 0 : events.find(wait.event);
        boolean unknown = wait.event == null || (bit == 0 && (seesWholeQueues || events.mayHaveForgotten()));
        return unknown ? EVERY_COHORT : Integer.toUnsignedLong(bit);
    }

    private static boolean isWaitedFor(Cohort cohort, long waited) {
        return waited == EVERY_COHORT || (cohort.events & (int) waited) != 0;
    }
}
