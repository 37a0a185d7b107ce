package dev.vkguard.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkguard.api.Severity;
import dev.vkguard.core.settings.Setting;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads {@code vk_layer_settings.txt} as the Khronos tools and people's editors write it. */
class LayerSettingsFileTest {
    private static final String SAMPLE = """
            khronos_validation.message_id_filter = VUID-a, 0x7c54445e ,"VUID-b" # by name and by number
            # khronos_validation.duplicate_message_limit = 1
            khronos_validation.duplicate_message_limit=3

            khronos_validation.report_flags = error,perf
            khronos_validation.debug_action = VK_DBG_LAYER_ACTION_LOG_MSG
            lunarg_api_dump.log_filename = other.txt
            \tkhronos_validation.log_filename = my findings.txt\s
            """;

    @TempDir
    Path folder;

    private LayerSettingsFile read(String text, String charset) throws IOException {
        Files.writeString(folder.resolve("vk_layer_settings.txt"), text, Charset.forName(charset));
        return LayerSettingsFile.find(Map.of(), folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsTheFourKeysWhateverTheLineEndsAndMark(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                LayerSettingsFile file = read(mark + SAMPLE.replace("\n", end), charset);
                assertThat(List.of("VUID-a", "VUID-b", "VUID-c", "VUID-VkBufferCreateInfo-size-00912"))
                        .filteredOn(file.settings().get(Setting.MUTE)::matches)
                        .containsExactly("VUID-a", "VUID-b", "VUID-VkBufferCreateInfo-size-00912");
                assertThat(file.settings().get(Setting.REPEAT_LIMIT)).isEqualTo(3);
                assertThat(file.settings().get(Setting.LOG)).contains(Path.of("my findings.txt"));
                assertThat(Severity.values()).filteredOn(file::logs).containsExactly(Severity.ERROR);
            }
        }
    }

    @Test
    void knowsTheWordsForNoFileAndNoLimit() throws IOException {
        LayerSettingsFile file = read(
                "khronos_validation.enable_message_limit = false\nkhronos_validation.duplicate_message_limit = 10\nkhronos_validation.log_filename = stdout",
                "UTF-8");
        assertThat(file.settings().get(Setting.LOG)).isEmpty();
        assertThat(file.logsToStandardOutput()).isTrue();
        assertThat(file.settings().get(Setting.REPEAT_LIMIT)).isZero();
    }

    @Test
    void namesTheLineOfABadValue() {
        assertThatThrownBy(() -> read("\nkhronos_validation.duplicate_message_limit = many", "UTF-8"))
                .hasMessageContainingAll("vk_layer_settings.txt, line 2", "\"many\"", "a whole number");
        assertThatThrownBy(() -> read("khronos_validation.report_flags = eror", "UTF-8"))
                .hasMessageContainingAll("line 1", "\"eror\"", "error, warn");
    }

    @Test
    void prefersTheFileOrFolderThatTheVariableNames() throws IOException {
        read("", "UTF-8");
        Path other =
                Files.createFile(Files.createDirectory(folder.resolve("other")).resolve("vk_layer_settings.txt"));
        for (Path named : List.of(other, other.getParent())) {
            assertThat(LayerSettingsFile.find(Map.of("VK_LAYER_SETTINGS_PATH", named.toString()), folder)
                            .path())
                    .contains(other);
        }
    }
}
