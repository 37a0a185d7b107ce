package dev.vkguard.core.report;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.api.Severity;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.settings.VuidPatterns;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Applies {@code mute}, {@code baseline} and {@code repeat-limit}, and hands the remaining findings to the listeners. Thread-safe. */
public final class Reporter {
    /** The id under which vkguard reports its own faults. */
    public static final String INTERNAL_ERROR = "VKGUARD-internal-error";

    public static final String LISTENER_FAILED = "VKGUARD-listener-failed";

    private final VuidPatterns muted;
    private final int repeatLimit;
    private final Map<String, AtomicLong> repeats = new ConcurrentHashMap<>();
    private final List<Consumer<? super Report>> listeners = new CopyOnWriteArrayList<>();
    private final Tally tally = new Tally();
    private final AtomicBoolean listenerFailed = new AtomicBoolean();

    private final Baseline baseline;
    private volatile @Nullable Consumer<Report> auditor;

    /**
     * Reads the baseline that the settings name.
     *
     * @throws IllegalArgumentException if it cannot be used
     */
    public Reporter(Settings settings) {
        this(settings, Baseline.of(settings));
    }

    public Reporter(Settings settings, Baseline baseline) {
        this.baseline = baseline;
        muted = settings.get(Setting.MUTE);
        repeatLimit = settings.get(Setting.REPEAT_LIMIT);
    }

    public void addListener(Consumer<? super Report> listener) {
        listeners.add(listener);
    }

    /** Sets what is told of every finding that is not muted, whatever the baseline and the repeat limit. */
    public void setAuditor(Consumer<Report> everyFinding) {
        auditor = everyFinding;
    }

    public Tally tally() {
        return tally;
    }

    /** Reports a finding, which is only built if it is shown. Returns false if it is muted or in the baseline. */
    @CanIgnoreReturnValue
    public boolean report(String vuid, Severity severity, Supplier<Report> finding) {
        if (muted.matches(vuid)) {
            return false;
        }
        Consumer<Report> everyFinding = auditor;
        if (everyFinding != null) {
            everyFinding.accept(finding.get());
        }
        if (baseline.accepts(vuid, finding)) {
            tally.addAccepted();
            return false;
        }
        long seen = repeats.computeIfAbsent(vuid, unused -> new AtomicLong()).incrementAndGet();
        boolean shown = repeatLimit == 0 || seen <= repeatLimit;
        tally.add(vuid, severity, shown);
        if (shown) {
            deliver(finding.get());
        }
        return true;
    }

    public void report(Report report) {
        report(report.vuid(), report.severity(), () -> report);
    }

    private void deliver(Report report) {
        Throwable fault = null;
        for (Consumer<? super Report> listener : listeners) {
            try {
                listener.accept(report);
            } catch (Throwable thrown) {
                // It cannot reach the program through native code, and must not keep the finding from the others.
                fault = thrown;
            }
        }
        if (fault != null && !listenerFailed.getAndSet(true)) {
            report(Report.of(LISTENER_FAILED, Severity.WARNING, "a listener threw " + fault, report.origin()));
        }
    }
}
