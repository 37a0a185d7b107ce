package dev.vkguard.core.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkguard.api.Driver;
import dev.vkguard.api.OnError;
import dev.vkguard.core.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

/** Reads settings in each of the forms that users give them in. */
class SettingsTest {
    @Test
    void readsTheAgentsArgumentsWithAListAmongThem() {
        Settings settings = Settings.ofAgent("driver=emulator,mute=VUID-a,*-b, on-error = Skip,");
        assertThat(settings.get(Setting.DRIVER)).isEqualTo(Driver.EMULATOR);
        assertThat(settings.get(Setting.ON_ERROR)).isEqualTo(OnError.SKIP);
        assertThat(List.of("VUID-a", "VUID-b", "VUID-c"))
                .filteredOn(settings.get(Setting.MUTE)::matches)
                .containsExactly("VUID-a", "VUID-b");
    }

    @Test
    void refusesAnAgentArgumentWithoutAValue() {
        assertThatThrownBy(() -> Settings.ofAgent("log=a.txt,stacks"))
                .hasMessageContainingAll("\"stacks\"", "name=value");
    }

    @Test
    void letsAPropertyOverrideAVariable() {
        Properties properties = new Properties();
        properties.setProperty("vkguard.repeat-limit", "2");
        Settings settings =
                Settings.of(Map.of("VKGUARD_REPEAT_LIMIT", "1", "VKGUARD_ON_ERROR", "abort", "PATH", "x"), properties);
        assertThat(settings.get(Setting.REPEAT_LIMIT)).isEqualTo(2);
        assertThat(settings.get(Setting.ON_ERROR)).isEqualTo(OnError.ABORT);
    }

    @Test
    void namesAnUnknownVariableAndTheValidNames() {
        assertThatThrownBy(() -> Settings.of(Map.of("VKGUARD_COLOUR", "red"), new Properties()))
                .hasMessageContainingAll("VKGUARD_COLOUR", "on-error");
    }

    @Test
    void reachesAnotherProcessThroughVariables() {
        Settings given = Settings.ofAgent("on-error=skip,log=here.txt");
        Settings arrived = Settings.of(given.asVariables(), new Properties());
        assertThat(arrived.get(Setting.ON_ERROR)).isEqualTo(OnError.SKIP);
        assertThat(arrived.get(Setting.LOG)).contains(Path.of("here.txt").toAbsolutePath());
    }

    @Test
    void numbersIdsAsTheKhronosLayerDoes() {
        String vuid = "VUID-VkBufferCreateInfo-size-00912";
        assertThat(MessageIds.of(vuid)).isEqualTo(0x7c54445e);
        assertThat(List.of("0x7C54445E", "2085897310", "0x7c54445f"))
                .map(number -> VuidPatterns.parse(number).matches(vuid))
                .containsExactly(true, true, false);
    }

    @Test
    void hasARowInTheManualForEachSetting() throws IOException {
        String manual = Files.readString(Needs.root().resolve("docs/settings.md"));
        assertThat(Setting.ALL).allSatisfy(setting -> assertThat(manual).contains("| `" + setting.name() + "` |"));
    }
}
