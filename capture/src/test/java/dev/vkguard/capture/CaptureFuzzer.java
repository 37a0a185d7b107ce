package dev.vkguard.capture;

import dev.vkguard.capture.testing.Played;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.Reporter;
import dev.vkguard.core.report.TextFormat;

/** Jazzer's target: any bytes must give findings or a refusal, and never a fault in vkguard. */
public final class CaptureFuzzer {
    private CaptureFuzzer() {}

    public static void fuzzerTestOneInput(byte[] capture) {
        for (Report finding : Played.of(capture).findings()) {
            if (finding.vuid().equals(Reporter.INTERNAL_ERROR)) {
                throw new IllegalStateException(TextFormat.sentence(finding));
            }
        }
    }
}
