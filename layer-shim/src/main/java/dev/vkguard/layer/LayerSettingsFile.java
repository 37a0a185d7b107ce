package dev.vkguard.layer;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.vkguard.api.Severity;
import dev.vkguard.core.report.FileErrors;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.text.TextInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a {@code vk_layer_settings.txt}, written for the Khronos layer, asks of vkguard. Other keys are left alone. */
public final class LayerSettingsFile {
    private static final String NAME = "vk_layer_settings.txt";
    private static final String PREFIX = "khronos_validation.";

    private @Nullable Path path;
    private Settings settings = Settings.DEFAULTS;
    private Set<Severity> severities = EnumSet.allOf(Severity.class);
    private boolean standardOutput;
    private boolean limited = true;

    private LayerSettingsFile() {}

    static LayerSettingsFile none() {
        return new LayerSettingsFile();
    }

    /** Reads the file that {@code VK_LAYER_SETTINGS_PATH} names, or the working directory's, or the user's. */
    static LayerSettingsFile find(Map<String, String> variables, Path workingDirectory) {
        List<Path> places = new ArrayList<>();
        String named = variables.getOrDefault("VK_LAYER_SETTINGS_PATH", "");
        if (!named.isEmpty()) {
            Path place = workingDirectory.resolve(named);
            places.add(Files.isDirectory(place) ? place.resolve(NAME) : place);
        }
        places.add(workingDirectory.resolve(NAME));
        String data = variables.getOrDefault("XDG_DATA_HOME", "");
        if (!data.isEmpty() || variables.containsKey("HOME")) {
            places.add(Path.of(
                    data.isEmpty() ? variables.get("HOME") + "/.local/share" : data, "vulkan", "settings.d", NAME));
        }
        for (Path place : places) {
            if (Files.isRegularFile(place)) {
                return read(place);
            }
        }
        return none();
    }

    static LayerSettingsFile read(Path path) {
        List<String> lines;
        try {
            lines = TextInput.read(path).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + path + ": " + FileErrors.cause(e), e);
        }
        LayerSettingsFile file = new LayerSettingsFile();
        file.path = path;
        for (int i = 0; i < lines.size(); i++) {
            List<String> sides = Splitter.on('=')
                    .limit(2)
                    .trimResults()
                    .splitToList(lines.get(i).split("#", -1)[0]);
            String key = sides.get(0).toLowerCase(Locale.ROOT);
            if (sides.size() == 2 && key.startsWith(PREFIX) && !sides.get(1).isEmpty()) {
                String value = CharMatcher.is('"').trimFrom(sides.get(1));
                file.apply(key.substring(PREFIX.length()), value, key + " in " + path + ", line " + (i + 1) + ",");
            }
        }
        if (!file.limited) {
            file.settings = file.settings.with(Setting.REPEAT_LIMIT, 0);
        }
        return file;
    }

    private void apply(String key, String value, String origin) {
        switch (key) {
            case "message_id_filter" -> settings = settings.with(Setting.MUTE.name(), value.replace('"', ' '), origin);
            case "duplicate_message_limit" -> settings = settings.with(Setting.REPEAT_LIMIT.name(), value, origin);
            case "enable_message_limit" -> limited = !value.equalsIgnoreCase("false");
            case "report_flags" -> severities = severities(value, origin);
            case "log_filename" -> {
                standardOutput = value.equals("stdout");
                settings = settings.with(
                        Setting.LOG.name(), standardOutput || value.equals("stderr") ? "" : value, origin);
            }
            default -> {}
        }
    }

    private static Set<Severity> severities(String flags, String origin) {
        Set<Severity> chosen = EnumSet.noneOf(Severity.class);
        for (String flag : Splitter.on(CharMatcher.anyOf(",;|"))
                .trimResults()
                .omitEmptyStrings()
                .split(flags)) {
            switch (flag.toLowerCase(Locale.ROOT)) {
                case "error" -> chosen.add(Severity.ERROR);
                case "warn", "warning" -> chosen.add(Severity.WARNING);
                case "info" -> chosen.add(Severity.INFO);
                // vkguard has no findings of these kinds.
                case "perf", "debug", "verbose" -> {}
                default ->
                    throw new IllegalArgumentException(
                            origin + " has \"" + flag + "\", but the valid values are error, warn, perf, info, debug");
            }
        }
        return chosen;
    }

    Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    Settings settings() {
        return settings;
    }

    /** Whether findings of a severity go to the log. Listeners and the counts get them all the same. */
    boolean logs(Severity severity) {
        return severities.contains(severity);
    }

    boolean logsToStandardOutput() {
        return standardOutput;
    }
}
