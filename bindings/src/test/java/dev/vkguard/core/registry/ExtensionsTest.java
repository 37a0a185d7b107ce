package dev.vkguard.core.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

class ExtensionsTest {
    @Test
    void namesOnlyWhatIsMissing() {
        String extension = Vk.VK_KHR_SWAPCHAIN_MUTABLE_FORMAT_EXTENSION_NAME;
        assertThat(Extensions.missing(extension, Set.of("VK_KHR_image_format_list"), Vk.VK_API_VERSION_1_0))
                .isEqualTo("VK_KHR_swapchain and (VK_KHR_maintenance2 or Vulkan 1.1)");
        assertThat(Extensions.missing(extension, Set.of("VK_KHR_swapchain"), Vk.VK_API_VERSION_1_1))
                .isEqualTo("VK_KHR_image_format_list or Vulkan 1.2");
        assertThat(Extensions.missing(extension, Set.of("VK_KHR_swapchain"), Vk.VK_API_VERSION_1_2 | 7))
                .isNull();
        assertThat(Extensions.missing("VK_EXT_from_the_future", Set.of(), Vk.VK_API_VERSION_1_0))
                .isNull();
    }

    @Test
    void aVersionStandsInForWhatItIncludes() {
        assertThat(Extensions.isInCore("VK_KHR_maintenance5", Vk.VK_API_VERSION_1_3))
                .isFalse();
        assertThat(Extensions.isInCore("VK_EXT_line_rasterization", Vk.VK_API_VERSION_1_4))
                .isTrue();
        Set<String> library = Set.of("VK_KHR_pipeline_library");
        assertThat(Extensions.missing("VK_AMDX_shader_enqueue", library, Vk.VK_API_VERSION_1_3))
                .isEqualTo("VK_KHR_maintenance5");
        assertThat(Extensions.missing("VK_AMDX_shader_enqueue", library, Vk.VK_API_VERSION_1_4))
                .isNull();
    }

    @Test
    void bothOperatorsBindFromTheLeft() {
        assertThat(DependencyExpression.missing("a,b+c", "a"::equals)).isEqualTo("c");
        assertThat(DependencyExpression.missing("a+b,c", "c"::equals)).isNull();
        assertThat(DependencyExpression.missing("a,(b+c)", "b"::equals)).isEqualTo("a or c");
    }

    @Test
    void everyExpressionIsMadeOfKnownNames() {
        Table table = Table.named("extensions");
        for (String extension : table.names()) {
            assertThat(Extensions.missing(extension, name -> table.has(name) || Registry.versionOf(name) != 0))
                    .as(extension)
                    .isNull();
            assertThat(Extensions.isDeviceExtension(extension)).isNotEqualTo(Extensions.isInstanceExtension(extension));
        }
    }
}
