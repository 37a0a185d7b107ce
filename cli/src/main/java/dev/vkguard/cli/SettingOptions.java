package dev.vkguard.cli;

import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import java.util.List;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command a flag for each setting. */
public final class SettingOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
        for (Setting<?> setting : Setting.ALL) {
            command.addOption(OptionSpec.builder("--" + setting.name())
                    .type(List.class)
                    .auxiliaryTypes(String.class)
                    .paramLabel(setting.label())
                    .description(setting.purpose())
                    .arity(setting.isSwitch() ? "0..1" : "1")
                    .fallbackValue("true")
                    .build());
        }
        return command;
    }

    /** The settings that the flags give. Of a repeated flag the last counts, but all of {@code --mute} do. */
    public static Settings given(CommandSpec command) {
        Settings settings = Settings.DEFAULTS;
        for (Setting<?> setting : Setting.ALL) {
            String flag = "--" + setting.name();
            List<String> values = command.findOption(flag).getValue();
            if (values != null && !values.isEmpty()) {
                settings = settings.with(
                        setting.name(),
                        setting == Setting.MUTE ? String.join(",", values) : values.get(values.size() - 1),
                        flag);
            }
        }
        return settings;
    }
}
