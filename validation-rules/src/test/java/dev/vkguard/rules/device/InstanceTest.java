package dev.vkguard.rules.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.api.Severity;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceTest {
    private static final String CALLBACKS = "pfnAllocation=0x100000 pfnReallocation=0x100000 pfnFree=0x100000";

    private static String expand(String row) {
        return row.replace("names=", "ppEnabledExtensionNames=").replace("version=", "pApplicationInfo.apiVersion=");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
        04925 ; chain=VkDebugReportCallbackCreateInfoEXT pNext.pfnCallback=0x100000 ; names=[VK_EXT_debug_report]
        04926 ; chain=VkDebugUtilsMessengerCreateInfoEXT pNext.messageSeverity=ERROR pNext.messageType=GENERAL pNext.pfnUserCallback=0x100000 ; names=[VK_EXT_debug_utils]
        09400 ; chain=VkDirectDriverLoadingListLUNARG pNext.pDrivers[0].pfnGetInstanceProcAddr=0x100000 ; names=[VK_LUNARG_direct_driver_loading]
        10242 ; chain=VkLayerSettingsCreateInfoEXT ; names=[VK_EXT_layer_settings]
        10243 ; chain=VkValidationFeaturesEXT ; names=[VK_EXT_validation_features]
        10244 ; chain=VkValidationFlagsEXT pNext.pDisabledValidationChecks=[ALL] ; names=[VK_EXT_validation_flags]
        06559 ; flags=ENUMERATE_PORTABILITY ; names=[VK_KHR_portability_enumeration]
        06779 ; chain=VkExportMetalObjectCreateInfoEXT pNext.exportObjectType=METAL_DEVICE pNext.pNext.sType=VkExportMetalObjectCreateInfoEXT pNext.pNext.exportObjectType=METAL_BUFFER ; pNext.pNext.exportObjectType=METAL_COMMAND_QUEUE
        04010 ; version=1 ; version=0
        04010 ; version=0x3fffff ; version=0x400000
        02967 ; names=[VK_EXT_validation_features] chain=VkValidationFeaturesEXT pNext.pEnabledValidationFeatures=[RESERVE_BINDING_SLOT] ; pNext.pEnabledValidationFeatures=[RESERVE_BINDING_SLOT,DEBUG_PRINTF]
        02967 ; names=[VK_EXT_validation_features] chain=VkValidationFeaturesEXT pNext.pEnabledValidationFeatures=[RESERVE_BINDING_SLOT] ; pNext.pEnabledValidationFeatures=[0,RESERVE_BINDING_SLOT]
        10070 ; names=[VK_EXT_layer_settings] chain=VkLayerSettingsCreateInfoEXT pNext.pSettings[0].pLayerName=a pNext.pSettings[0].pSettingName=b pNext.pSettings[0].valueCount=1 ; pNext.pSettings[0].valueCount=0
        01388 ; names=[VK_KHR_xcb_surface] ; names=[VK_KHR_xcb_surface,VK_KHR_surface]
        01388 ; names=[VK_KHR_external_fence_capabilities] ; version=0x401000
        01388 ; names=[VK_KHR_xcb_surface] ; names=[VK_KHR_xcb_surface,VK_KHR_from_the_future]
        """)
    void instance(String ids, String broken, String fix) {
        Bench.contrast(
                ids, expand(broken), expand(fix), bench -> () -> bench.gpu.attempt("vkCreateInstance", bench.rest("")));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
        00632 ; pfnAllocation=0 ; pfnAllocation=0x100000
        00633 ; pfnReallocation=0 ; pfnReallocation=0x100000
        00634 ; pfnFree=0 ; pfnFree=0x100000
        00635 ; pfnInternalFree=0x100000 ; pfnInternalAllocation=0x100000
        00635 ; pfnInternalAllocation=0x100000 ; pfnInternalAllocation=0
        """)
    void allocator(String ids, String broken, String fix) {
        Bench.contrast(
                ids,
                broken,
                fix,
                bench -> () -> bench.gpu.send(
                        "vkCreateFence",
                        Tree.of(
                                "device",
                                bench.gpu.device,
                                "pCreateInfo",
                                new Tree(),
                                "pAllocator",
                                bench.rest(CALLBACKS))));
    }

    @ParameterizedTest
    @CsvSource({"00630, true, false", "00631, false, true", "'', true, true", "'', false, false"})
    void anInstanceIsDestroyedWithItsAllocator(String id, boolean atCreation, boolean atDestruction) {
        try (Bench bench = new Bench("")) {
            long instance = bench.gpu
                    .send(
                            "vkCreateInstance",
                            Tree.of("pCreateInfo", new Tree(), "pAllocator", atCreation ? Tree.parse(CALLBACKS) : 0))
                    .value();
            bench.expect(
                    id,
                    () -> bench.gpu.send(
                            "vkDestroyInstance",
                            Tree.of("instance", instance, "pAllocator", atDestruction ? Tree.parse(CALLBACKS) : 0)));
        }
    }

    @Test
    void anInstanceOutlivesItsDevices() {
        Bench.contrast("00629", "", "tidy", bench -> () -> {
            if (bench.rest("").isSet("tidy")) {
                bench.gpu.call("vkDestroyCommandPool", bench.gpu.device, bench.gpu.pool);
                bench.gpu.call("vkDestroyDevice", bench.gpu.device);
            }
            bench.gpu.call("vkDestroyInstance", bench.gpu.instance);
        });
    }

    @ParameterizedTest
    @CsvSource({"10242, VkLayerSettingsCreateInfoEXT", "10243, VkValidationFeaturesEXT"})
    void aLayersOwnStructWithoutItsExtensionIsOnlyAWarning(String id, String struct) {
        try (Bench bench = new Bench("chain=" + struct)) {
            assertThat(bench.expect(id, () -> bench.gpu.attempt("vkCreateInstance", bench.rest(""))))
                    .extracting(Report::severity)
                    .containsExactly(Severity.WARNING);
        }
    }
}
