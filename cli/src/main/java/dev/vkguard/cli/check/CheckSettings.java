package dev.vkguard.cli.check;

import dev.vkguard.cli.SettingOptions;
import dev.vkguard.cli.report.OutputFormat;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;

/** The settings of {@code check}: the process's, overridden by flags. It has more formats than a live program. */
record CheckSettings(Settings settings, OutputFormat format) {
    private static final String FORMAT_VARIABLE = "VKGUARD_FORMAT";
    private static final String FORMAT_PROPERTY = "vkguard.format";

    /** The flags that {@code --help} shows. The other settings are about a live program, and are accepted and unused. */
    private static final Map<Setting<?>, List<String>> HELP = Map.of(
            Setting.FORMAT, List.of("FORMAT", "text (the default), json, sarif, junit or html."),
            Setting.LOG, List.of("FILE", "Write the report here and not to standard output."),
            Setting.MUTE, List.of("VUIDS", "Ids or patterns to leave out, separated by commas."),
            Setting.REPEAT_LIMIT, List.of("N", "Findings to show for each VUID and file: 10 by default, 0 for all."),
            Setting.BASELINE, List.of("FILE", "Accept the findings in this file, so that only new ones count."),
            Setting.PROFILE, List.of("FILE", "A Vulkan Profiles file with the device facts that a capture lacks."),
            Setting.HAZARDS, List.of("BOOL", "Look for synchronization hazards: true (the default) or false."));

    /** Gives a command a flag for each setting. */
    static final class Flags implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            for (Setting<?> setting : Setting.ALL) {
                List<String> help = HELP.getOrDefault(setting, List.of("VALUE", ""));
                String[] otherNames = setting == Setting.LOG ? new String[] {"--output", "-o"} : new String[0];
                command.addOption(SettingOptions.option(setting, otherNames)
                        .paramLabel(help.get(0))
                        .description(help.get(1))
                        .hidden(!HELP.containsKey(setting))
                        .build());
            }
            return command;
        }
    }

    static CheckSettings of(CommandSpec command) {
        Map<String, String> variables = new HashMap<>(System.getenv());
        Properties properties = new Properties();
        properties.putAll(System.getProperties());
        OutputFormat format = OutputFormat.TEXT;
        format = format(variables.remove(FORMAT_VARIABLE), "the variable " + FORMAT_VARIABLE, format);
        format = format(properties.remove(FORMAT_PROPERTY), "the system property " + FORMAT_PROPERTY, format);
        Settings settings = Settings.of(variables, properties);
        for (Setting<?> setting : Setting.ALL) {
            String flag = SettingOptions.flag(setting);
            String text = SettingOptions.given(command, setting).orElse(null);
            if (text == null) {
                continue;
            }
            if (setting == Setting.RECORD) {
                throw new IllegalArgumentException(flag + " is for a running program; give it to `vkguard run`");
            } else if (setting == Setting.FORMAT) {
                format = OutputFormat.parse(text, flag);
            } else {
                settings = settings.with(setting.name(), text, flag);
            }
        }
        return new CheckSettings(settings, format);
    }

    private static OutputFormat format(@Nullable Object given, String origin, OutputFormat otherwise) {
        return given == null || given.equals("") ? otherwise : OutputFormat.parse(given.toString(), origin);
    }
}
