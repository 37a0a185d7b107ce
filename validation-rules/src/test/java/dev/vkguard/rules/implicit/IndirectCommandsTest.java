package dev.vkguard.rules.implicit;

import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.system.MemoryUtil;

/** The structs that an indirect copy reads from memory, which no call leads to until it is submitted. */
class IndirectCommandsTest {
    private static final String FEATURES =
            "features=[indirectMemoryCopy,indirectMemoryToImageCopy,bufferDeviceAddress] driver.properties.supportedQueues=GRAPHICS ";
    private static final Tree ADDRESSED =
            Tree.parse("usage=TRANSFER_SRC|TRANSFER_DST|INDIRECT_BUFFER|SHADER_DEVICE_ADDRESS");

    /** Writes one command to memory, and returns the range that holds it. */
    private static Tree store(Gpu gpu, String type, Tree command) {
        Gpu.Bound array = gpu.buffer(ADDRESSED);
        Struct struct = Registry.struct(type);
        gpu.write(new View(struct, MemoryUtil.memAddress(gpu.map(array))), command);
        return Tree.of("address", gpu.address(array.handle()), "size", struct.size(), "stride", struct.size());
    }

    private static long address(Gpu gpu) {
        return gpu.address(gpu.buffer(ADDRESSED).handle());
    }

    @ParameterizedTest
    @ValueSource(strings = {"srcAddress", "dstAddress"})
    void copyBetweenAddresses(String member) {
        Bench.contrast(
                "VUID-VkCopyMemoryIndirectCommandKHR-" + member + "-parameter",
                FEATURES + "broken",
                "broken=0",
                bench -> {
                    Gpu gpu = bench.gpu;
                    Tree command = Tree.of("srcAddress", address(gpu), "dstAddress", address(gpu), "size", 4);
                    if (bench.rest("").isSet("broken")) {
                        command.put(member, 4);
                    }
                    long commands = gpu.begin();
                    gpu.call(
                            "vkCmdCopyMemoryIndirectKHR",
                            commands,
                            Tree.of(
                                    "copyCount",
                                    1,
                                    "copyAddressRange",
                                    store(gpu, "VkCopyMemoryIndirectCommandKHR", command)));
                    return () -> gpu.submit(commands);
                });
    }

    private static Runnable upload(Bench bench) {
        Gpu gpu = bench.gpu;
        long image = gpu.image(new Tree()).handle();
        Tree layers = Tree.parse("aspectMask=COLOR layerCount=1");
        Tree command = Tree.of("srcAddress", address(gpu), "imageSubresource", layers)
                .apply("imageExtent=1x1x1")
                .merge(bench.rest(""));
        long commands = gpu.begin();
        gpu.barrier(commands, Gpu.transition(image, "COLOR", "UNDEFINED", "GENERAL"));
        Tree range = store(gpu, "VkCopyMemoryToImageIndirectCommandKHR", command);
        gpu.call(
                "vkCmdCopyMemoryToImageIndirectKHR",
                commands,
                Tree.of(
                        "copyCount",
                        1,
                        "copyAddressRange",
                        range,
                        "dstImage",
                        image,
                        "dstImageLayout",
                        "GENERAL",
                        "pImageSubresources",
                        List.of(layers)));
        return () -> gpu.submit(commands);
    }

    @Test
    void copyToImageHasAnAddress() {
        try (Bench bench = new Bench(FEATURES + "srcAddress=4")) {
            bench.expect("VUID-VkCopyMemoryToImageIndirectCommandKHR-srcAddress-parameter", upload(bench));
        }
    }

    @Test
    void copyToImageHasItsSubresourceFilledIn() {
        try (Bench bench = new Bench(FEATURES + "imageSubresource.aspectMask=0 imageSubresource.layerCount=0")) {
            bench.expect(
                    "12284 aspectMask-requiredbitmask VUID-VkCopyMemoryToImageIndirectCommandKHR-imageSubresource-parameter",
                    upload(bench));
        }
        try (Bench bench = new Bench(FEATURES)) {
            bench.expect("", upload(bench));
        }
    }
}
