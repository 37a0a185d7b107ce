package dev.vkguard.core.sync;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.resource.Resource;
import java.util.LinkedHashMap;
import java.util.Map;

/** The hazards of one command: one for each kind and resource, however many regions have it. */
final class Conflicts {
    private record Key(Hazard hazard, Resource resource) {}

    private final Map<Key, Conflict> conflicts = new LinkedHashMap<>();

    /** Notes two accesses that race. For bytes, the place is the first that they contest. */
    void add(Entry earlier, SyncOp later, long place, boolean racing) {
        Hazard hazard = Hazard.between(earlier, later, racing);
        Conflict conflict = conflicts.computeIfAbsent(
                new Key(hazard, later.resource()), key -> new Conflict(hazard, earlier, later, place, racing));
        conflict.prefer(earlier, later, place);
        conflict.cover(earlier);
    }

    void report(Findings findings, boolean wasRecordedEarlier) {
        conflicts.values().forEach(conflict -> conflict.report(findings, wasRecordedEarlier));
    }
}
