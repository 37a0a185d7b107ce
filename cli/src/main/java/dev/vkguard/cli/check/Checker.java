package dev.vkguard.cli.check;

import dev.vkguard.capture.Captures;
import dev.vkguard.capture.play.Playback;
import dev.vkguard.capture.play.ProfileFacts;
import dev.vkguard.cli.report.FileResult;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.object.Source;
import dev.vkguard.core.report.Baseline;
import dev.vkguard.core.report.FileErrors;
import dev.vkguard.core.report.Fingerprint;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.Reporter;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.rules.AllRules;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** Checks one capture at a time on the calling thread, each with an engine of its own. Thread-safe. */
final class Checker {
    private final Settings settings;

    private final Baseline baseline;
    private final Optional<ProfileFacts> profile;
    private final boolean keepsFingerprints;
    private final Set<Fingerprint> fingerprints = ConcurrentHashMap.newKeySet();

    Checker(Settings settings, Optional<ProfileFacts> profile, boolean keepsFingerprints) {
        this.settings = settings;
        this.profile = profile;
        this.keepsFingerprints = keepsFingerprints;
        baseline = Baseline.of(settings);
    }

    /** Every distinct finding so far, if they are kept. */
    Set<Fingerprint> fingerprints() {
        return fingerprints;
    }

    /** Checks a capture, whose bytes pass through a watcher. Never throws. */
    FileResult check(Input input, UnaryOperator<InputStream> watcher) {
        List<Report> findings = new ArrayList<>();
        Reporter reporter = new Reporter(settings, baseline);
        reporter.addListener(findings::add);
        if (keepsFingerprints) {
            reporter.setAuditor(finding -> fingerprints.add(Fingerprint.of(finding)));
        }
        try (Playback playback = new Playback(input.name(), source -> engine(reporter, source))) {
            profile.ifPresent(playback::setProfile);
            Optional<String> failure = play(input, watcher, playback);
            return new FileResult(
                    input.name(),
                    findings,
                    reporter.tally(),
                    playback.calls(),
                    playback.callsNotChecked(),
                    playback.frames().ended(),
                    failure);
        }
    }

    private Engine engine(Reporter reporter, Source source) {
        return new Engine(AllRules.BOOK, settings, reporter, source);
    }

    private Optional<String> play(Input input, UnaryOperator<InputStream> watcher, Playback playback) {
        try (InputStream in = watcher.apply(input.open())) {
            Captures.play(in, input.path(), playback);
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(FileErrors.cause(e));
        } catch (OutOfMemoryError e) {
            return Optional.of("block " + playback.position() + ": out of memory; give Java a larger heap with -Xmx");
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            // One file must not stop the others, even through a bug in vkguard.
            return Optional.of("block " + playback.position() + ": " + Reporter.INTERNAL_ERROR + ": " + e);
        }
    }
}
