package dev.vkguard.benchmarks.emulator;

import static org.lwjgl.vulkan.VK10.*;

import dev.vkguard.api.Driver;
import dev.vkguard.benchmarks.rig.Commands;
import dev.vkguard.benchmarks.rig.Resources;
import dev.vkguard.benchmarks.rig.Rig;
import dev.vkguard.benchmarks.rig.Validator;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBufferCopy;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageBlit;
import org.lwjgl.vulkan.VkImageCopy;
import org.lwjgl.vulkan.VkImageSubresourceLayers;

/** Two buffers and two square RGBA8 images of one size, full of noise, on a driver with no validation. */
final class Scene {
    static final int TEXEL_BYTES = 4;

    private static final int MAX_UPDATE_BYTES = 65536;
    private static final int LAYOUT = VK_IMAGE_LAYOUT_GENERAL;

    private final Commands commands;
    private final int size;
    private final long bytes;
    private final long[] buffers = new long[2];
    private final long[] images = new long[2];

    Scene(Driver driver, int size) {
        Rig rig = new Rig(Validator.BARE, driver);
        Resources resources = rig.resources();
        commands = rig.newCommands();
        this.size = size;
        bytes = (long) size * size * TEXEL_BYTES;
        Arrays.setAll(buffers, i -> resources.buffer(bytes));
        Arrays.setAll(images, i -> resources.image(size, 1, 1));
        // Pages that were never written all share one page of zeros, and would be read from the cache.
        for (int i = 0; i < buffers.length; i++) {
            long buffer = buffers[i];
            long image = images[i];
            record((recording, stack) -> {
                writeNoise(recording, buffer);
                commands.transition(image, 0, 1, VK_IMAGE_LAYOUT_UNDEFINED, LAYOUT);
                vkCmdCopyBufferToImage(recording, buffer, image, LAYOUT, region(stack, size));
            });
            run();
        }
    }

    private void writeNoise(VkCommandBuffer recording, long buffer) {
        ByteBuffer noise = ByteBuffer.allocateDirect(MAX_UPDATE_BYTES);
        noise.asLongBuffer()
                .put(new Random(1).longs(MAX_UPDATE_BYTES / Long.BYTES).toArray());
        for (long offset = 0; offset < bytes; offset += MAX_UPDATE_BYTES) {
            vkCmdUpdateBuffer(recording, buffer, offset, noise);
        }
    }

    void recordBufferCopy() {
        record((recording, stack) -> vkCmdCopyBuffer(
                recording, buffers[0], buffers[1], VkBufferCopy.calloc(1, stack).size(bytes)));
    }

    /** Uploads the first texels of each row. With fewer than all, the rows cannot be copied as one. */
    void recordUpload(int width) {
        record((recording, stack) ->
                vkCmdCopyBufferToImage(recording, buffers[0], images[1], LAYOUT, region(stack, width)));
    }

    void recordDownload() {
        record((recording, stack) ->
                vkCmdCopyImageToBuffer(recording, images[0], LAYOUT, buffers[1], region(stack, size)));
    }

    void recordImageCopy() {
        record((recording, stack) -> vkCmdCopyImage(
                recording,
                images[0],
                LAYOUT,
                images[1],
                LAYOUT,
                VkImageCopy.calloc(1, stack)
                        .srcSubresource(Scene::color)
                        .dstSubresource(Scene::color)
                        .extent(extent -> extent.set(size, size, 1))));
    }

    void recordBlit(int sourceSize, int targetSize, int filter) {
        record((recording, stack) -> vkCmdBlitImage(
                recording,
                images[0],
                LAYOUT,
                images[1],
                LAYOUT,
                VkImageBlit.calloc(1, stack)
                        .srcSubresource(Scene::color)
                        .dstSubresource(Scene::color)
                        .srcOffsets(1, corner -> corner.set(sourceSize, sourceSize, 1))
                        .dstOffsets(1, corner -> corner.set(targetSize, targetSize, 1)),
                filter));
    }

    private VkBufferImageCopy.Buffer region(MemoryStack stack, int width) {
        return VkBufferImageCopy.calloc(1, stack)
                .bufferRowLength(size)
                .imageSubresource(Scene::color)
                .imageExtent(extent -> extent.set(width, size, 1));
    }

    private static void color(VkImageSubresourceLayers layers) {
        layers.set(VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1);
    }

    private void record(BiConsumer<VkCommandBuffer, MemoryStack> body) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            body.accept(commands.begin(), stack);
            commands.end();
        }
    }

    /** Submits what was recorded last, and waits for it. */
    void run() {
        commands.submitAndWait();
    }
}
