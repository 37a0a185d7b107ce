package dev.vkguard.rules.device;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.memory.ExtensibleView;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.DeviceCreateInfo;
import dev.vkguard.core.view.PhysicalDeviceFeatures2;
import dev.vkguard.core.view.PhysicalDeviceVulkan11Features;
import dev.vkguard.core.view.PhysicalDeviceVulkan12Features;
import dev.vkguard.core.view.PhysicalDeviceVulkan13Features;
import dev.vkguard.core.view.PhysicalDeviceVulkan14Features;
import org.jspecify.annotations.Nullable;

/** A feature that can be turned on in two ways is given once, or the same in both. */
@Example(
        wrong = "info.pNext(vulkan12Features).pNext(timelineFeatures.timelineSemaphore(true));",
        right = "info.pNext(vulkan12Features.timelineSemaphore(true));")
final class PromotedFeatureRules {
    private PromotedFeatureRules() {}

    /** The features of Vulkan 1.0 are given in pEnabledFeatures or in a VkPhysicalDeviceFeatures2, and not in both. */
    @Checks("00373")
    static void coreFeaturesAreGivenOnce(DeviceCreateInfo info, Check check) {
        if (info.pEnabledFeatures() != null && info.next(PhysicalDeviceFeatures2.TYPE) != null) {
            check.at(info.pEnabledFeaturesField())
                    .error("is not NULL, but the chain has a VkPhysicalDeviceFeatures2")
                    .hint("move the features to VkPhysicalDeviceFeatures2.features, and leave pEnabledFeatures NULL");
        }
    }

    /** VkPhysicalDeviceVulkan11Features does not go with the structs that it replaces. */
    @Checks("02829")
    static void vulkan11IsGivenOnce(DeviceCreateInfo info, Check check) {
        forbidParts(
                info,
                info.next(PhysicalDeviceVulkan11Features.TYPE),
                check,
                "16BitStorage",
                "Multiview",
                "VariablePointers",
                "ProtectedMemory",
                "SamplerYcbcrConversion",
                "ShaderDrawParameters");
    }

    /** VkPhysicalDeviceVulkan12Features does not go with the structs that it replaces. */
    @Checks("02830")
    static void vulkan12IsGivenOnce(DeviceCreateInfo info, Check check) {
        forbidParts(
                info,
                info.next(PhysicalDeviceVulkan12Features.TYPE),
                check,
                "8BitStorage",
                "ShaderAtomicInt64",
                "ShaderFloat16Int8",
                "DescriptorIndexing",
                "ScalarBlockLayout",
                "ImagelessFramebuffer",
                "UniformBufferStandardLayout",
                "ShaderSubgroupExtendedTypes",
                "SeparateDepthStencilLayouts",
                "HostQueryReset",
                "TimelineSemaphore",
                "BufferDeviceAddress",
                "VulkanMemoryModel");
    }

    /** VkPhysicalDeviceVulkan13Features does not go with the structs that it replaces. */
    @Checks("06532")
    static void vulkan13IsGivenOnce(DeviceCreateInfo info, Check check) {
        forbidParts(
                info,
                info.next(PhysicalDeviceVulkan13Features.TYPE),
                check,
                "DynamicRendering",
                "ImageRobustness",
                "InlineUniformBlock",
                "Maintenance4",
                "PipelineCreationCacheControl",
                "PrivateData",
                "ShaderDemoteToHelperInvocation",
                "ShaderIntegerDotProduct",
                "ShaderTerminateInvocation",
                "SubgroupSizeControl",
                "Synchronization2",
                "TextureCompressionASTCHDR",
                "ZeroInitializeWorkgroupMemory");
    }

    /** VkPhysicalDeviceVulkan14Features does not go with the structs that it replaces. */
    @Checks("10360")
    static void vulkan14IsGivenOnce(DeviceCreateInfo info, Check check) {
        forbidParts(
                info,
                info.next(PhysicalDeviceVulkan14Features.TYPE),
                check,
                "GlobalPriorityQuery",
                "ShaderSubgroupRotate",
                "ShaderFloatControls2",
                "ShaderExpectAssume",
                "LineRasterization",
                "VertexAttributeDivisor",
                "IndexTypeUint8",
                "DynamicRenderingLocalRead",
                "Maintenance5",
                "Maintenance6",
                "PipelineProtectedAccess",
                "PipelineRobustness",
                "HostImageCopy");
    }

    /** With VK_KHR_shader_draw_parameters, a VkPhysicalDeviceVulkan11Features has shaderDrawParameters on. */
    @Checks("04476")
    static void drawParametersAgree(DeviceCreateInfo info, Check check) {
        PhysicalDeviceVulkan11Features features = info.next(PhysicalDeviceVulkan11Features.TYPE);
        if (features != null) {
            requireOn(features.shaderDrawParametersField(), info, "VK_KHR_shader_draw_parameters", check);
        }
    }

    /** With VK_KHR_draw_indirect_count, a VkPhysicalDeviceVulkan12Features has drawIndirectCount on. */
    @Checks("02831")
    static void indirectCountAgrees(DeviceCreateInfo info, Check check) {
        PhysicalDeviceVulkan12Features features = info.next(PhysicalDeviceVulkan12Features.TYPE);
        if (features != null) {
            requireOn(features.drawIndirectCountField(), info, "VK_KHR_draw_indirect_count", check);
        }
    }

    /** With VK_KHR_sampler_mirror_clamp_to_edge, a VkPhysicalDeviceVulkan12Features has samplerMirrorClampToEdge on. */
    @Checks("02832")
    static void mirrorClampAgrees(DeviceCreateInfo info, Check check) {
        PhysicalDeviceVulkan12Features features = info.next(PhysicalDeviceVulkan12Features.TYPE);
        if (features != null) {
            requireOn(features.samplerMirrorClampToEdgeField(), info, "VK_KHR_sampler_mirror_clamp_to_edge", check);
        }
    }

    /** With VK_EXT_descriptor_indexing, a VkPhysicalDeviceVulkan12Features has descriptorIndexing on. */
    @Checks("02833")
    static void descriptorIndexingAgrees(DeviceCreateInfo info, Check check) {
        PhysicalDeviceVulkan12Features features = info.next(PhysicalDeviceVulkan12Features.TYPE);
        if (features != null) {
            requireOn(features.descriptorIndexingField(), info, "VK_EXT_descriptor_indexing", check);
        }
    }

    /** With VK_EXT_sampler_filter_minmax, a VkPhysicalDeviceVulkan12Features has samplerFilterMinmax on. */
    @Checks("02834")
    static void minmaxAgrees(DeviceCreateInfo info, Check check) {
        PhysicalDeviceVulkan12Features features = info.next(PhysicalDeviceVulkan12Features.TYPE);
        if (features != null) {
            requireOn(features.samplerFilterMinmaxField(), info, "VK_EXT_sampler_filter_minmax", check);
        }
    }

    /** With VK_EXT_shader_viewport_index_layer, a VkPhysicalDeviceVulkan12Features has shaderOutputViewportIndex and shaderOutputLayer on. */
    @Checks("02835")
    static void viewportAndLayerAgree(DeviceCreateInfo info, Check check) {
        PhysicalDeviceVulkan12Features features = info.next(PhysicalDeviceVulkan12Features.TYPE);
        if (features != null) {
            requireOn(features.shaderOutputViewportIndexField(), info, "VK_EXT_shader_viewport_index_layer", check);
            requireOn(features.shaderOutputLayerField(), info, "VK_EXT_shader_viewport_index_layer", check);
        }
    }

    /** With VK_KHR_push_descriptor, a VkPhysicalDeviceVulkan14Features has pushDescriptor on. */
    @Checks("10858")
    static void pushDescriptorsAgree(DeviceCreateInfo info, Check check) {
        PhysicalDeviceVulkan14Features features = info.next(PhysicalDeviceVulkan14Features.TYPE);
        if (features != null) {
            requireOn(features.pushDescriptorField(), info, "VK_KHR_push_descriptor", check);
        }
    }

    /** The parts are named without {@code VkPhysicalDevice} and {@code Features}. */
    private static void forbidParts(
            DeviceCreateInfo info, @Nullable ExtensibleView whole, Check check, String... parts) {
        for (int i = 0; whole != null && i < parts.length; i++) {
            String part = "VkPhysicalDevice" + parts[i] + "Features";
            if (DeviceRequest.untyped(info).chained(part) != null) {
                check.at("pNext<" + part + ">")
                        .error("is in the chain, but so is %s, which has the same features", whole.type())
                        .hint("set its members in %s, and take it out of the chain", whole.type());
            }
        }
    }

    private static void requireOn(Field feature, DeviceCreateInfo info, String extension, Check check) {
        if (feature.i32() == 0 && DeviceRequest.extensions(info).contains(extension)) {
            check.reject(feature, extension + " is enabled, which stands for the same feature")
                    .hint("set it to VK_TRUE, after which the extension is not needed");
        }
    }
}
