package dev.vkguard.cli.report;

import dev.vkguard.core.report.Fingerprint;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.Tally;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What checking one capture gave.
 *
 * @param findings those within the repeat limit, in the order of the calls
 * @param failure why the file could not be read to its end
 */
public record FileResult(
        String file,
        List<Report> findings,
        Tally tally,
        long calls,
        long callsNotChecked,
        long frames,
        Optional<String> failure) {
    /** The findings, with those that say the same but for their handles in one list. */
    Collection<List<Report>> repeats() {
        return findings.stream()
                .collect(Collectors.groupingBy(Fingerprint::of, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
