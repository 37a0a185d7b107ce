package dev.vkguard.core.settings;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.StringTokenizer;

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

    /** Reads the agent's {@code name=value,name=value}. The list of {@code mute} goes on until the next name. */
    public static Settings ofAgent(String arguments) {
        Settings settings = DEFAULTS;
        boolean inList = false;
        for (StringTokenizer items = new StringTokenizer(arguments, ","); items.hasMoreTokens(); ) {
            String item = items.nextToken();
            int equals = item.indexOf('=');
            String name = (equals < 0 ? item : item.substring(0, equals)).strip();
            inList = equals < 0 ? inList : name.equalsIgnoreCase(Setting.MUTE.name());
            if (inList) {
                settings = settings.with(Setting.MUTE, settings.text(Setting.MUTE) + "," + item.substring(equals + 1));
            } else if (equals < 0) {
                throw new IllegalArgumentException("the agent argument \"" + name
                        + "\" has no value; write name=value, with a name of " + names());
            } else {
                settings = settings.with(name, item.substring(equals + 1), "the agent argument " + name);
            }
        }
        return settings;
    }

    /** These settings as the variables that give them to another process, in any working directory. */
    public Map<String, String> asVariables() {
        Map<String, String> variables = new HashMap<>();
        texts.forEach((setting, text) -> variables.put(
                VARIABLE_PREFIX + setting.name().toUpperCase(Locale.ROOT).replace('-', '_'),
                get(setting) instanceof Optional<?> file && file.orElse(null) instanceof Path path
                        ? path.toAbsolutePath().toString()
                        : text));
        return variables;
    }

    private static String names() {
        return Setting.ALL.stream().map(Setting::name).collect(joining(", "));
    }

    private static Setting<?> named(String name, String origin) {
        String wanted = name.toLowerCase(Locale.ROOT).replace('_', '-');
        for (Setting<?> setting : Setting.ALL) {
            if (setting.name().equals(wanted)) {
                return setting;
            }
        }
        throw new IllegalArgumentException(origin + " names no vkguard setting; the valid names are " + names());
    }

    /**
     * These settings with one changed.
     *
     * @param origin where the user gave it, for the error message
     * @throws IllegalArgumentException if the name or the value is unknown
     */
    public Settings with(String name, String text, String origin) {
        Setting<?> setting = named(name, origin);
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
