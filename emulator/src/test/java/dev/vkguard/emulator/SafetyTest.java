package dev.vkguard.emulator;

import static dev.vkguard.core.registry.Vk.VK_ERROR_DEVICE_LOST;
import static dev.vkguard.core.registry.Vk.VK_ERROR_VALIDATION_FAILED;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.system.MemoryUtil;

/** An invalid command loses the device, and touches nothing outside its resources. */
class SafetyTest {
    private static final int SLOT = 16 * 1024;
    private static final byte GUARD = (byte) 0xA5;
    private static final long[] EDGES = {
        -1,
        -2,
        -16,
        5,
        15,
        16,
        17,
        64,
        1023,
        1024,
        1025,
        1L << 16,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE,
        0xFFFF_FFF0L,
        1L << 32,
        Long.MAX_VALUE,
        Long.MIN_VALUE
    };
    private static final List<String> SHAPES = List.of(
            "",
            "format=BC1_RGB_UNORM mipLevels=3",
            "format=D24_UNORM_S8_UINT",
            "imageType=3D extent=8x8x4",
            "samples=4",
            "format=R8_UINT tiling=LINEAR arrayLayers=3",
            "format=G8_B8R8_2PLANE_420_UNORM",
            "format=R16G16B16_SFLOAT mipLevels=2");

    /** Two buffers and two images in one memory, with guard bytes around each. */
    private static final class Scene {
        final Rig rig;
        final Random random;
        final long memory;
        final ByteBuffer bytes;
        final BitSet owned = new BitSet();
        final Tree values = new Tree();

        Scene(Rig rig, Random random) {
            this.rig = rig;
            this.random = random;
            memory = rig.gpu.memory(9 * SLOT);
            bytes = rig.gpu.map(memory, 9 * SLOT);
            MemoryUtil.memSet(bytes, GUARD);
            for (String side : List.of("src", "dst")) {
                values.put(side + "Buffer", bind("Buffer", rig.gpu.unboundBuffer(new Tree())));
                values.put(
                        side + "Image",
                        bind(
                                "Image",
                                rig.gpu.unboundImage(
                                        Tree.parse(SHAPES.get(random.nextInt(2) * random.nextInt(SHAPES.size()))))));
            }
            values.put("image", values.get("dstImage"));
        }

        private long bind(String type, long handle) {
            int start = (2 * values.size() + 1) * SLOT;
            int size = rig.gpu
                    .call("vkGet" + type + "MemoryRequirements", rig.gpu.device, handle)
                    .struct()
                    .getInt("size");
            rig.gpu.call("vkBind" + type + "Memory", rig.gpu.device, handle, memory, start);
            owned.set(start, start + size);
            // A guard byte that turns up in a resource was read from outside.
            MemoryUtil.memSet(MemoryUtil.memAddress(bytes) + start, 0, size);
            return handle;
        }

        /** Arguments that are nearly valid, with a value at some edge here and there. */
        Tree arguments(Struct type) {
            Tree tree = new Tree();
            for (Member member : type.members()) {
                String name = member.name();
                if (member.type() instanceof Struct inner) {
                    tree.put(
                            name,
                            member.length() != null
                                    ? List.of(arguments(inner))
                                    : member.fixedLength() == 2
                                            ? List.of(
                                                    new Tree(),
                                                    arguments(inner)
                                                            .merge(Tree.of(
                                                                    "x",
                                                                    value("width"),
                                                                    "y",
                                                                    value("height"),
                                                                    "z",
                                                                    value("depth"))))
                                            : inner.isUnion() ? Tree.parse("uint32=[0]") : arguments(inner));
                } else if (values.containsKey(name)) {
                    tree.put(name, values.get(name));
                } else if (!name.matches("sType|pNext|commandBuffer|(region|range)Count")) {
                    tree.put(name, value(name));
                }
            }
            if (type.extensions().contains("VkCopyCommandTransformInfoQCOM") && random.nextBoolean()) {
                tree.with("pNext.sType", "VkCopyCommandTransformInfoQCOM")
                        .with("pNext.transform", 1 << random.nextInt(4));
            }
            return tree;
        }

        private long value(String name) {
            if (name.matches("data|marker")) {
                return 0;
            }
            if (random.nextInt(12) == 0) {
                return EDGES[random.nextInt(EDGES.length)];
            }
            return switch (name) {
                case "aspectMask" -> random.nextInt(4) > 0 ? 1 : 1 << random.nextInt(6);
                case "layerCount", "levelCount", "depth" -> 1;
                case "width", "height" -> 1 + random.nextInt(16);
                case "size" -> random.nextInt(1024);
                case "x", "y", "bufferOffset", "dstOffset", "srcOffset" ->
                    random.nextBoolean() ? 0 : random.nextInt(16);
                case "filter" -> random.nextInt(2);
                case "address" -> rig.gpu.address(values.number("dstBuffer", 0)) + random.nextInt(1100) - 50;
                default -> 0;
            };
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vkCmdCopyBuffer",
                "vkCmdFillBuffer",
                "vkCmdWriteBufferMarkerAMD",
                "vkCmdCopyMemoryKHR",
                "vkCmdCopyBufferToImage2",
                "vkCmdCopyImageToBuffer2",
                "vkCmdCopyImageToMemoryKHR",
                "vkCmdCopyImage",
                "vkCmdBlitImage2",
                "vkCmdResolveImage",
                "vkCmdClearColorImage"
            })
    void randomArgumentsStayInsideTheirResources(String command) {
        List<Report> reports = new ArrayList<>();
        Emulator emulator = new Emulator(Settings.DEFAULTS, reports::add);
        Set<Integer> results = new HashSet<>();
        for (int seed = 0; seed < 120 * Twins.SEEDS; seed++) {
            try (Rig rig = new Rig(emulator, reports, Rig.ALL_EXTENSIONS)) {
                Scene scene = new Scene(rig, new Random(new SplittableRandom(seed).nextLong()));
                Tree arguments = scene.arguments(Registry.command(command).parameters());
                results.add(rig.attempt(commands -> rig.gpu.send(command, arguments.with("commandBuffer", commands))));
                assertThat(IntStream.range(0, scene.bytes.capacity())
                                .filter(i -> (scene.bytes.get(i) == GUARD) == scene.owned.get(i))
                                .findFirst())
                        .as("a stray byte after %s", arguments)
                        .isEmpty();
                assertThat(rig.findings()).as("%s", arguments).doesNotContain("VKGUARD-internal-error");
            }
        }
        assertThat(results).containsExactlyInAnyOrder(VK_SUCCESS, VK_ERROR_DEVICE_LOST);
    }

    @ParameterizedTest
    @CsvSource({
        "small, are outside VkBuffer",
        "unbound, is not bound",
        "overhanging, outside a VkDeviceMemory",
        "freed, has been freed",
        "destroyed, has been destroyed",
        "unknown, no live object"
    })
    void aFaultLosesTheDeviceAndSaysWhy(String fault, String reason) {
        try (Rig rig = new Rig()) {
            Gpu gpu = rig.gpu;
            long memory = gpu.memory(1024);
            long buffer = gpu.unboundBuffer(Tree.of("size", fault.equals("small") ? 1020 : 1024));
            if (!fault.equals("unbound")) {
                gpu.call("vkBindBufferMemory", gpu.device, buffer, memory, fault.equals("overhanging") ? 256 : 0);
            }
            int result = rig.attempt(commands -> {
                gpu.call("vkCmdFillBuffer", commands, fault.equals("unknown") ? memory : buffer, 0, 1024, 1);
                gpu.call("vkFreeMemory", gpu.device, fault.equals("freed") ? memory : 0);
                gpu.call("vkDestroyBuffer", gpu.device, fault.equals("destroyed") ? buffer : 0);
            });
            assertThat(result).isEqualTo(VK_ERROR_DEVICE_LOST);
            assertThat(rig.findings()).containsExactly("device-lost");
            assertThat(rig.reports.get(0).message()).contains(reason);
        }
    }

    @Test
    void aHostCopyOutsideItsImageFails() {
        try (Rig rig = new Rig()) {
            Canvas image = new Canvas(rig.gpu, "");
            Tree region = Tree.parse("imageExtent=17x1x1")
                    .with("imageSubresource", image.layers(Aspects.COLOR, 0))
                    .with("pHostPointer", rig.gpu.arena().allocate(68));
            assertThat(rig.gpu
                            .attempt(
                                    "vkCopyMemoryToImage",
                                    rig.gpu.device,
                                    Tree.of("dstImage", image.handle, "pRegions", List.of(region)))
                            .result())
                    .isEqualTo(VK_ERROR_VALIDATION_FAILED);
            assertThat(rig.findings()).containsExactly("refused");
        }
    }
}
