package dev.vkguard.rules.copy.overlap;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.copy.scene.FakeGpu;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sends seeded calls with many regions, and compares the verdict with that of marking every byte or texel. */
class OverlapModelTest {
    private static final int CALLS = 1500;
    private static final int SIZE = 24;
    private static final int LAYERS = 3;

    private final Random random = new Random(7);
    private final FakeGpu device = new FakeGpu(new Tree());
    private final Gpu gpu = device.gpu;
    private final long commands = gpu.begin();
    private final Multiset<Set<String>> verdicts = HashMultiset.create();
    private final List<Tree> regions = new ArrayList<>();
    private final List<BitSet> reads = new ArrayList<>();
    private final List<BitSet> writes = new ArrayList<>();

    @AfterEach
    void close() {
        device.close();
        assertThat(verdicts.count(Set.of())).as("valid calls").isBetween(CALLS / 10, CALLS * 9 / 10);
    }

    @Test
    void aliasedBuffers() {
        long memory = gpu.memory(4096);
        long src = gpu.unboundBuffer(new Tree());
        long dst = gpu.unboundBuffer(new Tree());
        int shift = 512;
        gpu.call("vkBindBufferMemory", gpu.device, src, memory, 0);
        gpu.call("vkBindBufferMemory", gpu.device, dst, memory, shift);
        compare("00117", "12482", 16, () -> gpu.call("vkCmdCopyBuffer", commands, src, dst, regions), () -> {
            int size = 1 + random.nextInt(16);
            int from = random.nextInt(1024 - size);
            int to = random.nextInt(1024 - size);
            regions.add(Tree.of("srcOffset", from, "dstOffset", to, "size", size));
            reads.add(range(from, size));
            writes.add(range(shift + to, size));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"R8_UNORM", "R16G16B16_UINT", "BC1_RGB_UNORM_BLOCK"})
    void rowsThatInterleaveInABuffer(String name) {
        Format format = Format.named("VK_FORMAT_" + name);
        int block = (int) format.block().width();
        long image = image(name);
        long buffer = gpu.buffer(65536).handle();
        compare(
                "00184",
                "12485",
                9,
                () -> gpu.call("vkCmdCopyImageToBuffer", commands, image, "GENERAL", buffer, regions),
                () -> {
                    int rowLength = block * (random.nextInt(4) == 0 ? 4 + random.nextInt(20) : 24);
                    TexelModel model = new TexelModel(
                            format,
                            block * (1 + random.nextInt(4)),
                            block * (1 + random.nextInt(4)),
                            1,
                            1 + random.nextInt(2),
                            rowLength,
                            block * (4 + random.nextInt(3)));
                    int offset = random.nextInt(700) * format.blockBytes();
                    regions.add(Tree.of(
                            "bufferOffset",
                            offset,
                            "bufferRowLength",
                            rowLength,
                            "bufferImageHeight",
                            model.imageHeight(),
                            "imageSubresource",
                            layers(0, model.layers()),
                            "imageExtent",
                            Tree.of("width", model.width(), "height", model.height(), "depth", 1)));
                    writes.add(model.bytes(offset));
                });
    }

    @Test
    void boxesOfOneImage() {
        long image = image("R8_UNORM");
        compare(
                "00124",
                "12484",
                9,
                () -> gpu.call("vkCmdCopyImage", commands, image, "GENERAL", image, "GENERAL", regions),
                () -> {
                    int[] size = {1 + random.nextInt(5), 1 + random.nextInt(5), 1 + random.nextInt(2)};
                    Tree region = Tree.of("extent.width", size[0], "extent.height", size[1], "extent.depth", 1);
                    reads.add(place(region, "src", size));
                    writes.add(place(region, "dst", size));
                    regions.add(region);
                });
    }

    private void compare(
            String readAndWritten, String writtenTwice, int maxRegions, Runnable call, Runnable addRegion) {
        device.watch.take();
        for (int i = 0; i < CALLS; i++) {
            Stream.of(regions, reads, writes).forEach(List::clear);
            IntStream.range(0, 1 + random.nextInt(maxRegions)).forEach(unused -> addRegion.run());
            Set<String> expected = new TreeSet<>();
            BitSet written = new BitSet();
            for (BitSet write : writes) {
                if (written.intersects(write)) {
                    expected.add(writtenTwice);
                }
                written.or(write);
            }
            if (reads.stream().anyMatch(written::intersects)) {
                expected.add(readAndWritten);
            }
            call.run();
            assertThat(device.watch.takeIds().stream()
                            .map(id -> id.substring(id.length() - 5))
                            .collect(toImmutableSet()))
                    .as("%s", regions)
                    .isEqualTo(expected);
            verdicts.add(expected);
        }
    }

    private long image(String format) {
        long image = gpu.image(
                        Tree.of("format", format, "extent.width", SIZE, "extent.height", SIZE, "arrayLayers", LAYERS))
                .handle();
        gpu.barrier(commands, Gpu.transition(image, "COLOR", "UNDEFINED", "GENERAL"));
        return image;
    }

    /** Puts one side of a region at a random place, and returns its texels. */
    private BitSet place(Tree region, String side, int[] size) {
        int x = random.nextInt(SIZE - size[0] + 1);
        int y = random.nextInt(SIZE - size[1] + 1);
        int layer = random.nextInt(LAYERS - size[2] + 1);
        region.with(side + "Offset", Tree.of("x", x, "y", y)).with(side + "Subresource", layers(layer, size[2]));
        BitSet texels = new BitSet();
        for (int row = 0; row < size[1] * size[2]; row++) {
            texels.or(range(((layer + row / size[1]) * SIZE + y + row % size[1]) * SIZE + x, size[0]));
        }
        return texels;
    }

    private static Tree layers(int base, int count) {
        return Tree.of("aspectMask", "COLOR", "baseArrayLayer", base, "layerCount", count);
    }

    private static BitSet range(int from, int size) {
        BitSet bits = new BitSet();
        bits.set(from, from + size);
        return bits;
    }
}
