package dev.vkguard.cli;

import com.google.common.collect.ObjectArrays;
import dev.vkguard.api.ReportFormat;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command a flag for each setting. */
public final class SettingOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
        for (Setting<?> setting : Setting.ALL) {
            command.addOption(option(setting).build());
        }
        return command;
    }

    /** The flag of a setting, which may have other names too. */
    public static OptionSpec.Builder option(Setting<?> setting, String... otherNames) {
        return OptionSpec.builder(ObjectArrays.concat(flag(setting), otherNames))
                .type(String.class)
                .paramLabel(setting.label())
                .description(setting.purpose())
                .preprocessor((rest, command, flag, state) -> setting.isSwitch() && implyTrue(rest, state));
    }

    public static String flag(Setting<?> setting) {
        return "--" + setting.name();
    }

    /** Lets a switch stand by itself in front of the name of a file or a program. */
    private static boolean implyTrue(Stack<String> rest, Map<String, Object> state) {
        boolean attached = "=".equals(state.get("separator"));
        if (!attached && (rest.isEmpty() || !rest.peek().matches("(?i)true|false"))) {
            rest.push("true");
        }
        return false;
    }

    /** What a setting's flag says. Of a repeated flag the last counts, but all of {@code --mute} do. */
    public static Optional<String> given(CommandSpec command, Setting<?> setting) {
        List<String> values = command.findOption(flag(setting)).stringValues();
        return values.stream().reduce((earlier, later) -> setting == Setting.MUTE ? earlier + "," + later : later);
    }

    /** The settings that the flags give. */
    public static Settings given(CommandSpec command) {
        Settings settings = Settings.DEFAULTS;
        for (Setting<?> setting : Setting.ALL) {
            Optional<String> text = given(command, setting);
            if (text.isPresent()) {
                settings = settings.with(setting.name(), text.get(), flag(setting));
            }
        }
        return settings;
    }

    /** Whether a {@code --format} flag, or without one the process's setting, asks for JSON. */
    static boolean wantsJson(@Nullable String flag) {
        Settings settings = flag == null ? Settings.ofProcess() : Settings.DEFAULTS.with("format", flag, "--format");
        return settings.get(Setting.FORMAT) == ReportFormat.JSON;
    }
}
