package dev.vkguard.cli.report;

import dev.vkguard.api.Severity;
import dev.vkguard.core.report.Tally;

/** The sum of the files that were checked. */
public final class Totals {
    private final Tally tally = new Tally();
    private long files;
    private long unreadable;
    private long calls;
    private long callsNotChecked;
    private long frames;

    public void add(FileResult result) {
        tally.addAll(result.tally());
        files++;
        unreadable += result.failure().isPresent() ? 1 : 0;
        calls += result.calls();
        callsNotChecked += result.callsNotChecked();
        frames += result.frames();
    }

    public boolean anyUnreadable() {
        return unreadable > 0;
    }

    public boolean anyErrors() {
        return tally.count(Severity.ERROR) > 0;
    }

    /** What was checked on one line, then a line for each thing that could not be. */
    public String summary() {
        StringBuilder text = new StringBuilder("checked " + Tally.plural(calls - callsNotChecked, "call"));
        text.append(frames == 0 ? "" : " and " + Tally.plural(frames, "frame"))
                .append(" in ")
                .append(Tally.plural(files, "file"))
                .append(": ")
                .append(tally.summary());
        if (callsNotChecked > 0) {
            text.append("\n  not checked: " + Tally.plural(callsNotChecked, "call") + " that could not be read whole");
        }
        if (unreadable > 0) {
            text.append("\n  not checked to the end: " + Tally.plural(unreadable, "file") + " that could not be read");
        }
        return text.toString();
    }
}
