package dev.vkguard.emulator;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static dev.vkguard.core.registry.Vk.VK_ERROR_EXTENSION_NOT_PRESENT;
import static dev.vkguard.core.registry.Vk.VK_ERROR_FEATURE_NOT_PRESENT;
import static dev.vkguard.core.registry.Vk.VK_ERROR_OUT_OF_DEVICE_MEMORY;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_GENERAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_COMPUTE_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_GRAPHICS_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_TRANSFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ObjectArrays;
import com.google.common.primitives.Longs;
import dev.vkguard.api.Severity;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Table;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Client;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Needs;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.core.testing.Tree;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.system.MemoryUtil;

/** What the device says of itself, and the commands that it does not execute. */
class DeviceTest extends RigTest {
    private static Rig withProfile(Path file) {
        return new Rig(
                new Emulator(Settings.DEFAULTS.with(Setting.PROFILE, file), report -> {}), List.of(), new Tree());
    }

    @Test
    void theBuiltInDeviceHasAGraphicsQueueAndACoarseTransferQueue() {
        List<View> families = gpu.call("vkGetPhysicalDeviceQueueFamilyProperties", gpu.physicalDevice)
                .structs();

        assertThat(families.get(0).get("queueFlags"))
                .isEqualTo(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT | VK_QUEUE_TRANSFER_BIT);
        assertThat(families.get(1).get("queueFlags")).isEqualTo(VK_QUEUE_TRANSFER_BIT);
        assertThat(Extent.of(families.get(1).struct("minImageTransferGranularity")))
                .isEqualTo(new Extent(16, 16, 8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "BC7_SRGB",
                "ETC2_R8G8B8_UNORM",
                "ASTC_12x12_SFLOAT",
                "G8_B8R8_2PLANE_420_UNORM",
                "D24_UNORM_S8_UINT",
                "A8_UNORM"
            })
    void theBuiltInDeviceCanUploadAndSample(String format) {
        View limits = gpu.call(
                        "vkGetPhysicalDeviceImageFormatProperties",
                        gpu.physicalDevice,
                        format,
                        "2D",
                        "OPTIMAL",
                        "SAMPLED|TRANSFER_DST",
                        0)
                .struct();
        assertThat(limits.struct("maxExtent").get("width")).isEqualTo(16384);
    }

    @Test
    void everyStructOfFeaturesAndPropertiesCanBeQueriedAtOnce() {
        for (String kind : List.of("Features", "Properties")) {
            View head = gpu.arena().struct("VkPhysicalDevice" + kind + "2");
            head.type().extensions().forEach(name -> head.link(gpu.arena().struct(name)));
            gpu.call("vkGetPhysicalDevice" + kind + "2", gpu.physicalDevice, head);
            if (kind.equals("Features")) {
                assertThat(head.chained("VkPhysicalDeviceSynchronization2Features")
                                .get("synchronization2"))
                        .isOne();
                assertThat(head.chained("VkPhysicalDeviceRayQueryFeaturesKHR").get("rayQuery"))
                        .isZero();
                assertThat(head.struct("features").get("sparseBinding")).isZero();
            } else {
                assertThat(head.chained("VkPhysicalDeviceDriverProperties").string("driverName"))
                        .isEqualTo("vkguard");
                assertThat(head.chained("VkPhysicalDeviceHostImageCopyProperties")
                                .get("copyDstLayoutCount"))
                        .isGreaterThan(1);
            }
        }
        assertThat(rig.reports).isEmpty();
    }

    @Test
    void aListOfLayoutsIsCutToTheRoomThatItIsGiven() {
        View head = gpu.call(
                        "vkGetPhysicalDeviceProperties2",
                        gpu.physicalDevice,
                        Tree.parse("pNext.sType=VkPhysicalDeviceVulkan14Properties pNext.pCopySrcLayouts=[0,0]"))
                .struct();

        assertThat(head.chain().get(0).scalars("pCopySrcLayouts"))
                .containsExactly(VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
    }

    @Test
    void everyAdvertisedCommandHasAFunctionAndNoOtherHas() {
        Set<String> extensions =
                gpu.call("vkEnumerateDeviceExtensionProperties", gpu.physicalDevice, 0).structs().stream()
                        .map(extension -> extension.string("extensionName"))
                        .collect(toImmutableSet());
        for (String name : Table.named("commands").names()) {
            boolean advertised = Registry.command(name).providers().stream()
                    .anyMatch(provider -> provider.startsWith("VK_VERSION") || extensions.contains(provider));
            assertThat(gpu.call("vkGetInstanceProcAddr", gpu.instance, name).result() != 0)
                    .as(name)
                    .isEqualTo(advertised);
        }
    }

    @Test
    void pipelinesAndDescriptorSetsGetHandlesAndDrawsAreMentionedOnce() {
        long[] pipelines = gpu.call("vkCreateComputePipelines", gpu.device, 0, List.of(new Tree(), new Tree()))
                .values();
        long[] sets = gpu.call(
                        "vkAllocateDescriptorSets",
                        gpu.device,
                        Tree.of(
                                "descriptorPool",
                                gpu.make("DescriptorPool", new Tree()),
                                "pSetLayouts",
                                List.of(1, 1, 1)))
                .values();
        assertThat(Longs.concat(pipelines, sets))
                .hasSize(5)
                .doesNotHaveDuplicates()
                .doesNotContain(0);

        int result = rig.attempt(commands -> {
            gpu.call("vkCmdBindPipeline", commands, "COMPUTE", pipelines[0]);
            gpu.call("vkCmdDispatch", commands, 1, 1, 1);
            gpu.call("vkCmdDraw", commands, 3, 1, 0, 0);
        });

        assertThat(result).isEqualTo(VK_SUCCESS);
        assertThat(rig.findings()).containsExactly("no-shaders");
        assertThat(rig.reports.get(0).severity()).isEqualTo(Severity.INFO);
    }

    @Test
    void aHeapRunsOutAndGetsItsBytesBack() {
        long heap = gpu.call("vkGetPhysicalDeviceMemoryProperties", gpu.physicalDevice)
                .struct()
                .struct("memoryHeaps")
                .get("size");
        LongFunction<Client.Reply> allocate =
                size -> gpu.attempt("vkAllocateMemory", gpu.device, Tree.of("allocationSize", size));
        assertThat(allocate.apply(heap + 1).result()).isEqualTo(VK_ERROR_OUT_OF_DEVICE_MEMORY);
        assertThat(allocate.apply(-1).result()).isEqualTo(VK_ERROR_OUT_OF_DEVICE_MEMORY);

        long[] sixteenths = LongStream.generate(() -> allocate.apply(heap / 16).value())
                .limit(16)
                .toArray();
        assertThat(sixteenths).doesNotContain(0);
        assertThat(allocate.apply(1).result()).isEqualTo(VK_ERROR_OUT_OF_DEVICE_MEMORY);

        gpu.call("vkFreeMemory", gpu.device, sixteenths[0]);
        assertThat(allocate.apply(1).result()).isEqualTo(VK_SUCCESS);
    }

    @Test
    void whatTheDeviceLacksIsRefusedByName() {
        assertThat(gpu.attempt("vkCreateDevice", gpu.physicalDevice, Tree.parse("pEnabledFeatures.sparseBinding"))
                        .result())
                .isEqualTo(VK_ERROR_FEATURE_NOT_PRESENT);
        assertThat(gpu.attempt("vkCreateInstance", Tree.parse("ppEnabledExtensionNames=[VK_KHR_surface]"))
                        .result())
                .isEqualTo(VK_ERROR_EXTENSION_NOT_PRESENT);
        assertThat(rig.findings()).containsExactly("refused", "no-window");
        assertThat(rig.reports.get(0).message()).contains("sparseBinding");
    }

    @Test
    void aProfileReplacesOnlyWhatItStates(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("phone.json"), """
                {"capabilities": {"phone": {
                  "extensions": {"VK_KHR_acceleration_structure": 13},
                  "properties": {"VkPhysicalDeviceProperties": {"limits": {"maxImageDimension2D": 4096}}}
                }}}""");
        List<Report> reports = new ArrayList<>();
        Emulator emulator = new Emulator(Settings.DEFAULTS.with(Setting.PROFILE, file), reports::add);
        try (Rig phone = new Rig(emulator, reports, Tree.parse("extensions=[VK_KHR_acceleration_structure]"))) {
            View limits = phone.gpu
                    .call("vkGetPhysicalDeviceProperties", phone.gpu.physicalDevice)
                    .struct()
                    .struct("limits");
            assertThat(limits.get("maxImageDimension2D")).isEqualTo(4096);
            assertThat(limits.get("maxImageDimension3D")).isEqualTo(2048);
            assertThat(phone.gpu
                            .call("vkGetDeviceProcAddr", phone.gpu.device, "vkCmdWriteBufferMarkerAMD")
                            .result())
                    .isZero();

            assertThat(phone.attempt("vkCmdCopyAccelerationStructureKHR", new Tree()))
                    .isEqualTo(VK_SUCCESS);
            assertThat(phone.findings()).containsExactly("cannot-execute");
        }
    }

    @Test
    void aProfileCanStateSmallHeaps(@TempDir Path folder) throws IOException {
        String profile =
                "{\"capabilities\": {\"a\": {\"properties\": {\"VkPhysicalDeviceMemoryProperties\": {\"memoryHeaps\": [%s]}}}}}";
        try (Rig small = withProfile(Files.writeString(
                folder.resolve("small.json"), profile.formatted("{\"size\": 1000}, {\"size\": 2000}")))) {
            assertThat(small.gpu
                            .attempt("vkAllocateMemory", small.gpu.device, Tree.parse("allocationSize=1001"))
                            .result())
                    .isEqualTo(VK_ERROR_OUT_OF_DEVICE_MEMORY);
            assertThat(small.gpu
                            .attempt(
                                    "vkAllocateMemory",
                                    small.gpu.device,
                                    Tree.parse("allocationSize=1001 memoryTypeIndex=1"))
                            .result())
                    .isEqualTo(VK_SUCCESS);
        }
        Path oneHeap = Files.writeString(folder.resolve("one.json"), profile.formatted("{\"size\": 1000}"));
        assertThatThrownBy(() -> withProfile(oneHeap)).hasMessageContaining("memory type 1 is in heap 1");
    }

    @Test
    void withLavapipesProfileItAnswersAsLavapipeDoes(@TempDir Path folder) throws IOException, InterruptedException {
        Needs.lavapipe();
        Path file = folder.resolve("lavapipe.json");
        Process vulkaninfo = new ProcessBuilder(
                        Needs.inStack("bin/vulkaninfo").toString(), "--json", "-o", file.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(vulkaninfo.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(vulkaninfo.waitFor()).as(output).isZero();
        try (Gpu real = new Gpu(Transport.system());
                Rig copy = withProfile(file)) {
            for (String query : List.of("Features", "QueueFamilyProperties")) {
                assertThat(answer(copy.gpu, query)).as(query).isEqualTo(answer(real, query));
            }
            for (Format format : Format.all()) {
                if (EnumType.named("VkFormat").find(format.value()).providers().isEmpty()) {
                    assertThat(answer(copy.gpu, "FormatProperties", format.value()))
                            .as("%s", format)
                            .isEqualTo(answer(real, "FormatProperties", format.value()));
                }
            }
        }
    }

    private static ByteBuffer answer(Gpu gpu, String query, Object... arguments) {
        View struct = gpu.call(
                        "vkGetPhysicalDevice" + query, ObjectArrays.concat((Object) gpu.physicalDevice, arguments))
                .struct();
        return MemoryUtil.memByteBuffer(struct.address(), struct.type().size());
    }
}
