package dev.vkguard.core.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.registry.Vk;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StatedCapabilitiesTest {
    @Test
    void limitsKeepTheirTypesAndUnstatedOnesAreUnknown() {
        Map<String, ?> core = Map.of(
                "minTexelOffset",
                -8,
                "pointSizeRange",
                List.of(1, 63.5),
                "maxUniformBufferRange",
                4294967295L,
                "maxViewports",
                0);
        Map<Limit, LimitValue> limits = StatedCapabilities.limits(Profile.of(Map.of(
                "properties",
                Map.of(
                        "VkPhysicalDeviceProperties", Map.of("deviceName", "Größe", "limits", core),
                        "VkPhysicalDeviceFragmentDensityMapPropertiesEXT",
                                Map.of("minFragmentDensityTexelSize", Map.of("width", 8, "height", 16)),
                        "VkPhysicalDeviceHostImageCopyPropertiesEXT",
                                Map.of("pCopySrcLayouts", List.of("VK_IMAGE_LAYOUT_GENERAL"))))));

        assertThat(limits).hasSize(7);
        assertThat(limits.get(Limit.MIN_TEXEL_OFFSET).signed()).isEqualTo(-8);
        assertThat(limits.get(Limit.POINT_SIZE_RANGE).asFloat(1)).isEqualTo(63.5f);
        assertThat(limits.get(Limit.POINT_SIZE_RANGE)).hasToString("{1.0, 63.5}");
        assertThat(limits.get(Limit.MAX_UNIFORM_BUFFER_RANGE).unsigned()).isEqualTo(4294967295L);
        assertThat(limits.get(Limit.MAX_VIEWPORTS).unsigned()).isZero();
        assertThat(limits.get(Limit.DEVICE_NAME)).hasToString("Größe");
        assertThat(limits.get(Limit.MIN_FRAGMENT_DENSITY_TEXEL_SIZE).unsigned(1))
                .isEqualTo(16);
        assertThat(limits.get(Limit.COPY_SRC_LAYOUTS).contains(Vk.VK_IMAGE_LAYOUT_GENERAL))
                .isTrue();
        assertThatThrownBy(() -> limits.get(Limit.POINT_SIZE_RANGE).unsigned(0)).hasMessageContaining("not unsigned");
    }

    @Test
    void featuresAreFoundUnderAnyNameOfTheirStruct() {
        Profile profile = Profile.of(Map.of(
                "features",
                Map.of(
                        "VkPhysicalDeviceFeatures", Map.of("samplerAnisotropy", true, "wideLines", false),
                        "VkPhysicalDeviceBufferDeviceAddressFeaturesKHR", Map.of("bufferDeviceAddress", true))));

        assertThat(StatedCapabilities.features(profile))
                .containsExactlyInAnyOrder(Feature.SAMPLER_ANISOTROPY, Feature.BUFFER_DEVICE_ADDRESS);
    }
}
