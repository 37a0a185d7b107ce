package dev.vkguard.junit;

import dev.vkguard.api.Finding;
import dev.vkguard.api.Severity;
import dev.vkguard.core.report.Tally;
import java.util.ArrayList;
import java.util.List;

/** Turns a test's findings into its failure. */
final class Verdict {
    private static final int MAX_SHOWN = 20;

    private Verdict() {}

    /**
     * Throws if there is an error that was not expected, or an expected finding is missing.
     *
     * @param abandoned whether the test ended early, so that it may not have come to what it expects
     */
    static void check(List<Finding> findings, List<String> expected, boolean abandoned) {
        List<Finding> errors = findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR && !expected.contains(finding.vuid()))
                .toList();
        List<String> problems = new ArrayList<>();
        for (String vuid : expected) {
            if (!abandoned
                    && findings.stream().noneMatch(finding -> finding.vuid().equals(vuid))) {
                problems.add("expected " + vuid + ", but vkguard did not report it");
            }
        }
        if (!errors.isEmpty()) {
            problems.add("vkguard found " + Tally.plural(errors.size(), "error")
                    + (errors.size() > MAX_SHOWN ? "; the first " + MAX_SHOWN + " are:" : ":"));
            errors.stream().limit(MAX_SHOWN).forEach(error -> problems.add(error.toString()));
        }
        if (!problems.isEmpty()) {
            throw failure(String.join("\n", problems), errors);
        }
    }

    /** The stack is the call sites, so that an IDE jumps to the call and not into the extension. */
    private static AssertionError failure(String message, List<Finding> errors) {
        AssertionError failure = new AssertionError(message);
        StackTraceElement[] sites = errors.stream()
                .flatMap(error -> error.callSite().stream())
                .distinct()
                .limit(MAX_SHOWN)
                .toArray(StackTraceElement[]::new);
        if (sites.length > 0) {
            failure.setStackTrace(sites);
        }
        return failure;
    }
}
