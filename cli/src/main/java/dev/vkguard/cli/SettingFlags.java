package dev.vkguard.cli;

import dev.vkguard.api.ReportFormat;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Settings as flags of a command. */
final class SettingFlags {
    private SettingFlags() {}

    /** Whether a {@code --format} flag, or without one the process's setting, asks for JSON. */
    static boolean wantsJson(@Nullable String flag) {
        Settings settings = flag == null ? Settings.ofProcess() : Settings.DEFAULTS.with("format", flag, "--format");
        return settings.get(Setting.FORMAT) == ReportFormat.JSON;
    }
}
