package dev.vkguard.cli.released;

import static dev.vkguard.cli.testing.Ran.vkguard;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.MoreCollectors;
import dev.vkguard.VkGuard;
import dev.vkguard.cli.Main;
import dev.vkguard.cli.testing.Ran;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** The released flags, settings and exit statuses. {@code RunIT} and {@code AgentIT} have the statuses of live programs. */
class ReleasedCommandLineTest {
    @TempDir
    Path folder;

    @Test
    void keepsEveryFlag() throws IOException {
        CommandLine main = new CommandLine(Main.class);
        Set<String> flags = new TreeSet<>();
        for (CommandLine command :
                Iterables.concat(List.of(main), main.getSubcommands().values())) {
            command.getCommandSpec()
                    .optionsMap()
                    .forEach(
                            (flag, option) -> flags.add(command.getCommandSpec().qualifiedName() + " " + flag
                                    + (option.arity().max() > 0 ? " VALUE" : "")));
        }
        Released.assertKept("flags.txt", flags);
    }

    /** The first value is the default, where there is one. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            driver,           true,  system emulator
            profile,          false, gpu.json
            on-error,         true,  report skip abort
            format,           true,  text json
            log,              false, findings.txt
            mute,             false, VUID-*-0011?;0x7c54445e
            repeat-limit,     true,  10 0
            baseline,         false, known.jsonl
            stacks,           true,  false true
            hazards,          true,  true false
            breadcrumbs,      true,  false true
            breadcrumb-every, true,  command label
            lose-device-at,   true,  0 7
            record,           false, calls.jsonl
            """)
    void keepsEverySettingInEveryForm(String name, boolean hasDefault, String values) {
        Setting<?> setting =
                Setting.ALL.stream().filter(each -> each.name().equals(name)).collect(MoreCollectors.onlyElement());
        List<String> texts = Splitter.on(' ').splitToList(values);
        for (String text : texts) {
            Properties properties = new Properties();
            properties.setProperty("vkguard." + name, text);
            String variable = "VKGUARD_" + name.toUpperCase(Locale.ROOT).replace('-', '_');
            VkGuard.builder().set(name, text);
            assertThat(List.of(
                            Settings.of(Map.of(), properties),
                            Settings.of(Map.of(variable, text), new Properties()),
                            Settings.ofAgent(name + "=" + text)))
                    .allSatisfy(settings -> assertThat(settings.text(setting)).endsWith(text));
        }
        if (hasDefault) {
            assertThat(String.valueOf(Settings.DEFAULTS.get(setting))).isEqualToIgnoringCase(texts.get(0));
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            0, --help
            0, -V
            2, no-such-command
            0, rules 00116
            0, rules --format json no-such-id
            2, rules --format=html
            0, explain --format=json VUID-vkCmdCopyBuffer-size-00116
            2, explain no-such-id
            0, demo --log OUT
            2, demo --driver=none
            2, run
            2, check
            2, check OUT
            2, check --no-such-flag RECORDING
            2, check --profile-overrides RECORDING
            2, check --record OUT RECORDING
            1, check RECORDING
            1, check --on-error skip --stacks --repeat-limit 1 RECORDING
            1, check --format text -o OUT RECORDING
            1, check --format json --log OUT RECORDING
            1, check --format sarif --output OUT RECORDING
            1, check --format junit RECORDING
            1, check --format html RECORDING
            0, check --mute * RECORDING
            1, check --mute VUID-* RECORDING
            0, check --mute VUID-* --hazards=false RECORDING
            0, check --write-baseline OUT RECORDING
            """)
    void keepsEveryExitStatus(int status, String line) {
        Map<String, Object> files = Map.of("RECORDING", Released.file("recording.jsonl"), "OUT", folder.resolve("out"));
        Ran ran = vkguard(Splitter.on(' ')
                .splitToStream(line)
                .map(word -> files.getOrDefault(word, word))
                .toArray());
        assertThat(ran.status()).as(ran.err()).isEqualTo(status);
    }
}
