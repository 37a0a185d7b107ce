package dev.vkguard.rules.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DependencyTest {
    /** A device with the extensions in {@code names}, on an instance with those in {@code instance} that {@code asks} for a minor version. */
    private static Runnable creating(Bench bench) {
        Tree scene = bench.rest("asks=0 instance=[]");
        long instance = bench.gpu.create(
                "vkCreateInstance",
                Tree.of(
                        "pApplicationInfo.apiVersion",
                        Registry.apiVersion(1, (int) scene.number("asks", 0)),
                        "ppEnabledExtensionNames",
                        scene.get("instance")));
        long physical = bench.gpu.create("vkEnumeratePhysicalDevices", instance);
        if (!scene.isSet("unqueried")) {
            bench.gpu.call("vkGetPhysicalDeviceProperties", physical);
        }
        Tree info = Tree.parse("pQueueCreateInfos[0].pQueuePriorities=[1]")
                .with("ppEnabledExtensionNames", scene.get("names"));
        return () -> bench.gpu.call("vkCreateDevice", physical, info);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
        01387 ; names=[VK_KHR_ray_query] asks=2 ; names=[VK_KHR_ray_query,VK_KHR_acceleration_structure,VK_KHR_deferred_host_operations]
        01387 ; names=[VK_KHR_swapchain] ; instance=[VK_KHR_surface]
        01387 ; names=[VK_KHR_swapchain,VK_KHR_surface] ; instance=[VK_KHR_surface]
        01387 ; names=[VK_KHR_multiview] ; instance=[VK_KHR_get_physical_device_properties2]
        01387 ; names=[VK_KHR_dynamic_rendering] asks=1 ; asks=2
        01387 ; names=[VK_KHR_dynamic_rendering] asks=3 minor=1 ; minor=2
        01387 ; names=[VK_KHR_maintenance4] ; asks=1
        01387 ; names=[VK_VALVE_mutable_descriptor_type] ; asks=1
        01387 ; names=[VK_EXT_global_priority_query] asks=1 ; names=[VK_EXT_global_priority_query,VK_KHR_global_priority]
        01387 ; names=[VK_KHR_ray_query] asks=2 ; names=[VK_KHR_ray_query,VK_KHR_from_the_future]
        01387 ; names=[VK_KHR_ray_query] asks=4 ; asks=9 minor=9
        01387 ; names=[VK_KHR_ray_query] asks=9 ; names=[]
        01387 ; names=[VK_KHR_dynamic_rendering] asks=1 unqueried ; asks=2
        """)
    void dependencies(String ids, String broken, String fix) {
        Bench.contrast(ids, broken, fix, DependencyTest::creating);
    }

    @Test
    void theHintSaysWhatIsMissingAndWhereItGoes() {
        try (Bench bench = new Bench("names=[VK_KHR_maintenance1,VK_KHR_multiview] minor=3")) {
            Report report = bench.expect("01387", creating(bench)).get(0);
            assertThat(report.message())
                    .isEqualTo(
                            "pCreateInfo->ppEnabledExtensionNames[1] is VK_KHR_multiview, which also needs VK_KHR_get_physical_device_properties2 or Vulkan 1.1");
            assertThat(report.hint())
                    .contains(
                            "enable VK_KHR_get_physical_device_properties2 or Vulkan 1.1 too; VK_KHR_get_physical_device_properties2 goes in VkInstanceCreateInfo; VkApplicationInfo.apiVersion asks for Vulkan 1.0, and the device has 1.3");
        }
    }
}
