package dev.vkguard.capture.play;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.capture.testing.Live;
import dev.vkguard.capture.testing.Played;
import dev.vkguard.core.profile.Profile;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileFactsTest {
    private static final String NO_TRANSFER_DST = "VUID-vkCmdCopyBufferToImage-dstImage-01997";
    private static final Map<String, ?> SAMPLES_ONLY = Map.of(
            "extensions", Map.of(),
            "formats",
                    Map.of(
                            "VK_FORMAT_R8G8B8A8_UNORM",
                            Map.of(
                                    "VkFormatProperties",
                                    Map.of("optimalTilingFeatures", List.of("VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT")))));

    @TempDir
    Path folder;

    private String upload(Tree options) throws IOException {
        Path file = folder.resolve("upload.jsonl");
        try (Live live = new Live(file, Settings.DEFAULTS, options)) {
            Gpu.Bound image = live.gpu.image(new Tree());
            Live.upload(live.gpu, live.gpu.begin(), live.gpu.buffer(1024), image, "COLOR");
        }
        return Files.readString(file);
    }

    private static Played check(String capture, Map<String, ?> profile, boolean overrides) {
        return Played.of(
                capture.getBytes(UTF_8),
                null,
                playback -> playback.setProfile(new ProfileFacts(Profile.of(profile), overrides)));
    }

    @Test
    void suppliesOnlyWhatTheCaptureLacks() throws IOException {
        String whole = upload(new Tree());
        String unasked = whole.replaceAll("(?m)^.*FormatProperties.*\n", "");

        assertThat(Played.of(unasked).ids()).isEmpty();
        assertThat(check(unasked, SAMPLES_ONLY, false).ids()).contains(NO_TRANSFER_DST);
        assertThat(check(whole, SAMPLES_ONLY, false).ids()).isEmpty();
        assertThat(check(unasked, Map.of("formats", Map.of()), false).ids()).isEmpty();
    }

    @Test
    void overridesTheCapturesOwnFacts() throws IOException {
        String whole = upload(new Tree());
        Map<String, ?> computeNothing = Map.of(
                "queueFamiliesProperties",
                List.of(Map.of(
                        "VkQueueFamilyProperties", Map.of("queueFlags", List.of("VK_QUEUE_SPARSE_BINDING_BIT")))));

        assertThat(check(whole, SAMPLES_ONLY, true).ids()).contains(NO_TRANSFER_DST);
        assertThat(check(whole, Map.of("formats", Map.of()), true).ids()).contains(NO_TRANSFER_DST);
        assertThat(check(whole, computeNothing, true).ids())
                .containsExactly("VUID-vkCmdCopyBufferToImage-commandBuffer-cmdpool");
        assertThat(check(whole, computeNothing, false).ids()).isEmpty();
    }

    @Test
    void anOverridingProfileMustHaveWhatTheProgramEnables() throws IOException {
        String capture = upload(Tree.parse("extensions=[VK_AMD_buffer_marker] features=[logicOp,wideLines]"));
        Map<String, ?> profile =
                Map.of("extensions", Map.of(), "features", Map.of("VkPhysicalDeviceFeatures", Map.of("logicOp", true)));

        assertThat(check(capture, profile, true).findings())
                .extracting(Report::message)
                .containsExactly(
                        "pCreateInfo enables the extension VK_AMD_buffer_marker, which the profile does not have",
                        "pCreateInfo enables the feature wideLines, which the profile does not have");
        assertThat(check(capture, profile, false).ids()).isEmpty();
    }

    @Test
    void aFeatureIsOnHoweverTheProfileSpellsThat() throws IOException {
        String capture = upload(Tree.parse("features=[logicOp,wideLines,depthClamp,fillModeNonSolid]"));
        Map<String, ?> features =
                Map.of("logicOp", true, "wideLines", 1, "depthClamp", "VK_TRUE", "fillModeNonSolid", "VK_FALSE");

        assertThat(check(capture, Map.of("features", Map.of("VkPhysicalDeviceFeatures", features)), true)
                        .findings())
                .extracting(Report::message)
                .containsExactly("pCreateInfo enables the feature fillModeNonSolid, which the profile does not have");
    }
}
