package dev.vkguard.rules.lifetime;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CaseFormat;
import dev.vkguard.api.Finding;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisposalTest {
    private final Bench bench = new Bench("stacks");
    private final Gpu gpu = bench.gpu;

    @AfterEach
    void close() {
        bench.close();
    }

    private static Object allocator(boolean given) {
        return given ? Tree.parse("pfnAllocation=4096 pfnReallocation=4096 pfnFree=4096") : 0;
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            00923 ; 00924 ; Buffer ; size=4 usage=1
            01001 ; 01002 ; Image ; imageType=2D format=R8_UNORM extent=1x1x1 mipLevels arrayLayers samples usage
            01083 ; 01084 ; Sampler ; flags=0
            00937 ; 00938 ; BufferView ; format=R8_UNORM range=4
            01027 ; 01028 ; ImageView ; viewType=2D format=R8G8B8A8_UNORM subresourceRange.aspectMask=COLOR subresourceRange.levelCount subresourceRange.layerCount
            00042 ; 00043 ; CommandPool ; flags=0
            00379 ; 00380 ; Device ; pQueueCreateInfos[0].pQueuePriorities=[1]
            """)
    void allocatorsMatch(String missing, String surplus, String type, String info) {
        String member = CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_CAMEL, type);
        Tree parent =
                type.equals("Device") ? Tree.of("physicalDevice", gpu.physicalDevice) : Tree.of("device", gpu.device);
        Tree members = Tree.parse(info);
        if (type.equals("BufferView")) {
            members.put(
                    "buffer",
                    gpu.buffer(Tree.parse("usage=UNIFORM_TEXEL_BUFFER")).handle());
        } else if (type.equals("ImageView")) {
            members.put("image", gpu.image(Tree.parse("usage=SAMPLED")).handle());
        }
        for (boolean atCreation : List.of(false, true)) {
            for (boolean atDestruction : List.of(false, true)) {
                long handle = gpu.send(
                                "vkCreate" + type,
                                parent.merge(Tree.of("pCreateInfo", members, "pAllocator", allocator(atCreation))))
                        .value();
                bench.expect(
                        atCreation == atDestruction ? "" : atCreation ? missing : surplus,
                        () -> gpu.send(
                                "vkDestroy" + type,
                                Tree.of("device", gpu.device, member, handle, "pAllocator", allocator(atDestruction))));
            }
        }
    }

    private long swapchain() {
        return gpu.make("SwapchainKHR", Tree.parse("surface=1 imageUsage=1 preTransform=1 compositeAlpha=1"));
    }

    @Test
    void swapchainOwnsItsImages() {
        long image =
                gpu.call("vkGetSwapchainImagesKHR", gpu.device, swapchain()).values()[0];
        bench.expect("04882", "vkDestroyImage", gpu.device, image);
    }

    @Test
    void doubleFreeIsReportedAndNotForwarded() {
        long commands = gpu.commandBuffer("PRIMARY");
        long sets = gpu.make("DescriptorPool", new Tree());
        long set = gpu.create(
                "vkAllocateDescriptorSets",
                gpu.device,
                Tree.of("descriptorPool", sets, "pSetLayouts", List.of(gpu.make("DescriptorSetLayout", new Tree()))));
        bench.expect("", "vkFreeCommandBuffers", gpu.device, gpu.pool, List.of(commands, 0));
        bench.expect("", "vkFreeDescriptorSets", gpu.device, sets, List.of(set, 0));
        bench.intercept(driver -> call -> {
            throw new AssertionError("forwarded");
        });
        bench.expect("00048", "vkFreeCommandBuffers", gpu.device, gpu.pool, List.of(commands));
        bench.expect("00310", "vkFreeDescriptorSets", gpu.device, sets, List.of(set));
    }

    @Test
    void leaksAreListedWithTheirNamesAndOrigins() {
        long buffer = gpu.unboundBuffer(new Tree());
        gpu.call(
                "vkSetDebugUtilsObjectNameEXT",
                gpu.device,
                Tree.of("objectType", "BUFFER", "objectHandle", buffer, "pObjectName", "grass"));
        gpu.commandBuffer("PRIMARY");
        Report report = bench.expect("05137", () -> gpu.call("vkDestroyDevice", gpu.device))
                .get(0);
        assertThat(report.message())
                .contains(
                        "2 objects",
                        "VkBuffer " + Names.hex(buffer) + " \"grass\" (created at Game.load(Game.java:7))",
                        "VkCommandPool");
        assertThat(report.objects()).extracting(Finding.Handle::handle).containsExactly(gpu.device, buffer, gpu.pool);
    }

    @Test
    void whatPoolsAndSwapchainsHandOutIsNoLeak() {
        gpu.call("vkGetSwapchainImagesKHR", gpu.device, swapchain());
        gpu.create("vkAllocateCommandBuffers", gpu.device, Tree.of("commandPool", gpu.pool, "commandBufferCount", 1));
        gpu.release();
        gpu.call("vkDestroyCommandPool", gpu.device, gpu.pool);
        bench.expect("", "vkDestroyDevice", gpu.device);
    }
}
