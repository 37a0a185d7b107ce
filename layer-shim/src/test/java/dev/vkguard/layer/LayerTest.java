package dev.vkguard.layer;

import static dev.vkguard.core.registry.Vk.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.report.Reporter;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.rule.Monitor;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Client;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Needs;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.core.testing.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCallbackDataEXT;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCallbackEXT;

/** What the layer does around the engine. */
class LayerTest {
    private static final Tree LINEAR_IMAGE = Tree.parse(
            "imageType=2D format=R8_UNORM extent=16x16x1 mipLevels=1 arrayLayers=1 samples=1 tiling=LINEAR usage=TRANSFER_DST");
    private static final Tree WHOLE_IMAGE =
            Tree.parse("imageSubresource.aspectMask=COLOR imageSubresource.layerCount=1 imageExtent=16x16x1");

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void asksLavapipeForTheFactsThatTheProgramDidNot(int minor) {
        Needs.lavapipe();
        try (Bench bench = new Bench(Settings.DEFAULTS, Transport.systemGetInstanceProcAddr());
                Gpu gpu = new Gpu(bench.transport, Tree.of("minor", minor))) {
            long handle = gpu.make("Image", LINEAR_IMAGE);
            Image image = (Image) bench.session.engine().objects().findAlive(Types.IMAGE, handle, null);
            assertThat(image.memorySize(0)).isGreaterThanOrEqualTo(256);
            assertThat(image.linearLayout(VK_IMAGE_ASPECT_COLOR_BIT, 0).rowPitch())
                    .isGreaterThanOrEqualTo(16);
            PhysicalDevice physical = image.device().physical();
            LimitValue noFault = physical.limit(Limit.PROTECTED_NO_FAULT);
            assertThat(noFault == null ? null : noFault.isTrue()).isEqualTo(minor == 0 ? null : false);
            assertThat(physical.limit(Limit.MAX_SAMPLER_ANISOTROPY).asFloat()).isEqualTo(16f);
            assertThat(physical.limit(Limit.MIN_TEXEL_OFFSET).signed()).isNegative();
            assertThat(physical.limit(Limit.MAX_CUSTOM_BORDER_COLOR_SAMPLERS) == null)
                    .isEqualTo(minor == 0);
            assertThat(physical.supports(Feature.SAMPLER_ANISOTROPY)).isTrue();
            assertThat(physical.lacks(Feature.TEXTURE_COMPRESSION_ASTC_LDR)).isTrue();
            assertThat(physical.supports(Feature.CUSTOM_BORDER_COLORS)).isEqualTo(minor != 0);
            assertThat(physical.lacks(Feature.CUSTOM_BORDER_COLORS)).isFalse();

            gpu.call("vkBindImageMemory", gpu.device, handle, gpu.memory(image.memorySize(0)), 0);
            gpu.call(
                    "vkCmdCopyBufferToImage",
                    gpu.begin(),
                    gpu.buffer(256).handle(),
                    handle,
                    "GENERAL",
                    List.of(WHOLE_IMAGE));
            assertThat(bench.vuids()).isEmpty();
            assertThat(bench.session.reporter().tally().summary()).isEqualTo("0 errors, 0 warnings");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void asksNothingThatTheKhronosLayerObjectsTo(int minor) {
        Needs.khronosLayer();
        List<String> objections = new ArrayList<>();
        try (VkDebugUtilsMessengerCallbackEXT callback =
                        VkDebugUtilsMessengerCallbackEXT.create((severity, types, data, user) -> {
                            objections.add(VkDebugUtilsMessengerCallbackDataEXT.create(data)
                                    .pMessageString());
                            return 0;
                        });
                Bench bench = new Bench(Settings.DEFAULTS, Transport.systemGetInstanceProcAddr());
                Client client = new Client(bench.transport)) {
            long instance = client.create(
                    "vkCreateInstance",
                    Tree.of(
                            "pApplicationInfo.apiVersion", Registry.apiVersion(1, minor),
                            "ppEnabledLayerNames", List.of("VK_LAYER_KHRONOS_validation"),
                            "ppEnabledExtensionNames",
                                    List.of("VK_EXT_debug_utils", "VK_KHR_get_physical_device_properties2")));
            long messenger = client.create(
                    "vkCreateDebugUtilsMessengerEXT",
                    instance,
                    Tree.parse("messageSeverity=ERROR messageType=VALIDATION")
                            .with("pfnUserCallback", callback.address()));
            long physical = client.call("vkEnumeratePhysicalDevices", instance).values()[0];
            long device =
                    client.create("vkCreateDevice", physical, Tree.parse("pQueueCreateInfos[0].pQueuePriorities=[1]"));
            client.call("vkDestroyImage", device, client.create("vkCreateImage", device, LINEAR_IMAGE));
            client.call("vkDestroyDevice", device);
            client.call("vkDestroyDebugUtilsMessengerEXT", instance, messenger);
            client.call("vkDestroyInstance", instance);
        }
        assertThat(objections).isEmpty();
    }

    @Test
    void keepsADestroyedHandleAndANullPointerFromTheDriver() {
        AtomicInteger arrived = new AtomicInteger();
        Bench.Altered driver =
                new Bench.Altered(Bench.emulator()).on("vkCmdCopyBuffer", (call, next) -> arrived.incrementAndGet());
        try (Bench bench = new Bench(Settings.DEFAULTS, driver.getInstanceProcAddr());
                Gpu gpu = new Gpu(bench.transport)) {
            long commands = gpu.begin();
            long alive = gpu.buffer(64).handle();
            long gone = gpu.create("vkCreateBuffer", gpu.device, Tree.parse("size=64 usage=TRANSFER_DST"));
            gpu.call("vkDestroyBuffer", gpu.device, gone);
            gpu.call("vkCmdCopyBuffer", commands, alive, gone, List.of(Tree.of("size", 4)));
            gpu.send(
                    "vkCmdCopyBuffer",
                    Tree.of("commandBuffer", commands, "srcBuffer", alive, "dstBuffer", alive, "regionCount", 1));
            assertThat(arrived).hasValue(0);
            gpu.call("vkCmdCopyBuffer", commands, alive, alive, List.of(Tree.parse("dstOffset=4 size=4")));
            assertThat(arrived).hasValue(1);
            assertThat(bench.vuids())
                    .containsExactly(
                            "VUID-vkCmdCopyBuffer-dstBuffer-parameter", "VUID-vkCmdCopyBuffer-pRegions-parameter");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vkCreateDevice", "vkCreateImage", "vkCreateInstance"})
    void survivesANullCreateInfoWhereItAsksQuestions(String command) {
        try (Bench bench = Bench.onEmulator(Settings.DEFAULTS);
                Gpu gpu = new Gpu(bench.transport)) {
            Tree arguments = switch (command) {
                case "vkCreateDevice" -> Tree.of("physicalDevice", gpu.physicalDevice);
                case "vkCreateImage" -> Tree.of("device", gpu.device);
                default -> new Tree();
            };
            assertThat(gpu.send(command, arguments).result()).isEqualTo(VK_ERROR_VALIDATION_FAILED);
            assertThat(bench.vuids()).containsExactly("VUID-" + command + "-pCreateInfo-parameter");
        }
    }

    @Test
    void reportsALookUpWithoutAName() {
        try (Bench bench = Bench.onEmulator(Settings.DEFAULTS);
                Gpu gpu = new Gpu(bench.transport)) {
            assertThat(gpu.call("vkGetDeviceProcAddr", gpu.device, 0).result()).isZero();
            assertThat(bench.vuids()).containsExactly("VUID-vkGetDeviceProcAddr-pName-parameter");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vkCreateBuffer", "vkCreateImage", "vkAllocateMemory", "vkBindBufferMemory", "vkMapMemory",
                "vkAllocateCommandBuffers", "vkBeginCommandBuffer", "vkEndCommandBuffer", "vkQueueSubmit",
                        "vkQueueWaitIdle"
            })
    void passesOnADriversErrorAndFindsNothingWhenTheProgramTriesAgain(String command) {
        AtomicBoolean failed = new AtomicBoolean();
        Bench.Altered driver = new Bench.Altered(Bench.emulator())
                .on(
                        command,
                        (call, next) ->
                                failed.getAndSet(true) ? Functions.forward(call, next) : VK_ERROR_OUT_OF_HOST_MEMORY);
        try (Bench bench = new Bench(Settings.DEFAULTS, driver.getInstanceProcAddr())) {
            List<String> retried = new ArrayList<>();
            try (Gpu gpu = new Gpu(call -> {
                bench.transport.send(call);
                if (call.failed()) {
                    retried.add(call.command().name() + " " + (int) call.result());
                    bench.transport.send(call);
                }
            })) {
                Gpu.Bound from = gpu.buffer(64);
                Gpu.Bound to = gpu.buffer(64);
                gpu.image(new Tree());
                gpu.map(from).putInt(0, 42);
                long commands = gpu.begin();
                gpu.call("vkCmdCopyBuffer", commands, from.handle(), to.handle(), List.of(Tree.of("size", 4)));
                assertThat(gpu.submit(commands)).isEqualTo(VK_SUCCESS);
                assertThat(gpu.map(to).getInt(0)).isEqualTo(42);
            }
            assertThat(retried).containsExactly(command + " " + VK_ERROR_OUT_OF_HOST_MEMORY);
            assertThat(bench.vuids()).isEmpty();
        }
    }

    @Test
    void forwardsACallOnWhichItFailsItself() {
        try (Bench bench = Bench.onEmulator(Settings.DEFAULTS)) {
            bench.session.engine().addMonitor(new Monitor() {
                @Override
                public void check(Call call) {
                    if (call.command().name().equals("vkCreateFence")) {
                        throw new OutOfMemoryError("as a test");
                    }
                }
            });
            try (Gpu gpu = new Gpu(bench.transport)) {
                assertThat(gpu.make("Fence", new Tree())).isNotZero();
            }
            assertThat(bench.vuids()).containsExactly(Reporter.INTERNAL_ERROR);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void saysWhereACommandWasRecordedOrHowToFindOut(boolean stacks) {
        try (Bench bench = Bench.onEmulator(Settings.DEFAULTS.with(Setting.STACKS, stacks));
                Gpu gpu = new Gpu(bench.transport)) {
            long commands = gpu.begin();
            long image = gpu.image(new Tree()).handle();
            gpu.call(
                    "vkCmdCopyBufferToImage",
                    commands,
                    gpu.buffer(1024).handle(),
                    image,
                    "TRANSFER_DST",
                    List.of(WHOLE_IMAGE));
            assertThat(bench.found).isEmpty();
            gpu.submit(commands);
            assertThat(bench.found).singleElement().asString().contains(stacks ? "recorded at " : "set stacks=true");
        }
    }

    @Test
    void checksThreadsThatRecordAtOnce() throws InterruptedException {
        int each = 300;
        try (Bench bench = Bench.onEmulator(
                        Settings.DEFAULTS.with(Setting.REPEAT_LIMIT, 0).with(Setting.HAZARDS, false));
                Gpu gpu = new Gpu(bench.transport)) {
            long from = gpu.buffer(64).handle();
            long to = gpu.buffer(64).handle();
            List<Thread> threads = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                long pool = gpu.make("CommandPool", new Tree());
                long commands = gpu.create(
                        "vkAllocateCommandBuffers", gpu.device, Tree.of("commandPool", pool, "commandBufferCount", 1));
                threads.add(new Thread(() -> {
                    try (Client client = new Client(bench.transport)) {
                        client.call("vkBeginCommandBuffer", commands, new Tree());
                        for (int copy = 0; copy < each; copy++) {
                            client.call(
                                    "vkCmdCopyBuffer",
                                    commands,
                                    from,
                                    to,
                                    List.of(Tree.of("size", 4, "dstOffset", copy % 3 == 0 ? 62 : 0)));
                        }
                    }
                }));
            }
            threads.forEach(Thread::start);
            for (Thread thread : threads) {
                thread.join();
            }
            assertThat(bench.vuids()).hasSize(4 * each / 3).containsOnly("VUID-vkCmdCopyBuffer-size-00116");
        }
    }
}
