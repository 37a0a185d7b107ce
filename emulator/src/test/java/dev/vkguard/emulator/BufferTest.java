package dev.vkguard.emulator;

import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static dev.vkguard.core.registry.Vk.VK_WHOLE_SIZE;
import static dev.vkguard.emulator.Rig.bytes;
import static dev.vkguard.emulator.Rig.counting;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.system.MemoryUtil;

class BufferTest extends RigTest {
    private final Gpu.Bound source = rig.buffer(counting(8));
    private final Gpu.Bound target = rig.buffer(new byte[14]);

    private void assertTarget(int... leading) {
        assertThat(rig.contents(target, 14)).isEqualTo(Arrays.copyOf(bytes(leading), 14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vkCmdCopyBuffer", "vkCmdCopyBuffer2", "vkCmdCopyBuffer2KHR"})
    void copiesEachRegion(String command) {
        List<Tree> regions = List.of(Tree.parse("srcOffset=5 dstOffset=1 size=3"), Tree.parse("dstOffset=6 size=2"));
        if (command.contains("2")) {
            rig.run(command, Tree.of("srcBuffer", source.handle(), "dstBuffer", target.handle(), "pRegions", regions));
        } else {
            rig.run(command, source.handle(), target.handle(), regions);
        }
        assertTarget(0, 6, 7, 8, 0, 0, 1, 2);
    }

    @Test
    void copiesMegabytesBetweenOddOffsets() {
        int size = 3 << 20;
        byte[] data = new byte[size + 8];
        new Random(1).nextBytes(data);
        Gpu.Bound from = rig.buffer(data);
        Gpu.Bound to = rig.buffer(new byte[data.length]);
        Tree region = Tree.of("srcOffset", 5, "dstOffset", 1, "size", size);
        rig.run("vkCmdCopyBuffer", from.handle(), to.handle(), List.of(region));
        byte[] expected = new byte[data.length];
        System.arraycopy(data, 5, expected, 1, size);
        assertThat(rig.contents(to, data.length)).isEqualTo(expected);
    }

    @Test
    void copiesTheSourceRangeByAddress() {
        rig.run(
                "vkCmdCopyMemoryKHR",
                Tree.of(
                        "pRegions[0].srcRange",
                        rig.range(source, 1, 2),
                        "pRegions[0].dstRange",
                        rig.range(target, 3, 8)));
        assertTarget(0, 0, 0, 2, 3);
    }

    @Test
    void eachMarkerCommandWritesItsValue() {
        rig.run("vkCmdWriteBufferMarkerAMD", "TOP_OF_PIPE", target.handle(), 0, 0x04030201);
        rig.run("vkCmdWriteBufferMarker2AMD", "ALL_COMMANDS", target.handle(), 4, 0xFF000005L);
        rig.run(
                "vkCmdWriteMarkerToMemoryAMD",
                Tree.of("stage", "COPY", "dstRange", rig.range(target, 8, 4), "marker", 9));
        assertTarget(1, 2, 3, 4, 5, 0, 0, 255, 9);
    }

    @Test
    void theLastMarkerInSubmissionOrderStays() {
        int result = rig.attempt(commands -> {
            gpu.call("vkCmdWriteBufferMarkerAMD", commands, "TOP_OF_PIPE", target.handle(), 0, 1);
            gpu.call("vkCmdWriteBufferMarker2AMD", commands, "BOTTOM_OF_PIPE", target.handle(), 0, 2);
            assertTarget();
        });
        assertThat(result).isEqualTo(VK_SUCCESS);
        assertTarget(2);
    }

    @Test
    void aWholeSizeFillStopsAtTheLastWholeWord() {
        rig.run("vkCmdFillBuffer", target.handle(), 4, VK_WHOLE_SIZE, 0x04030201);
        assertTarget(0, 0, 0, 0, 1, 2, 3, 4, 1, 2, 3, 4);
    }

    @Test
    void fillsByAddress() {
        rig.run("vkCmdFillMemoryKHR", rig.range(target, 4, 8), 0, 7);
        assertTarget(0, 0, 0, 0, 7, 0, 0, 0, 7);
    }

    @Test
    void updatesTakeTheirDataWhenTheyAreRecorded() {
        long data = gpu.arena().allocate(4);
        rig.attempt(commands -> {
            MemoryUtil.memPutInt(data, 1);
            gpu.call("vkCmdUpdateBuffer", commands, target.handle(), 0, 4, data);
            MemoryUtil.memPutInt(data, 2);
            gpu.call("vkCmdUpdateMemoryKHR", commands, rig.range(target, 4, 4), 0, 4, data);
            MemoryUtil.memPutInt(data, 3);
        });
        assertTarget(1, 0, 0, 0, 2);
    }

    @Test
    void aliasedBuffersShareTheirBytes() {
        long alias = gpu.unboundBuffer(Tree.of("size", 4));
        gpu.call("vkBindBufferMemory", gpu.device, alias, target.memory(), 4);
        rig.run("vkCmdFillBuffer", alias, 0, 4, 9);
        assertTarget(0, 0, 0, 0, 9);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void indirectCopiesReadTheirRegionsAtExecution(boolean khr) {
        Gpu.Bound regions = rig.buffer(new byte[64]);
        long from = gpu.address(source.handle());
        long to = gpu.address(target.handle());
        rig.attempt(commands -> {
            if (khr) {
                gpu.call(
                        "vkCmdCopyMemoryIndirectKHR",
                        commands,
                        Tree.of(
                                "copyCount",
                                2,
                                "copyAddressRange",
                                rig.range(regions, 0, 64).with("stride", 32)));
            } else {
                gpu.call("vkCmdCopyMemoryIndirectNV", commands, gpu.address(regions.handle()), 2, 32);
            }
            gpu.map(regions).asLongBuffer().put(new long[] {from + 4, to, 4, 0, from, to + 4, 4});
        });
        assertTarget(5, 6, 7, 8, 1, 2, 3, 4);
    }
}
