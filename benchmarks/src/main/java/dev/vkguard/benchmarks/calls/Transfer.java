package dev.vkguard.benchmarks.calls;

import static org.lwjgl.vulkan.VK10.VK_FILTER_LINEAR;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.vkCmdBlitImage;
import static org.lwjgl.vulkan.VK10.vkCmdCopyBuffer;
import static org.lwjgl.vulkan.VK10.vkCmdCopyBufferToImage;
import static org.lwjgl.vulkan.VK10.vkCmdCopyImage;
import static org.lwjgl.vulkan.VK10.vkCmdCopyImageToBuffer;
import static org.lwjgl.vulkan.VK10.vkCmdResolveImage;

import dev.vkguard.benchmarks.rig.Commands;
import dev.vkguard.benchmarks.rig.Resources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.lwjgl.system.Struct;
import org.lwjgl.system.StructBuffer;
import org.lwjgl.vulkan.VkBufferCopy;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkExtent3D;
import org.lwjgl.vulkan.VkImageBlit;
import org.lwjgl.vulkan.VkImageCopy;
import org.lwjgl.vulkan.VkImageResolve;
import org.lwjgl.vulkan.VkImageSubresourceLayers;
import org.lwjgl.vulkan.VkOffset3D;

/** The transfer commands. Region n of any call covers tile n of an atlas, so no two regions of a command buffer meet. */
enum Transfer {
    BUFFER_COPY {
        @Override
        Consumer<VkCommandBuffer> call(Ends ends, int first, int count) {
            VkBufferCopy.Buffer regions = tiles(
                    VkBufferCopy.calloc(count),
                    first,
                    (region, tile) -> region.set(offset(tile), offset(tile), TILE_BYTES));
            return commands -> vkCmdCopyBuffer(commands, ends.srcBuffer, ends.dstBuffer, regions);
        }
    },
    UPLOAD {
        @Override
        Consumer<VkCommandBuffer> call(Ends ends, int first, int count) {
            VkBufferImageCopy.Buffer regions = tiles(VkBufferImageCopy.calloc(count), first, Transfer::texels);
            return commands -> vkCmdCopyBufferToImage(commands, ends.srcBuffer, ends.dstImage, WRITTEN, regions);
        }
    },
    IMAGE_COPY {
        @Override
        Consumer<VkCommandBuffer> call(Ends ends, int first, int count) {
            VkImageCopy.Buffer regions = tiles(
                    VkImageCopy.calloc(count),
                    first,
                    (region, tile) -> region.srcSubresource(Transfer::color)
                            .dstSubresource(Transfer::color)
                            .srcOffset(at(tile))
                            .dstOffset(at(tile))
                            .extent(Transfer::tile));
            return commands -> vkCmdCopyImage(commands, ends.srcImage, READ, ends.dstImage, WRITTEN, regions);
        }
    },
    BLIT {
        @Override
        Consumer<VkCommandBuffer> call(Ends ends, int first, int count) {
            VkImageBlit.Buffer regions = tiles(
                    VkImageBlit.calloc(count),
                    first,
                    (region, tile) -> region.srcSubresource(Transfer::color)
                            .dstSubresource(Transfer::color)
                            .srcOffsets(0, at(tile))
                            .srcOffsets(1, farCorner(tile))
                            .dstOffsets(0, at(tile))
                            .dstOffsets(1, farCorner(tile)));
            return commands ->
                    vkCmdBlitImage(commands, ends.srcImage, READ, ends.dstImage, WRITTEN, regions, VK_FILTER_LINEAR);
        }
    },
    READ_BACK {
        @Override
        Consumer<VkCommandBuffer> call(Ends ends, int first, int count) {
            VkBufferImageCopy.Buffer regions = tiles(VkBufferImageCopy.calloc(count), first, Transfer::texels);
            return commands -> vkCmdCopyImageToBuffer(commands, ends.srcImage, READ, ends.dstBuffer, regions);
        }
    },
    RESOLVE {
        @Override
        Consumer<VkCommandBuffer> call(Ends ends, int first, int count) {
            VkImageResolve.Buffer regions = tiles(
                    VkImageResolve.calloc(count),
                    first,
                    (region, tile) -> region.srcSubresource(Transfer::color)
                            .dstSubresource(Transfer::color)
                            .srcOffset(at(tile))
                            .dstOffset(at(tile))
                            .extent(Transfer::tile));
            return commands -> vkCmdResolveImage(commands, ends.multisampled, READ, ends.dstImage, WRITTEN, regions);
        }
    };

    static final int READ = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
    static final int WRITTEN = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;

    private static final int TILE = 4;
    private static final int TILE_BYTES = TILE * TILE * 4;
    private static final int COLUMNS = 128;
    private static final int ATLAS = COLUMNS * TILE;

    /** The resources of the transfers. Their layouts are set by an earlier submit, as in a program that streams into an atlas. */
    static final class Ends {
        final long srcBuffer;
        final long dstBuffer;
        final long srcImage;
        final long dstImage;
        final long multisampled;

        Ends(Resources resources, Commands commands) {
            srcBuffer = resources.buffer(offset(COLUMNS * COLUMNS));
            dstBuffer = resources.buffer(offset(COLUMNS * COLUMNS));
            srcImage = resources.image(ATLAS, 1, 1);
            dstImage = resources.image(ATLAS, 1, 1);
            multisampled = resources.image(ATLAS, 1, 4);
            commands.begin();
            commands.transition(srcImage, 0, 1, VK_IMAGE_LAYOUT_UNDEFINED, READ);
            commands.transition(multisampled, 0, 1, VK_IMAGE_LAYOUT_UNDEFINED, READ);
            commands.transition(dstImage, 0, 1, VK_IMAGE_LAYOUT_UNDEFINED, WRITTEN);
            commands.end();
            commands.submitAndWait();
        }
    }

    /** Prepares one call, with a region for each of some tiles. */
    abstract Consumer<VkCommandBuffer> call(Ends ends, int first, int count);

    /** The regions are in a seeded random order, so that no validator gains from their being sorted. */
    private static <T extends Struct<T>, B extends StructBuffer<T, B>> B tiles(
            B regions, int first, ObjIntConsumer<T> fill) {
        List<Integer> order = new ArrayList<>(
                IntStream.range(first, first + regions.capacity()).boxed().toList());
        Collections.shuffle(order, new Random(first));
        for (int i = 0; i < order.size(); i++) {
            fill.accept(regions.get(i), order.get(i));
        }
        return regions;
    }

    private static long offset(int tile) {
        return (long) tile * TILE_BYTES;
    }

    private static Consumer<VkOffset3D> at(int tile) {
        return offset -> offset.set(tile % COLUMNS * TILE, tile / COLUMNS * TILE, 0);
    }

    private static Consumer<VkOffset3D> farCorner(int tile) {
        return at(tile).andThen(offset -> offset.set(offset.x() + TILE, offset.y() + TILE, 1));
    }

    private static void tile(VkExtent3D extent) {
        extent.set(TILE, TILE, 1);
    }

    private static void color(VkImageSubresourceLayers layers) {
        layers.set(VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1);
    }

    private static void texels(VkBufferImageCopy region, int tile) {
        region.bufferOffset(offset(tile))
                .imageSubresource(Transfer::color)
                .imageOffset(at(tile))
                .imageExtent(Transfer::tile);
    }
}
