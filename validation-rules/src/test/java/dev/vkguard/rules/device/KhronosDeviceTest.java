package dev.vkguard.rules.device;

import static dev.vkguard.rules.testing.differential.Difference.onlyKhronos;
import static dev.vkguard.rules.testing.differential.Difference.onlyVkguard;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.differential.Difference;
import dev.vkguard.rules.testing.differential.Differential;
import dev.vkguard.rules.testing.differential.TestCall;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Compares the ids of device creation with the Khronos layer's. */
class KhronosDeviceTest {
    private static TestCall create(Gpu gpu, String members) {
        return TestCall.of(
                "vkCreateDevice",
                gpu.physicalDevice,
                Tree.parse("pQueueCreateInfos[0].pQueuePriorities=[0.5] " + members));
    }

    @Test
    void agreesButForKnownDifferences() {
        Differential.on("minor=4")
                .calls((gpu, commands) -> List.of(
                        create(gpu, ""),
                        create(gpu, "pNext.sType=VkPhysicalDeviceMultiviewFeatures"),
                        create(gpu, "pNext.sType=VkPhysicalDeviceVariablePointersFeatures"),
                        create(
                                gpu,
                                "ppEnabledExtensionNames=[VK_KHR_robustness2] pNext.sType=VkPhysicalDeviceRobustness2FeaturesKHR"),
                        create(
                                gpu,
                                "ppEnabledExtensionNames=[VK_EXT_mesh_shader] pNext.sType=VkPhysicalDeviceMeshShaderFeaturesEXT"),
                        create(
                                gpu,
                                "ppEnabledExtensionNames=[VK_EXT_shader_image_atomic_int64] pNext.sType=VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT"),
                        create(
                                gpu,
                                "ppEnabledExtensionNames=[VK_KHR_shader_draw_parameters] pNext.sType=VkPhysicalDeviceVulkan11Features pNext.shaderDrawParameters"),
                        TestCall.of("vkGetDeviceQueue", gpu.device, 0, 0),
                        TestCall.of("vkGetDeviceQueue2", gpu.device, new Tree())))
                .expect(
                        Difference.khronosStopsEarly("00580|00581|01431"),
                        onlyKhronos("VkDeviceQueueCreateInfo-flags-parameter after 12348")
                                .because(
                                        "A bit of a supported extension is a valid value for a physical device. It is its feature that is off."),
                        onlyKhronos("00580|00581|01431")
                                .in("Vulkan11Features")
                                .because(
                                        "Those statements are about other structs, and VkPhysicalDeviceVulkan11Features has none."),
                        onlyVkguard("06449 after 02861")
                                .because("The family has no protected queues, whether or not the feature is on."),
                        onlyVkguard("04000").because("Without a VkPhysicalDeviceFeatures, robustBufferAccess is off."))
                .run(400);
    }
}
