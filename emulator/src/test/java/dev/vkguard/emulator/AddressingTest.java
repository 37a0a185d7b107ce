package dev.vkguard.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.system.MemoryUtil;

/** Copies between memory and images put each block where the spec's addressing equations say, in every format and spelling. */
class AddressingTest extends RigTest {
    private static final int PADDING = 0x5A;
    private static final int BASE = 96;

    /** A region of mip 1 that starts one block in, and ends in the partial blocks at the edge. */
    private final class Scene {
        final Canvas image;
        final int aspect;
        final Extent block;
        final int blockSize;
        final Extent extent;
        final long rowLength;
        final long imageHeight;
        final int level;
        final byte[] memory;

        Scene(Format format, int aspect, boolean volume) {
            this.aspect = aspect;
            block = format.ofAspect(aspect).block();
            blockSize = format.ofAspect(aspect).blockBytes();
            level = format.needsYcbcrConversion() ? 0 : 1;
            image = new Canvas(
                    gpu,
                    Tree.parse(volume ? "imageType=3D extent=52x28x20" : "extent=52x28x1 arrayLayers=2")
                            .with("format", format.value())
                            .with("mipLevels", level + 1));
            extent = new Extent(
                    image.texels(aspect, level, Axis.X) - block.width(),
                    image.texels(aspect, level, Axis.Y) - block.height(),
                    volume ? image.texels(aspect, level, Axis.Z) - block.depth() : 1);
            rowLength = (ceil(extent.width(), block.width()) + 2) * block.width();
            imageHeight = (ceil(extent.height(), block.height()) + 1) * block.height();
            memory = new byte[(int) (offsetOf(0, 0, 0, image.layers) + BASE)];
            new Random(format.value()).nextBytes(memory);
        }

        private static long ceil(long value, long unit) {
            return (long) Math.ceil((double) value / (double) unit);
        }

        /** The spec's texelOffset, for coordinates that count from the region's corner. */
        long offsetOf(long x, long y, long z, long layer) {
            long rowExtent = ceil(Math.max(rowLength, extent.width()), block.width()) * blockSize;
            long sliceExtent = ceil(Math.max(imageHeight, extent.height()), block.height()) * rowExtent;
            long layerExtent = ceil(extent.depth(), block.depth()) * sliceExtent;
            return BASE
                    + x / block.width() * blockSize
                    + y / block.height() * rowExtent
                    + z / block.depth() * sliceExtent
                    + layer * layerExtent;
        }

        Tree offset() {
            return Canvas.offset(block.width(), block.height(), image.volume ? block.depth() : 0);
        }

        Tree region(String prefix) {
            return Tree.of(
                    prefix + "RowLength",
                    rowLength,
                    prefix + "ImageHeight",
                    imageHeight,
                    "imageSubresource",
                    image.layers(aspect, level).with("layerCount", "REMAINING"),
                    "imageOffset",
                    offset(),
                    "imageExtent",
                    Canvas.extent(extent.width(), extent.height(), extent.depth()));
        }

        /** Copies each block of the region from memory to a packed level, or back. */
        void move(byte[] inMemory, byte[] inLevel, boolean toImage) {
            int columns = image.blocks(aspect, level, Axis.X);
            int rows = image.blocks(aspect, level, Axis.Y);
            for (int layer = 0; layer < image.layers; layer++) {
                for (long z = 0; z < extent.depth(); z += block.depth()) {
                    for (long y = 0; y < extent.height(); y += block.height()) {
                        for (long x = 0; x < extent.width(); x += block.width()) {
                            long slice = image.volume ? 1 + z / block.depth() : layer;
                            int packed =
                                    (int) (((slice * rows + 1 + y / block.height()) * columns + 1 + x / block.width())
                                            * blockSize);
                            int loose = (int) offsetOf(x, y, z, layer);
                            System.arraycopy(
                                    toImage ? inMemory : inLevel,
                                    toImage ? loose : packed,
                                    toImage ? inLevel : inMemory,
                                    toImage ? packed : loose,
                                    blockSize);
                        }
                    }
                }
            }
        }

        void check(String upload, String download) {
            byte[] level0 = new byte[image.byteCount(aspect, level)];
            move(memory, level0, true);
            copy(upload, rig.buffer(memory));
            assertThat(Arrays.mismatch(image.read(aspect, level), level0))
                    .as("%s of %s", upload, image.format)
                    .isEqualTo(-1);

            byte[] expected = new byte[memory.length];
            Arrays.fill(expected, (byte) PADDING);
            Gpu.Bound readBack = rig.buffer(expected);
            move(expected, level0, false);
            copy(download, readBack);
            assertThat(Arrays.mismatch(rig.contents(readBack, expected.length), expected))
                    .as("%s of %s", download, image.format)
                    .isEqualTo(-1);
        }

        private void copy(String command, Gpu.Bound buffer) {
            List<Tree> regions = List.of(region("buffer").with("bufferOffset", BASE));
            List<Tree> onHost =
                    List.of(region("memory").with("pHostPointer", MemoryUtil.memAddress(gpu.map(buffer)) + BASE));
            switch (command) {
                case "vkCmdCopyBufferToImage" -> rig.run(command, buffer.handle(), image.handle, "GENERAL", regions);
                case "vkCmdCopyImageToBuffer" -> rig.run(command, image.handle, "GENERAL", buffer.handle(), regions);
                case "vkCmdCopyBufferToImage2" ->
                    rig.run(
                            command,
                            Tree.of("srcBuffer", buffer.handle(), "dstImage", image.handle, "pRegions", regions));
                case "vkCmdCopyImageToBuffer2" ->
                    rig.run(
                            command,
                            Tree.of("dstBuffer", buffer.handle(), "srcImage", image.handle, "pRegions", regions));
                case "vkCopyMemoryToImage" ->
                    gpu.call(command, gpu.device, Tree.of("dstImage", image.handle, "pRegions", onHost));
                case "vkCopyImageToMemory" ->
                    gpu.call(command, gpu.device, Tree.of("srcImage", image.handle, "pRegions", onHost));
                case "vkCmdCopyMemoryToImageIndirectKHR", "vkCmdCopyMemoryToImageIndirectNV" ->
                    copyIndirectly(command, buffer);
                default ->
                    rig.run(
                            command,
                            Tree.of(
                                    "image",
                                    image.handle,
                                    "pRegions",
                                    List.of(region("address")
                                            .with("addressRange", rig.range(buffer, BASE, memory.length - BASE)))));
            }
        }

        private void copyIndirectly(String command, Gpu.Bound buffer) {
            Tree subresource = image.layers(aspect, level)
                    .merge(
                            image.volume
                                    ? Tree.of("baseArrayLayer", block.depth(), "layerCount", extent.depth())
                                    : new Tree());
            Struct type = Registry.struct("VkCopyMemoryToImageIndirectCommandKHR");
            Gpu.Bound parameters = rig.buffer(new byte[type.size()]);
            gpu.write(
                    new View(type, MemoryUtil.memAddress(gpu.map(parameters))),
                    region("buffer")
                            .with("srcAddress", gpu.address(buffer.handle()) + BASE)
                            .with("imageSubresource", subresource));
            if (command.endsWith("NV")) {
                rig.run(
                        command,
                        gpu.address(parameters.handle()),
                        type.size(),
                        image.handle,
                        "GENERAL",
                        List.of(subresource));
            } else {
                rig.run(
                        command,
                        Tree.of(
                                "copyAddressRange",
                                rig.range(parameters, 0, type.size()).with("stride", type.size()),
                                "dstImage",
                                image.handle,
                                "pImageSubresources",
                                List.of(subresource)));
            }
        }
    }

    private void check(Format format, boolean volume, String upload, String download) {
        for (int aspect = 1; aspect <= format.aspects(); aspect <<= 1) {
            if ((format.aspects() & aspect) != 0) {
                new Scene(format, aspect, volume).check(upload, download);
                gpu.release();
            }
        }
    }

    @Test
    void everyFormatFollowsTheEquations() {
        Format.all()
                .forEach(format ->
                        check(format, format.block().depth() > 1, "vkCmdCopyBufferToImage", "vkCmdCopyImageToBuffer"));
    }

    @ParameterizedTest
    @CsvSource({
        "vkCmdCopyBufferToImage2, vkCmdCopyImageToBuffer2",
        "vkCmdCopyMemoryToImageKHR, vkCmdCopyImageToMemoryKHR",
        "vkCopyMemoryToImage, vkCopyImageToMemory",
        "vkCmdCopyMemoryToImageIndirectKHR, vkCmdCopyImageToBuffer",
        "vkCmdCopyMemoryToImageIndirectNV, vkCmdCopyImageToBuffer"
    })
    void everySpellingFollowsThem(String upload, String download) {
        for (String format :
                List.of("R8G8B8_UNORM", "ASTC_10x6_SRGB_BLOCK", "G8_B8R8_2PLANE_420_UNORM", "D24_UNORM_S8_UINT")) {
            check(Format.named("VK_FORMAT_" + format), false, upload, download);
        }
        check(Format.named("VK_FORMAT_R16_UINT"), true, upload, download);
        check(Format.named("VK_FORMAT_ASTC_4x3x3_UNORM_BLOCK_EXT"), true, upload, download);
    }
}
