package dev.vkguard.rules.device;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceTest {
    private static String expand(String row) {
        return row.replace("names=", "ppEnabledExtensionNames=")
                .replace("protectable", "on=[protectedMemory] driver.families[0].queueFlags=GRAPHICS|PROTECTED")
                .replace("controllable", "limit.schedulingControlsFlags=1")
                .replaceAll("(\\S*)cores=", "$1sType=VkDeviceQueueShaderCoreControlCreateInfoARM $1shaderCoreCount=")
                .replace("first.", "pQueueCreateInfos[0].")
                .replace("second.", "pQueueCreateInfos[1].");
    }

    /** Creates a device with one queue, the features in {@code on}, and the bench's other assignments. */
    @CanIgnoreReturnValue
    private static long create(Bench bench, Tree more) {
        Tree members = bench.rest("pQueueCreateInfos[0].pQueuePriorities=[1] on=[]", "ask")
                .merge(more);
        List<?> features = (List<?>) members.remove("on");
        View info = bench.gpu.struct("VkDeviceCreateInfo", members);
        features.forEach(feature -> bench.gpu.enable(info, feature.toString()));
        return bench.gpu.create("vkCreateDevice", bench.gpu.physicalDevice, info);
    }

    private static Runnable creating(Bench bench) {
        return () -> create(bench, new Tree());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
        04451 ; driver.supported=[VK_KHR_portability_subset] ; names=[VK_KHR_portability_subset]
        01840 ; names=[VK_AMD_negative_viewport_height] minor=1 ; minor=0
        00374 ; names=[VK_AMD_negative_viewport_height,VK_KHR_maintenance1] minor=0 ; names=[VK_KHR_maintenance1]
        03328 ; names=[VK_EXT_buffer_device_address,VK_KHR_buffer_device_address] ; names=[VK_EXT_buffer_device_address]
        04748 ; names=[VK_EXT_buffer_device_address] chain=VkPhysicalDeviceVulkan12Features pNext.bufferDeviceAddress ; pNext.bufferDeviceAddress=0
        08095 ; names=[VK_AMD_shader_fragment_mask] on=[descriptorBuffer] ; on=[]
        flags-zerobitmask ; flags=1 ; flags=0
        12384 ; enabledLayerCount=1 ; enabledLayerCount=0
        12384 12385 ; ppEnabledLayerNames=[VK_LAYER_KHRONOS_validation] ; ppEnabledLayerNames=0
        00373 ; chain=VkPhysicalDeviceFeatures2 on=[wideLines] ; on=[] pNext.features.wideLines
        02829 ; chain=VkPhysicalDeviceVulkan11Features on=[multiview] ; on=[] pNext.multiview
        02830 ; chain=VkPhysicalDeviceVulkan12Features on=[timelineSemaphore] ; on=[] pNext.timelineSemaphore
        06532 ; chain=VkPhysicalDeviceVulkan13Features on=[synchronization2] ; on=[] pNext.synchronization2
        10360 ; chain=VkPhysicalDeviceVulkan14Features on=[maintenance5] ; on=[] pNext.maintenance5
        04476 ; names=[VK_KHR_shader_draw_parameters] chain=VkPhysicalDeviceVulkan11Features ; pNext.shaderDrawParameters
        02831 ; names=[VK_KHR_draw_indirect_count] chain=VkPhysicalDeviceVulkan12Features ; pNext.drawIndirectCount
        02832 ; names=[VK_KHR_sampler_mirror_clamp_to_edge] chain=VkPhysicalDeviceVulkan12Features ; pNext.samplerMirrorClampToEdge
        02833 ; names=[VK_EXT_descriptor_indexing] chain=VkPhysicalDeviceVulkan12Features ; pNext.descriptorIndexing
        02834 ; names=[VK_EXT_sampler_filter_minmax] chain=VkPhysicalDeviceVulkan12Features ; pNext.samplerFilterMinmax
        10858 ; names=[VK_KHR_push_descriptor] chain=VkPhysicalDeviceVulkan14Features ; pNext.pushDescriptor
        02835 02835 ; names=[VK_EXT_shader_viewport_index_layer] chain=VkPhysicalDeviceVulkan12Features ; pNext.shaderOutputLayer pNext.shaderOutputViewportIndex
        04478 ; on=[shadingRateImage,pipelineFragmentShadingRate] ; on=[shadingRateImage]
        04479 ; on=[shadingRateImage,primitiveFragmentShadingRate] ; on=[primitiveFragmentShadingRate]
        04480 ; on=[shadingRateImage,attachmentFragmentShadingRate] ; on=[shadingRateImage]
        04481 ; on=[fragmentDensityMap,pipelineFragmentShadingRate] ; on=[fragmentDensityMap]
        04482 ; on=[fragmentDensityMap,primitiveFragmentShadingRate] ; on=[primitiveFragmentShadingRate]
        04483 ; on=[fragmentDensityMap,attachmentFragmentShadingRate] ; on=[fragmentDensityMap]
        04896 ; on=[sparseImageInt64Atomics] ; on=[sparseImageInt64Atomics,shaderImageInt64Atomics]
        04897 ; on=[sparseImageFloat32Atomics] ; on=[sparseImageFloat32Atomics,shaderImageFloat32Atomics]
        04898 ; on=[sparseImageFloat32AtomicAdd] ; on=[sparseImageFloat32AtomicAdd,shaderImageFloat32AtomicAdd]
        04975 ; on=[sparseImageFloat32AtomicMinMax] ; on=[sparseImageFloat32AtomicMinMax,shaderImageFloat32AtomicMinMax]
        10247 ; on=[robustBufferAccess,descriptorBindingStorageTexelBufferUpdateAfterBind] limit.robustBufferAccessUpdateAfterBind=0 ; limit.robustBufferAccessUpdateAfterBind=1
        10247 ; on=[robustBufferAccess] chain=VkPhysicalDeviceVulkan12Features pNext.descriptorBindingUniformBufferUpdateAfterBind limit.robustBufferAccessUpdateAfterBind=0 ; on=[]
        01431 ; on=[variablePointers] ; on=[variablePointers,variablePointersStorageBuffer]
        00580 ; on=[multiviewGeometryShader] ; on=[multiviewGeometryShader,multiview]
        00581 ; on=[multiviewTessellationShader] ; on=[multiviewTessellationShader,multiview]
        07033 ; on=[primitiveFragmentShadingRateMeshShader] ; on=[primitiveFragmentShadingRateMeshShader,primitiveFragmentShadingRate]
        04000 ; on=[robustBufferAccess2] ; on=[robustBufferAccess2,robustBufferAccess]
        04000 ; on=[robustBufferAccess2] chain=VkPhysicalDeviceFeatures2 ; pNext.features.robustBufferAccess
        07032 ; on=[multiviewMeshShader] ; chain=VkPhysicalDeviceVulkan11Features pNext.multiview
        03575 ; on=[rayTracingPipelineShaderGroupHandleCaptureReplayMixed] ; chain=VkPhysicalDeviceRayTracingPipelineFeaturesKHR pNext.rayTracingPipelineShaderGroupHandleCaptureReplay
        09602 ; chain=VkDevicePipelineBinaryInternalCacheControlKHR pNext.disableInternalCache limit.pipelineBinaryInternalCacheControl=0 ; limit.pipelineBinaryInternalCacheControl=1
        """)
    void extensionsAndFeatures(String ids, String broken, String fix) {
        Bench.contrast(ids, expand(broken), expand(fix), DeviceTest::creating);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
        00381 ; first.queueFamilyIndex=1 ; first.queueFamilyIndex=0
        00381 ; first.queueFamilyIndex=-1 first.pQueuePriorities=[1,1,1,1,1] ; first.queueFamilyIndex=0 first.pQueuePriorities=[1]
        00382 ; first.pQueuePriorities=[1,1,1,1,1] ; first.pQueuePriorities=[1,1,1,1]
        00382 ; first.queueCount=0xFFFFFFFF ; first.queueCount=1
        00383 00383 00383 ; first.pQueuePriorities=[-0.5,1.5,NaN] ; first.pQueuePriorities=[0.0,1.0,-0.0]
        02861 ; protectable first.flags=PROTECTED on=[] ; on=[protectedMemory]
        06449 ; first.flags=PROTECTED on=[protectedMemory] ; protectable
        12348 ; first.flags=INTERNALLY_SYNCHRONIZED ; on=[internallySynchronizedQueues]
        02802 ; protectable second.pQueuePriorities=[1] ; second.flags=PROTECTED
        06755 ; protectable second.flags=PROTECTED second.pQueuePriorities=[1,1,1,1] ; second.pQueuePriorities=[1,1,1]
        06654 ; protectable second.flags=PROTECTED second.pQueuePriorities=[1] second.pNext.sType=VkDeviceQueueGlobalPriorityCreateInfo second.pNext.globalPriority=HIGH ; second.pNext.globalPriority=MEDIUM
        09396 ; controllable pNext.cores=1 first.pNext.cores=1 ; first.pNext=0
        09397 ; pNext.cores=1 limit.schedulingControlsFlags=0 ; controllable
        09398 ; first.pNext.cores=1 limit.schedulingControlsFlags=0 ; controllable
        09399 ; controllable pNext.cores=0 ; pNext.shaderCoreCount=1
        09399 ; controllable first.pNext.cores=5 limit.shaderCoreCount=4 ; first.pNext.shaderCoreCount=4
        """)
    void queues(String ids, String broken, String fix) {
        Bench.contrast(ids, expand(broken), expand(fix), DeviceTest::creating);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
        00384 ; ask.queueFamilyIndex=1 ; ask.queueFamilyIndex=0
        00385 ; ask.queueIndex=1 ; first.pQueuePriorities=[1,1]
        00385 ; ask.queueIndex=1 protectable second.flags=PROTECTED second.pQueuePriorities=[1,1] ; ask.queueIndex=0
        01841 ; protectable first.flags=PROTECTED ; second.pQueuePriorities=[1]
        01842 ; ask.pQueueInfo.queueFamilyIndex=1 ; ask.pQueueInfo.queueFamilyIndex=0
        06225 ; ask.pQueueInfo.flags=PROTECTED ; protectable first.flags=PROTECTED
        01843 ; ask.pQueueInfo.queueIndex=1 protectable second.flags=PROTECTED second.pQueuePriorities=[1,1] ; ask.pQueueInfo.flags=PROTECTED
        """)
    void queueRetrieval(String ids, String broken, String fix) {
        Bench.contrast(ids, expand(broken), expand(fix), bench -> {
            Tree arguments = bench.part("ask").with("device", create(bench, new Tree()));
            return () -> bench.gpu.send(
                    arguments.containsKey("pQueueInfo") ? "vkGetDeviceQueue2" : "vkGetDeviceQueue", arguments);
        });
    }

    @Test
    void onlyMaintenance9AllowsADeviceWithoutQueues() {
        try (Bench bench = new Bench("")) {
            bench.expect("10778", "vkCreateDevice", bench.gpu.physicalDevice, new Tree());
            /* The fake driver leaves the answer as it is given. */
            bench.gpu.call(
                    "vkGetPhysicalDeviceFeatures2",
                    bench.gpu.physicalDevice,
                    Tree.parse("pNext.sType=VkPhysicalDeviceMaintenance9FeaturesKHR pNext.maintenance9"));
            bench.expect("", "vkCreateDevice", bench.gpu.physicalDevice, new Tree());
        }
    }

    @Test
    void theAnswerToAFeatureQueryIsNotJudged() {
        try (Bench bench = new Bench("")) {
            bench.expect(
                    "",
                    "vkGetPhysicalDeviceFeatures2",
                    bench.gpu.physicalDevice,
                    Tree.parse("pNext.sType=VkPhysicalDeviceMultiviewFeatures pNext.multiviewGeometryShader"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "11831, NEURAL_QCOM, ''",
        "11831, COMPUTE_QCOM, ''",
        "'', DEFAULT_ARM, ''",
        "'', NEURAL_QCOM, dataGraphModel"
    })
    void dataGraphEngines(String id, String engine, String feature) {
        try (Bench bench = new Bench(
                "driver.supported=[VK_QCOM_data_graph_model] driver.families[0].queueFlags=COMPUTE|DATA_GRAPH on=["
                        + feature + "]")) {
            bench.expect("", creating(bench));
            bench.gpu.send(
                    "vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM",
                    Tree.of(
                            "physicalDevice",
                            bench.gpu.physicalDevice,
                            "pQueueFamilyDataGraphPropertyCount",
                            List.of(1),
                            "pQueueFamilyDataGraphProperties[0].engine.type",
                            engine));
            bench.expect(id, creating(bench));
        }
    }

    @Test
    void deviceGroups() {
        try (Bench bench = new Bench("")) {
            long own = bench.gpu.physicalDevice;
            long peer = 0x7000_0000L;
            long stranger = 0x7000_0010L;
            bench.gpu.send(
                    "vkEnumeratePhysicalDeviceGroups",
                    Tree.of(
                            "instance",
                            bench.gpu.instance,
                            "pPhysicalDeviceGroupCount",
                            List.of(2),
                            "pPhysicalDeviceGroupProperties",
                            List.of(
                                    Tree.of("physicalDeviceCount", 2, "physicalDevices", List.of(own, peer)),
                                    Tree.of("physicalDeviceCount", 1, "physicalDevices", List.of(stranger)))));
            BiConsumer<String, List<Long>> expect = (id, members) -> bench.expect(
                    id,
                    () -> create(
                            bench,
                            Tree.of(
                                    "pNext.sType",
                                    "VkDeviceGroupDeviceCreateInfo",
                                    "pNext.pPhysicalDevices",
                                    members)));
            expect.accept("", List.of());
            expect.accept("", List.of(peer, own));
            expect.accept("00375", List.of(own, peer, own));
            expect.accept("00376", List.of(own, stranger));
            expect.accept("00377", List.of(peer));
        }
    }
}
