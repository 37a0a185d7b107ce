package dev.vkguard.core.settings;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/** Values for the {@link Setting}s. Each is checked when it is given, so a mistake shows before any work is done. */
public final class Settings {
    public static final Settings DEFAULTS = new Settings(Map.of());

    private static final String PROPERTY_PREFIX = "vkguard.";
    private static final String VARIABLE_PREFIX = "VKGUARD_";

    private final Map<Setting<?>, String> texts;

    private Settings(Map<Setting<?>, String> texts) {
        this.texts = texts;
    }

    /** The settings of this process: its variables, overridden by its system properties. */
    public static Settings ofProcess() {
        return of(System.getenv(), System.getProperties());
    }

    public static Settings of(Map<String, String> variables, Properties properties) {
        Settings settings = DEFAULTS;
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            if (variable.getKey().startsWith(VARIABLE_PREFIX)
                    && !variable.getValue().isEmpty()) {
                String name = variable.getKey().substring(VARIABLE_PREFIX.length());
                settings = settings.with(name, variable.getValue(), "the variable " + variable.getKey());
            }
        }
        for (String key : properties.stringPropertyNames()) {
            if (key.startsWith(PROPERTY_PREFIX)) {
                String name = key.substring(PROPERTY_PREFIX.length());
                settings = settings.with(name, properties.getProperty(key), "the system property " + key);
            }
        }
        return settings;
    }

    /**
     * These settings with one changed.
     *
     * @param origin where the user gave it, for the error message
     * @throws IllegalArgumentException if the name or the value is unknown
     */
    public Settings with(String name, String text, String origin) {
        String wanted = name.toLowerCase(Locale.ROOT).replace('_', '-');
        Setting<?> setting = Setting.ALL.stream()
                .filter(candidate -> candidate.name().equals(wanted))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException(origin + " names no vkguard setting; the valid names are "
                                + Setting.ALL.stream().map(Setting::name).collect(joining(", "))));
        try {
            setting.parse(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(origin + " is \"" + text + "\", but " + e.getMessage(), e);
        }
        Map<Setting<?>, String> changed = new HashMap<>(texts);
        changed.put(setting, text);
        return new Settings(changed);
    }

    public Settings with(Setting<?> setting, Object value) {
        return with(setting.name(), value.toString(), "the setting " + setting.name());
    }

    /** These settings, with those that the others give in their place. */
    public Settings overriddenBy(Settings others) {
        Map<Setting<?>, String> merged = new HashMap<>(texts);
        merged.putAll(others.texts);
        return new Settings(merged);
    }

    public <T> T get(Setting<T> setting) {
        return setting.parse(texts.get(setting));
    }

    /** A setting's value as it was given, or an empty string. */
    public String text(Setting<?> setting) {
        return texts.getOrDefault(setting, "");
    }
}
