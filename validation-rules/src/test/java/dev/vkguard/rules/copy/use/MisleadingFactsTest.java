package dev.vkguard.rules.copy.use;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.copy.scene.FakeGpu;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Valid copies that look wrong if an earlier call is taken at face value. */
class MisleadingFactsTest {
    private static final Tree ADDRESSED = Tree.parse("usage=TRANSFER_SRC|TRANSFER_DST|SHADER_DEVICE_ADDRESS");

    private final FakeGpu device = new FakeGpu(
            Tree.parse("features.formatRgba10x6WithoutYCbCrSampler properties.pCopyDstLayouts=[GENERAL,TRANSFER_DST]"));
    private final Gpu gpu = device.gpu;
    private final long commands = gpu.begin();

    @AfterEach
    void close() {
        device.close();
    }

    /** Has the engine see a query whose answer the test has made up. */
    private void answer(String command, long receiver, View struct, long result) {
        try (Call call = Call.open(Registry.command(command), receiver, struct.address())) {
            call.setResult(result);
            device.watch.engine().observe(call);
        }
    }

    @Test
    void addressOfABufferWhoseMemoryIsFreedIsGivenOutAgain() {
        Gpu.Bound old = gpu.buffer(ADDRESSED);
        long address = gpu.address(old.handle());
        gpu.call("vkFreeMemory", gpu.device, old.memory());
        View query = gpu.struct(
                "VkBufferDeviceAddressInfo",
                Tree.of("buffer", gpu.buffer(ADDRESSED).handle()));
        answer("vkGetBufferDeviceAddress", gpu.device, query, address);
        device.watch.take();

        gpu.call(
                "vkCmdWriteMarkerToMemoryAMD",
                commands,
                Tree.of("dstRange.address", address).apply("dstRange.size=4 dstFlags=FULLY_BOUND stage=TRANSFER"));
        gpu.submit(commands);
        assertThat(device.watch.takeIds()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"[1,0]; 0", "[0,1]; 1"})
    void buffersAtOneOffsetAreInTheMemoryOfDifferentDevices(String devices, int overlaps) {
        long memory = gpu.memory(1024);
        long local = gpu.unboundBuffer(new Tree());
        long peer = gpu.unboundBuffer(new Tree());
        gpu.call("vkBindBufferMemory", gpu.device, local, memory, 0);
        gpu.call(
                "vkBindBufferMemory2",
                gpu.device,
                List.of(Tree.of("buffer", peer, "memory", memory)
                        .apply("pNext.sType=VkBindBufferMemoryDeviceGroupInfo pNext.pDeviceIndices=" + devices)));
        device.watch.take();

        gpu.call("vkCmdCopyBuffer", commands, local, peer, List.of(Tree.parse("size=1024")));
        assertThat(device.watch.takeIds()).hasSize(overlaps).allMatch(id -> id.endsWith("00117"));
    }

    @Test
    void programAsksForOnlyTheFirstHostCopyLayouts() {
        View query = gpu.struct(
                "VkPhysicalDeviceProperties2",
                Tree.of("properties.apiVersion", Registry.apiVersion(1, 4))
                        .apply("pNext.sType=VkPhysicalDeviceHostImageCopyProperties pNext.pCopyDstLayouts=[GENERAL]"));
        answer("vkGetPhysicalDeviceProperties2", gpu.physicalDevice, query, 0);
        long image = gpu.image(Tree.parse("usage=HOST_TRANSFER|TRANSFER_DST")).handle();
        gpu.barrier(commands, Gpu.transition(image, "COLOR", "UNDEFINED", "TRANSFER_DST"));
        gpu.submit(commands);
        device.watch.take();

        Tree region = Tree.of("pHostPointer", gpu.arena().allocate(64))
                .apply("imageSubresource.aspectMask=COLOR imageSubresource.layerCount=1 imageExtent=4x4x1");
        gpu.call(
                "vkCopyMemoryToImage",
                gpu.device,
                Tree.of("dstImage", image, "dstImageLayout", "TRANSFER_DST", "pRegions", List.of(region)));
        assertThat(device.watch.takeIds()).isEmpty();
    }

    @Test
    void rgba10x6IsAPlainFormatWithItsFeature() {
        device.watch.take();
        long image = gpu.image(Tree.parse("format=R10X6G10X6B10X6A10X6_UNORM_4PACK16 imageType=3D mipLevels=2"))
                .handle();
        gpu.image(Tree.parse("format=R10X6G10X6B10X6A10X6_UNORM_4PACK16 samples=4"));
        Tree barrier = Gpu.transition(image, "COLOR", "UNDEFINED", "GENERAL");
        gpu.barrier(commands, barrier);
        gpu.call(
                "vkCmdClearColorImage",
                commands,
                image,
                "GENERAL",
                new Tree(),
                List.of(barrier.get("subresourceRange")));
        assertThat(device.watch.takeIds()).isEmpty();
    }
}
