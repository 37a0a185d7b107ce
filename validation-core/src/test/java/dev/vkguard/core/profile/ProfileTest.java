package dev.vkguard.core.profile;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_BLIT_DST_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_BLIT_SRC_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_R8_UNORM;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_TRANSFER_BIT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.testing.Needs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileTest {
    private static final String TWO_BLOCKS = """
            // A device in two parts.
            {
              "capabilities": {
                "base": {
                  "extensions": {"VK_KHR_maintenance1": 2},
                  "features": {"VkPhysicalDeviceTimelineSemaphoreFeaturesKHR": {"timelineSemaphore": true}},
                  "properties": {"VkPhysicalDeviceProperties": {"deviceName": "Größe // 1", "limits": {"maxImageDimension2D": 4096}}},
                  "formats": {"VK_FORMAT_R8_UNORM": {"VkFormatProperties": {"optimalTilingFeatures": ["VK_FORMAT_FEATURE_BLIT_SRC_BIT"]}}},
                  "queueFamiliesProperties": [{"VkQueueFamilyProperties": {"queueFlags": ["VK_QUEUE_TRANSFER_BIT"]}}]
                },
                /* What the newer driver adds. */
                "more": {
                  "extensions": {"VK_AMD_buffer_marker": 1,},
                  "properties": {
                    "VkPhysicalDeviceProperties": {"limits": {"maxImageDimension3D": 256}},
                    "VkPhysicalDeviceSubgroupProperties": {"quadOperationsInAllStages": true},
                    "VkPhysicalDeviceFromTheFuture": {"speed": 9}
                  },
                  "formats": {
                    "VK_FORMAT_R8_UNORM": {"VkFormatProperties3KHR": {"optimalTilingFeatures": ["VK_FORMAT_FEATURE_2_BLIT_DST_BIT_KHR"]}},
                    "VK_FORMAT_FROM_THE_FUTURE": {}
                  }
                },
                "other": {"extensions": {"VK_EXT_filter_cubic": 1}}
              },
              "profiles": {
                "old": {"api-version": "1.1.0", "capabilities": ["base"]},
                "new": {"api-version": "1.2.198", "profiles": ["old"], "capabilities": [["more", "other"]]}
              }
            }
            """;

    @TempDir
    Path folder;

    private Profile read(byte[] content) throws IOException {
        return Profile.read(Files.write(folder.resolve("gpu.json"), content));
    }

    @Test
    void joinsTheBlocksOfTheNewestProfile() throws IOException {
        Profile profile = read(TWO_BLOCKS.getBytes(UTF_8));

        assertThat(profile.apiVersion()).isEqualTo(Registry.apiVersion(1, 2) | 198);
        assertThat(profile.extensions()).containsOnlyKeys("VK_KHR_maintenance1", "VK_AMD_buffer_marker");
        assertThat(profile.formats())
                .containsExactly(Map.entry(
                        VK_FORMAT_R8_UNORM,
                        new Profile.FormatFeatures(
                                0, VK_FORMAT_FEATURE_BLIT_SRC_BIT | VK_FORMAT_FEATURE_BLIT_DST_BIT, 0, true)));
        try (Arena arena = new Arena()) {
            View properties = arena.struct("VkPhysicalDeviceProperties");
            profile.fill(properties);
            assertThat(properties.struct("limits").get("maxImageDimension2D")).isEqualTo(4096);
            assertThat(properties.struct("limits").get("maxImageDimension3D")).isEqualTo(256);
            View family = arena.struct("VkQueueFamilyProperties");
            profile.fillQueueFamily(0, family);
            assertThat(family.get("queueFlags")).isEqualTo(VK_QUEUE_TRANSFER_BIT);
            assertThat(family.get("queueCount")).isOne();
        }
    }

    @Test
    void promotedStructsAnswerForTheirVersion() throws IOException {
        Profile profile = read(TWO_BLOCKS.getBytes(UTF_8));

        assertThat(profile.value(Registry.struct("VkPhysicalDeviceVulkan12Features"), "timelineSemaphore"))
                .isEqualTo(true);
        assertThat(profile.value(
                        Registry.struct("VkPhysicalDeviceVulkan11Properties"), "subgroupQuadOperationsInAllStages"))
                .isEqualTo(true);
        assertThat(profile.value(Registry.struct("VkPhysicalDeviceVulkan12Features"), "hostQueryReset"))
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsWindowsTextWithAByteOrderMark(String charset) throws IOException {
        Profile profile = read(("\uFEFF" + TWO_BLOCKS.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));

        assertThat(profile.value(Registry.struct("VkPhysicalDeviceProperties"), "deviceName"))
                .isEqualTo("Größe // 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `` | it is empty
            {"capabilities": { | not valid JSON at line 1
            [1] | the document must be a JSON object
            {"name": "x"} | no "capabilities"
            {"capabilities": {"a": {}}} {} | more text follows
            {"capabilities": {"a": {}}, "profiles": {"p": {"capabilities": ["b"]}}} | block "b", which the file does not have
            {"capabilities": {"a": {}}, "profiles": {"p": {"api-version": "new"}}} | not a version
            {"capabilities": {"a": {"extensions": ["VK_KHR_swapchain"]}}} | "extensions" must be a JSON object
            {"capabilities": {"a": {"features": {"VkPhysicalDeviceFeatures": {"logicOp": "yes"}}}}} | VkPhysicalDeviceFeatures: logicOp
            {"capabilities": {"a": {"formats": {"VK_FORMAT_R8_UNORM": {"VkFormatProperties": {"bufferFeatures": ["all"]}}}}}} | VK_FORMAT_R8_UNORM: "all"
            """)
    void namesTheFileAndTheCause(String content, String cause) {
        assertThatThrownBy(() -> read(content.getBytes(UTF_8)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("gpu.json", cause);
    }

    @Test
    void readsTheQuotedNumbersAndStandInsOfExporters() throws IOException {
        Profile profile = read("""
                {"capabilities": {"a": {"properties": {"VkPhysicalDeviceVulkan12Properties": {
                  "maxTimelineSemaphoreValueDifference": "18446744073709551615", "driverID": "_KHR", "driverInfo": "472.90"
                }}}}}""".getBytes(UTF_8));

        try (Arena arena = new Arena()) {
            View properties = arena.struct("VkPhysicalDeviceVulkan12Properties");
            profile.fill(properties);
            assertThat(properties.get("maxTimelineSemaphoreValueDifference")).isEqualTo(-1);
            assertThat(properties.get("driverID")).isZero();
            assertThat(properties.string("driverInfo")).isEqualTo("472.90");
        }
    }

    @Test
    void aProfileThatBuildsOnAnotherFileRulesNothingOut() throws IOException {
        Profile profile =
                read(TWO_BLOCKS.replace("[\"old\"]", "[\"old\", \"elsewhere\"]").getBytes(UTF_8));

        assertThat(profile.extensions()).containsKey("VK_AMD_buffer_marker");
        assertThat(profile.states(Profile.Section.EXTENSIONS)).isFalse();
        assertThat(profile.states(Profile.Section.FORMATS)).isFalse();
    }

    @Test
    void namesAMissingFile() {
        assertThatThrownBy(() -> Profile.read(folder.resolve("none.json")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("cannot read", "none.json");
    }

    @Test
    void readsWhatVulkaninfoWrites() {
        Profile profile = Profile.read(Needs.shared("profiles/lavapipe.json"));

        assertThat(Profile.Section.values()).allMatch(profile::states);
        assertThat(profile.apiVersion()).isEqualTo(Registry.apiVersion(1, 3) | 230);
        assertThat(profile.extensions()).containsEntry("VK_EXT_custom_border_color", 12);
        assertThat(profile.queueFamilyCount()).isOne();
    }
}
