package dev.vkguard.core.report;

import dev.vkguard.api.Finding;
import java.util.regex.Pattern;

/** What stays the same of a finding from one run of a program to the next: all but handles, addresses and positions. */
public record Fingerprint(String vuid, String command, String message) {
    private static final Pattern CHANGING = Pattern.compile(
            // A name in quotes is kept as it is, whatever it looks like.
            "(\"[^\"]*\")|0x\\p{XDigit}+|\\b(?:call|frame|block|submit|batch|line) #?\\d+|\\.(?:java|kt|scala):\\d+");

    public static Fingerprint of(Finding finding) {
        return of(finding.vuid(), finding.command(), finding.message());
    }

    public static Fingerprint of(String vuid, String command, String message) {
        return new Fingerprint(
                vuid, command, CHANGING.matcher(message).replaceAll(match -> match.group(1) == null ? "#" : "$1"));
    }
}
