package dev.vkguard.core.report;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import dev.vkguard.api.Severity;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Counts findings, and the rules that could not be checked. Thread-safe. */
public final class Tally {
    private final Map<Severity, AtomicLong> findings = new EnumMap<>(Severity.class);
    private final Map<String, Long> notShown = new ConcurrentHashMap<>();
    private final AtomicLong accepted = new AtomicLong();
    private final Map<Gap, Set<String>> notChecked = new ConcurrentHashMap<>();

    public Tally() {
        for (Severity severity : Severity.values()) {
            findings.put(severity, new AtomicLong());
        }
    }

    void addAccepted() {
        accepted.incrementAndGet();
    }

    /** How many findings of each id were past the repeat limit, sorted by id. */
    public Map<String, Long> notShown() {
        return new TreeMap<>(notShown);
    }

    void add(String vuid, Severity severity, boolean shown) {
        requireNonNull(findings.get(severity)).incrementAndGet();
        if (!shown) {
            notShown.merge(vuid, 1L, Long::sum);
        }
    }

    public void add(Gap gap, String vuid) {
        Set<String> vuids = notChecked.get(gap);
        if (vuids == null || !vuids.contains(vuid)) {
            notChecked
                    .computeIfAbsent(gap, unused -> ConcurrentHashMap.newKeySet())
                    .add(vuid);
        }
    }

    public void addAll(Tally other) {
        findings.forEach((severity, count) -> count.addAndGet(other.count(severity)));
        other.notShown.forEach((vuid, count) -> notShown.merge(vuid, count, Long::sum));
        accepted.addAndGet(other.accepted.get());
        other.notChecked.forEach((gap, vuids) -> vuids.forEach(vuid -> add(gap, vuid)));
    }

    public long count(Severity severity) {
        return requireNonNull(findings.get(severity)).get();
    }

    public Set<String> notChecked(Gap gap) {
        return Set.copyOf(notChecked.getOrDefault(gap, Set.of()));
    }

    /** The counts on one line, then a line for each reason that rules were not checked. */
    public String summary() {
        StringBuilder text = new StringBuilder(
                plural(count(Severity.ERROR), "error") + ", " + plural(count(Severity.WARNING), "warning"));
        if (!notShown.isEmpty()) {
            text.append(" (")
                    .append(plural(
                            notShown.values().stream()
                                    .mapToLong(Long::longValue)
                                    .sum(),
                            "repeat"))
                    .append(" not shown; see repeat-limit)");
        }
        if (accepted.get() > 0) {
            text.append(", ").append(accepted.get()).append(" accepted by the baseline");
        }
        for (Gap gap : ImmutableList.sortedCopyOf(Comparator.comparing(Gap::reason), notChecked.keySet())) {
            text.append("\n  not checked: ")
                    .append(plural(notChecked(gap).size(), "rule"))
                    .append(", because ")
                    .append(gap.reason());
        }
        return text.toString();
    }

    public static String plural(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
