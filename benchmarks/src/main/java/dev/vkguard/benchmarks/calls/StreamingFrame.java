package dev.vkguard.benchmarks.calls;

import static org.lwjgl.vulkan.VK10.VK_FILTER_LINEAR;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.vkCmdBlitImage;
import static org.lwjgl.vulkan.VK10.vkCmdCopyBufferToImage;

import dev.vkguard.benchmarks.rig.Commands;
import dev.vkguard.benchmarks.rig.Rig;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageBlit;

/** A frame that uploads some small textures and makes their mip levels. It is recorded, submitted and waited for. */
final class StreamingFrame implements Runnable {
    private static final int TEXTURES = 16;
    private static final int LEVELS = 6;
    private static final int SIZE = 1 << (LEVELS - 1);

    private final Commands commands;
    private final long staging;
    private final long[] textures = new long[TEXTURES];
    private final VkBufferImageCopy.Buffer upload = VkBufferImageCopy.calloc(1);
    private final List<VkImageBlit.Buffer> halvings =
            IntStream.range(1, LEVELS).mapToObj(StreamingFrame::halving).toList();

    StreamingFrame(Rig rig) {
        commands = rig.newCommands();
        staging = rig.resources().buffer(4L * SIZE * SIZE);
        Arrays.setAll(textures, unused -> rig.resources().image(SIZE, LEVELS, 1));
        upload.imageSubresource().set(VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1);
        upload.imageExtent().set(SIZE, SIZE, 1);
    }

    private static VkImageBlit.Buffer halving(int level) {
        VkImageBlit.Buffer blit = VkImageBlit.calloc(1);
        blit.srcSubresource().set(VK_IMAGE_ASPECT_COLOR_BIT, level - 1, 0, 1);
        blit.dstSubresource().set(VK_IMAGE_ASPECT_COLOR_BIT, level, 0, 1);
        blit.srcOffsets(1).set(SIZE >> (level - 1), SIZE >> (level - 1), 1);
        blit.dstOffsets(1).set(SIZE >> level, SIZE >> level, 1);
        return blit;
    }

    @Override
    public void run() {
        VkCommandBuffer recording = commands.begin();
        for (long texture : textures) {
            commands.transition(texture, 0, LEVELS, VK_IMAGE_LAYOUT_UNDEFINED, Transfer.WRITTEN);
            vkCmdCopyBufferToImage(recording, staging, texture, Transfer.WRITTEN, upload);
            for (int level = 0; level < halvings.size(); level++) {
                commands.transition(texture, level, 1, Transfer.WRITTEN, Transfer.READ);
                vkCmdBlitImage(
                        recording,
                        texture,
                        Transfer.READ,
                        texture,
                        Transfer.WRITTEN,
                        halvings.get(level),
                        VK_FILTER_LINEAR);
            }
        }
        commands.end();
        commands.submitAndWait();
    }
}
