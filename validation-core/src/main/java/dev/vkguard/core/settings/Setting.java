package dev.vkguard.core.settings;

import dev.vkguard.api.BreadcrumbEvery;
import dev.vkguard.api.Driver;
import dev.vkguard.api.OnError;
import dev.vkguard.api.ReportFormat;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A setting, with how its text is read. */
public final class Setting<T> {
    public static final Setting<Driver> DRIVER = choice("driver", Driver.values());
    public static final Setting<OnError> ON_ERROR = choice("on-error", OnError.values());
    public static final Setting<ReportFormat> FORMAT = choice("format", ReportFormat.values());
    public static final Setting<Optional<Path>> LOG = file("log");
    public static final Setting<VuidPatterns> MUTE = new Setting<>("mute", "", VuidPatterns::parse);
    public static final Setting<Integer> REPEAT_LIMIT = new Setting<>("repeat-limit", "10", Setting::count);
    public static final Setting<Boolean> STACKS = choice("stacks", new Boolean[] {false, true});

    public static final Setting<Optional<Path>> PROFILE = file("profile");
    public static final Setting<Optional<Path>> BASELINE = file("baseline");
    public static final Setting<Boolean> HAZARDS = choice("hazards", new Boolean[] {true, false});
    public static final Setting<Boolean> BREADCRUMBS = choice("breadcrumbs", new Boolean[] {false, true});
    public static final Setting<BreadcrumbEvery> BREADCRUMB_EVERY =
            choice("breadcrumb-every", BreadcrumbEvery.values());
    public static final Setting<Integer> LOSE_DEVICE_AT = new Setting<>("lose-device-at", "0", Setting::count);
    public static final Setting<Optional<Path>> RECORD = file("record");

    public static final List<Setting<?>> ALL = List.of(
            DRIVER,
            PROFILE,
            ON_ERROR,
            FORMAT,
            LOG,
            MUTE,
            REPEAT_LIMIT,
            BASELINE,
            STACKS,
            HAZARDS,
            BREADCRUMBS,
            BREADCRUMB_EVERY,
            LOSE_DEVICE_AT,
            RECORD);

    private final String name;
    private final String fallback;
    private final Function<String, T> parser;

    private Setting(String name, String fallback, Function<String, T> parser) {
        this.name = name;
        this.fallback = fallback;
        this.parser = parser;
    }

    /** A setting with a fixed set of values, of which the first is the default. */
    private static <T> Setting<T> choice(String name, T[] values) {
        Map<String, T> byText = new LinkedHashMap<>();
        for (T value : values) {
            byText.put(String.valueOf(value).toLowerCase(Locale.ROOT), value);
        }
        return new Setting<>(name, String.valueOf(values[0]), text -> {
            T value = byText.get(text.toLowerCase(Locale.ROOT));
            if (value == null) {
                throw new IllegalArgumentException("the valid values are " + String.join(", ", byText.keySet()));
            }
            return value;
        });
    }

    private static Setting<Optional<Path>> file(String name) {
        return new Setting<>(name, "", text -> text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text)));
    }

    private static Integer count(String text) {
        if (!text.matches("\\d{1,9}")) {
            throw new IllegalArgumentException("it takes a whole number, or 0 for none");
        }
        return Integer.valueOf(text);
    }

    public String name() {
        return name;
    }

    T parse(@Nullable String text) {
        return parser.apply(text == null ? fallback : text.strip());
    }
}
