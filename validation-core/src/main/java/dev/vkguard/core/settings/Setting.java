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
    private static final Boolean[] OFF_BY_DEFAULT = {false, true};
    private static final Boolean[] ON_BY_DEFAULT = {true, false};

    public static final Setting<Driver> DRIVER =
            choice("driver", Driver.values(), "Where calls go after they are checked.");
    public static final Setting<Optional<Path>> PROFILE =
            file("profile", "A Vulkan Profiles JSON file that describes the device.");
    public static final Setting<OnError> ON_ERROR =
            choice("on-error", OnError.values(), "What happens to a call that breaks a rule.");
    public static final Setting<ReportFormat> FORMAT =
            choice("format", ReportFormat.values(), "How findings are written.");
    public static final Setting<Optional<Path>> LOG = file("log", "A file for the findings.");
    public static final Setting<VuidPatterns> MUTE =
            new Setting<>("mute", "PATTERNS", "", VuidPatterns::parse, "VUIDs to ignore, with * and ? as wildcards.");
    public static final Setting<Integer> REPEAT_LIMIT =
            count("repeat-limit", "10", "How many findings of each VUID are shown; 0 for all.");
    public static final Setting<Optional<Path>> BASELINE = file("baseline", "A file of accepted findings.");
    public static final Setting<Boolean> STACKS =
            choice("stacks", OFF_BY_DEFAULT, "Keep where each command was recorded and each object created.");
    public static final Setting<Boolean> HAZARDS = choice("hazards", ON_BY_DEFAULT, "Look for missing barriers.");
    public static final Setting<Boolean> BREADCRUMBS =
            choice("breadcrumbs", OFF_BY_DEFAULT, "Write markers that show where a lost device stopped.");
    public static final Setting<BreadcrumbEvery> BREADCRUMB_EVERY =
            choice("breadcrumb-every", BreadcrumbEvery.values(), "How fine the breadcrumbs are.");
    public static final Setting<Integer> LOSE_DEVICE_AT =
            count("lose-device-at", "0", "The emulator loses the device at its N-th command; 0 for never.");
    public static final Setting<Optional<Path>> RECORD = file("record", "A file to write the command stream to.");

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
    private final String label;
    private final String fallback;
    private final Function<String, T> parser;
    private final String purpose;

    private Setting(String name, String label, String fallback, Function<String, T> parser, String purpose) {
        this.name = name;
        this.label = label;
        this.fallback = fallback;
        this.parser = parser;
        this.purpose = purpose;
    }

    /** A setting with a fixed set of values, of which the first is the default. */
    private static <T> Setting<T> choice(String name, T[] values, String purpose) {
        Map<String, T> byText = new LinkedHashMap<>();
        for (T value : values) {
            byText.put(String.valueOf(value).toLowerCase(Locale.ROOT), value);
        }
        Function<String, T> parser = text -> {
            T value = byText.get(text.toLowerCase(Locale.ROOT));
            if (value == null) {
                throw new IllegalArgumentException("the valid values are " + String.join(", ", byText.keySet()));
            }
            return value;
        };
        return new Setting<>(name, String.join("|", byText.keySet()), String.valueOf(values[0]), parser, purpose);
    }

    private static Setting<Optional<Path>> file(String name, String purpose) {
        return new Setting<>(
                name, "FILE", "", text -> text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text)), purpose);
    }

    private static Setting<Integer> count(String name, String fallback, String purpose) {
        return new Setting<>(name, "N", fallback, Setting::count, purpose);
    }

    private static Integer count(String text) {
        if (!text.matches("\\d{1,18}")) {
            throw new IllegalArgumentException("it takes a whole number from 0 up");
        }
        return (int) Math.min(Integer.MAX_VALUE, Long.parseLong(text));
    }

    public String name() {
        return name;
    }

    /** What stands for the value in a usage text: the choices with the default first, or a word such as {@code FILE}. */
    public String label() {
        return label;
    }

    public String purpose() {
        return purpose;
    }

    public boolean isSwitch() {
        return parse(null) instanceof Boolean;
    }

    T parse(@Nullable String text) {
        return parser.apply(text == null ? fallback : text.strip());
    }
}
