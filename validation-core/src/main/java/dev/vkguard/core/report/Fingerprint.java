package dev.vkguard.core.report;

import dev.vkguard.api.Finding;
import java.util.regex.Pattern;

/** What stays the same of a finding from one run of a program to the next: all but handles, addresses and positions. */
public record Fingerprint(String vuid, String command, String message) {
    /**
     * A name in quotes, which is kept whatever it looks like; a handle or an address; where an earlier call was made; or
     * where an object was created.
     */
    private static final Pattern CHANGING =
            Pattern.compile("(\"[^\"]*\")|(0x\\p{XDigit}+)| at (?:call \\d+|[^\\s:]+:-?\\d+)"
                    + "| \\(created (?:by call \\d+|at [^()]*\\([^()]*\\))\\)");

    public static Fingerprint of(Finding finding) {
        return of(finding.vuid(), finding.command(), finding.message());
    }

    public static Fingerprint of(String vuid, String command, String message) {
        return new Fingerprint(
                vuid, command, CHANGING.matcher(message).replaceAll(match -> match.group(2) == null ? "$1" : "#"));
    }
}
