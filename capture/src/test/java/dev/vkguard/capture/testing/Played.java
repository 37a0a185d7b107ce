package dev.vkguard.capture.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.capture.Captures;
import dev.vkguard.capture.play.Playback;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.Reporter;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.rules.AllRules;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What playing a capture under all rules gave. */
public record Played(
        List<Report> findings,
        long calls,
        long frames,
        ObjectRegistry objects,
        @Nullable String failure) {
    public static Played of(byte[] capture) {
        return of(capture, null, playback -> {});
    }

    public static Played of(String capture) {
        return of(capture.getBytes(UTF_8));
    }

    public static Played of(Path file) throws IOException {
        return play(Files.newInputStream(file), file, playback -> {});
    }

    public static Played of(byte[] capture, @Nullable Path path, Consumer<Playback> setUp) {
        return play(new ByteArrayInputStream(capture), path, setUp);
    }

    private static Played play(InputStream capture, @Nullable Path path, Consumer<Playback> setUp) {
        List<Report> findings = new ArrayList<>();
        Settings settings = Settings.DEFAULTS.with(Setting.REPEAT_LIMIT, 0);
        Reporter reporter = new Reporter(settings);
        reporter.addListener(findings::add);
        try (Playback playback =
                new Playback("test", source -> new Engine(AllRules.BOOK, settings, reporter, source))) {
            setUp.accept(playback);
            String failure = null;
            try {
                Captures.play(capture, path, playback);
            } catch (IOException e) {
                failure = e.getMessage();
            }
            return new Played(
                    findings,
                    playback.calls(),
                    playback.frames().ended(),
                    playback.engine().objects(),
                    failure);
        }
    }

    /** The ids of the findings, in a capture that must have been read to its end. */
    public List<String> ids() {
        assertThat(failure).isNull();
        return findings.stream().map(Report::vuid).toList();
    }
}
