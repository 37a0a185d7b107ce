package dev.vkguard.hazard;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes valid transfers and barriers at random, on few and small resources so that they meet often. */
final class RandomActions {
    private static final int BUFFER_BYTES = 512;
    private static final List<String> OLD_STAGES = List.of(
            "TRANSFER",
            "TRANSFER",
            "TRANSFER",
            "ALL_COMMANDS",
            "TOP_OF_PIPE",
            "BOTTOM_OF_PIPE",
            "COMPUTE_SHADER",
            "VERTEX_SHADER",
            "FRAGMENT_SHADER",
            "TRANSFER|COMPUTE_SHADER");
    private static final List<String> NEW_STAGES = ImmutableList.<String>builder()
            .addAll(OLD_STAGES)
            .add("COPY", "BLIT", "CLEAR", "COPY|CLEAR", "NONE")
            .build();
    private static final List<String> ACCESSES =
            List.of("0", "TRANSFER_READ", "TRANSFER_WRITE", "TRANSFER_WRITE", "TRANSFER_READ|TRANSFER_WRITE");

    private final Gpu gpu;
    private final List<Long> buffers = new ArrayList<>();
    private final List<Long> images = new ArrayList<>();
    private final Deque<Action> waits = new ArrayDeque<>();
    private Random random = new Random(0);

    RandomActions(Gpu gpu) {
        this.gpu = gpu;
        // The first two buffers share half of their bytes.
        long memory = gpu.memory(2 * BUFFER_BYTES);
        for (int offset : List.of(0, BUFFER_BYTES / 2)) {
            buffers.add(gpu.unboundBuffer(Tree.of("size", BUFFER_BYTES)));
            gpu.call("vkBindBufferMemory", gpu.device, Iterables.getLast(buffers), memory, offset);
        }
        buffers.add(gpu.buffer(BUFFER_BYTES).handle());
        for (int i = 0; i < 2; i++) {
            images.add(gpu.image(Tree.parse("extent=8x8x1 mipLevels=2 arrayLayers=2"))
                    .handle());
        }
    }

    void restart(long seed) {
        random = new Random(seed);
        waits.clear();
    }

    Action next() {
        return switch (random.nextInt(16)) {
            case 0, 1 -> copy();
            case 2 -> Action.of("vkCmdFillBuffer", pick(buffers), offset(), size(), 0);
            case 3 ->
                Action.of(
                        "vkCmdUpdateBuffer",
                        pick(buffers),
                        offset(),
                        size(),
                        gpu.arena().allocate(BUFFER_BYTES));
            case 4 -> Action.of("vkCmdCopyBufferToImage", pick(buffers), pick(images), "GENERAL", rows());
            case 5 -> Action.of("vkCmdCopyImageToBuffer", pick(images), "GENERAL", pick(buffers), rows());
            case 6, 7 -> betweenImages();
            case 8 -> Action.of("vkCmdClearColorImage", pick(images), "GENERAL", new Tree(), List.of(range()));
            case 9, 10, 11 -> oldBarrier();
            case 12, 13, 14 -> Action.of("vkCmdPipelineBarrier2", dependency());
            default -> waits.isEmpty() ? setEvent() : waits.remove();
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private int offset() {
        return 32 * random.nextInt(12);
    }

    private int size() {
        return 32 * random.nextInt(1, 5);
    }

    private Action copy() {
        long shared = buffers.get(random.nextInt(2));
        boolean out = random.nextBoolean();
        Tree region = Tree.of("srcOffset", offset(), "dstOffset", offset(), "size", size());
        return Action.of(
                "vkCmdCopyBuffer", out ? shared : buffers.get(2), out ? buffers.get(2) : shared, List.of(region));
    }

    private Tree layers() {
        return Tree.of("mipLevel", random.nextInt(2), "baseArrayLayer", random.nextInt(2))
                .apply("aspectMask=COLOR layerCount=1");
    }

    private Tree corner(int plus) {
        return Tree.of("x", random.nextInt(2) + plus, "y", random.nextInt(2) + plus, "z", plus == 0 ? 0 : 1);
    }

    private Tree extent() {
        return Tree.of("width", random.nextInt(1, 4), "height", random.nextInt(1, 4), "depth", 1);
    }

    /** Rows without gaps, since the Khronos layer takes the gaps of a padded copy for accesses. */
    private List<Tree> rows() {
        return List.of(Tree.of(
                "bufferOffset", offset(),
                "imageSubresource", layers(),
                "imageOffset", corner(0),
                "imageExtent", extent()));
    }

    private Action betweenImages() {
        int from = random.nextInt(2);
        Tree region = Tree.of("srcSubresource", layers(), "dstSubresource", layers());
        if (random.nextBoolean()) {
            region.with("srcOffset", corner(0)).with("dstOffset", corner(0)).with("extent", extent());
            return Action.of(
                    "vkCmdCopyImage", images.get(from), "GENERAL", images.get(1 - from), "GENERAL", List.of(region));
        }
        region.with("srcOffsets", List.of(corner(0), corner(2))).with("dstOffsets", List.of(corner(0), corner(2)));
        return Action.of(
                "vkCmdBlitImage",
                images.get(from),
                "GENERAL",
                images.get(1 - from),
                "GENERAL",
                List.of(region),
                "NEAREST");
    }

    private Tree range() {
        int level = random.nextInt(2);
        int layer = random.nextInt(2);
        return Tree.of(
                "aspectMask",
                "COLOR",
                "baseMipLevel",
                level,
                "levelCount",
                random.nextInt(1, 3 - level),
                "baseArrayLayer",
                layer,
                "layerCount",
                random.nextInt(1, 3 - layer));
    }

    private String access(String stages) {
        if (stages.equals("CLEAR")) {
            return pick(List.of("0", "TRANSFER_WRITE"));
        }
        return stages.matches(".*(TRANSFER|ALL_COMMANDS|COPY|BLIT).*") ? pick(ACCESSES) : "0";
    }

    /** The three arrays of barriers, of which one has an element. */
    private List<List<Tree>> barriers(String src, String dst, Tree more, boolean mayTransition) {
        Tree barrier = Tree.of("srcAccessMask", access(src), "dstAccessMask", access(dst))
                .merge(more);
        int kind = random.nextInt(3);
        if (kind == 1) {
            barrier.with("buffer", pick(buffers))
                    .with("offset", offset())
                    .with("size", random.nextBoolean() ? size() : -1);
        } else if (kind == 2) {
            barrier.with("image", pick(images))
                    .with("subresourceRange", range())
                    .with("oldLayout", mayTransition && random.nextBoolean() ? "UNDEFINED" : "GENERAL")
                    .with("newLayout", "GENERAL");
        }
        return IntStream.range(0, 3)
                .mapToObj(i -> i == kind ? List.of(barrier) : List.<Tree>of())
                .toList();
    }

    private Action oldBarrier() {
        String src = pick(OLD_STAGES);
        String dst = pick(OLD_STAGES);
        List<List<Tree>> arrays = barriers(src, dst, new Tree(), true);
        return Action.of("vkCmdPipelineBarrier", src, dst, 0, arrays.get(0), arrays.get(1), arrays.get(2));
    }

    private Tree dependency() {
        String src = pick(NEW_STAGES);
        String dst = pick(NEW_STAGES);
        List<List<Tree>> arrays = barriers(src, dst, Tree.of("srcStageMask", src, "dstStageMask", dst), true);
        return Tree.of(
                "pMemoryBarriers", arrays.get(0),
                "pBufferMemoryBarriers", arrays.get(1),
                "pImageMemoryBarriers", arrays.get(2));
    }

    private Action setEvent() {
        long event = gpu.make("Event", new Tree());
        String src = pick(OLD_STAGES);
        String dst = pick(OLD_STAGES);
        List<List<Tree>> arrays = barriers(src, dst, new Tree(), false);
        waits.add(Action.of("vkCmdWaitEvents", List.of(event), src, dst, arrays.get(0), arrays.get(1), arrays.get(2)));
        return Action.of("vkCmdSetEvent", event, src);
    }
}
