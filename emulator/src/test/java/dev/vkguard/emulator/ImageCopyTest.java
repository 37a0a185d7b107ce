package dev.vkguard.emulator;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_PLANE_0_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_PLANE_1_BIT;
import static dev.vkguard.emulator.Rig.bytes;
import static dev.vkguard.emulator.Rig.counting;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.system.MemoryUtil;

class ImageCopyTest extends RigTest {
    private void copy(Canvas from, Canvas to, String region) {
        Tree regions = Tree.parse(
                        "srcSubresource.aspectMask=COLOR srcSubresource.layerCount=1 dstSubresource.aspectMask=COLOR dstSubresource.layerCount=1")
                .apply(region);
        rig.run("vkCmdCopyImage", from.handle, "GENERAL", to.handle, "GENERAL", List.of(regions));
    }

    /** The buffer holds the rows 1 2 3 and 4 5 6. Each offset is the corner around which they turn into a 3x3 image. */
    @ParameterizedTest
    @CsvSource({
        "IDENTITY, 0, 0, 123456000",
        "ROTATE_90, 2, 0, 410520630",
        "ROTATE_180, 3, 2, 654321000",
        "ROTATE_270, 0, 3, 360250140"
    })
    void rotatesAroundTheOffset(String transform, int x, int y, String expected) {
        Canvas image = new Canvas(gpu, "format=R8_UINT extent=3x3x1");
        Tree region = Tree.parse("pNext.sType=VkCopyCommandTransformInfoQCOM imageExtent=3x2x1")
                .with("pNext.transform", transform)
                .with("imageOffset", Canvas.offset(x, y, 0))
                .with("imageSubresource", image.layers(Aspects.COLOR, 0));
        Gpu.Bound back = rig.buffer(new byte[6]);

        rig.run(
                "vkCmdCopyBufferToImage2",
                Tree.of(
                        "srcBuffer",
                        rig.buffer(counting(6)).handle(),
                        "dstImage",
                        image.handle,
                        "pRegions",
                        List.of(region)));
        rig.run(
                "vkCmdCopyImageToBuffer2",
                Tree.of("srcImage", image.handle, "dstBuffer", back.handle(), "pRegions", List.of(region)));

        assertThat(image.read())
                .isEqualTo(bytes(expected.chars().map(digit -> digit - '0').toArray()));
        assertThat(rig.contents(back, 6)).isEqualTo(counting(6));
    }

    @Test
    void aChromaPlaneIsCopiedInItsOwnTexels() {
        Canvas video = new Canvas(gpu, "format=G8_B8R8_2PLANE_420_UNORM extent=4x4x1")
                .write(VK_IMAGE_ASPECT_PLANE_1_BIT, 0, counting(8));
        Canvas chroma = new Canvas(gpu, "format=R8G8_UNORM extent=2x2x1");
        copy(video, chroma, "srcSubresource.aspectMask=PLANE_1 srcOffset=(1,0,0) extent=1x2x1");
        assertThat(chroma.read()).isEqualTo(bytes(3, 4, 0, 0, 7, 8, 0, 0));
        assertThat(video.read(VK_IMAGE_ASPECT_PLANE_0_BIT, 0)).containsOnly(0);
    }

    @Test
    void theDisjointPlanesOfAnImageHaveTheirOwnMemory() {
        long image = gpu.unboundImage(
                Tree.parse("flags=DISJOINT tiling=LINEAR format=G8_B8_R8_3PLANE_422_UNORM extent=4x2x1"));
        Tree plane = Tree.parse("pNext.sType=VkImagePlaneMemoryRequirementsInfo pNext.planeAspect=PLANE_2")
                .with("image", image);
        long size = gpu.call("vkGetImageMemoryRequirements2", gpu.device, plane)
                .struct()
                .struct("memoryRequirements")
                .get("size");
        long memory = gpu.memory(size);
        gpu.call(
                "vkBindImageMemory2",
                gpu.device,
                List.of(plane.with("pNext.sType", "VkBindImagePlaneMemoryInfo").with("memory", memory)));

        rig.run(
                "vkCmdCopyBufferToImage",
                rig.buffer(counting(4)).handle(),
                image,
                "GENERAL",
                List.of(Tree.parse(
                        "imageSubresource.aspectMask=PLANE_2 imageSubresource.layerCount=1 imageExtent=2x2x1")));

        View layout = gpu.call("vkGetImageSubresourceLayout", gpu.device, image, Tree.parse("aspectMask=PLANE_2"))
                .struct();
        assertThat(layout.get("offset")).isZero();
        assertThat(gpu.map(memory, size).get(layout.getInt("rowPitch") + 1)).isEqualTo((byte) 4);
    }

    @Test
    void aTexelBecomesAnAstcBlockOfItsSize() {
        Canvas raw = new Canvas(gpu, "format=R32G32B32A32_UINT extent=2x1x1").write(counting(32));
        Canvas astc = new Canvas(gpu, "format=ASTC_5x4_UNORM extent=12x4x1");
        copy(raw, astc, "dstOffset=(5,0,0) extent=2x1x1");
        assertThat(astc.read()).startsWith(new byte[16]).endsWith(counting(32));

        copy(astc, raw, "srcOffset=(10,0,0) extent=2x4x1");
        assertThat(raw.read()).startsWith(Arrays.copyOfRange(counting(32), 16, 32));
    }

    @Test
    void a422BlockHoldsTwoTexels() {
        Canvas video = new Canvas(gpu, "format=G8B8G8R8_422_UNORM extent=4x1x1").write(counting(8));
        Canvas raw = new Canvas(gpu, "extent=2x1x1");
        copy(video, raw, "srcOffset=(2,0,0) extent=2x1x1");
        assertThat(raw.read()).isEqualTo(bytes(5, 6, 7, 8, 0, 0, 0, 0));
    }

    @Test
    void stencilIsCopiedWithoutDepthAndDepthToColor() {
        String shape = "format=D16_UNORM_S8_UINT extent=2x1x1";
        Canvas from =
                new Canvas(gpu, shape).write(Aspects.DEPTH, 0, counting(4)).write(Aspects.STENCIL, 0, bytes(8, 9));
        Canvas to = new Canvas(gpu, shape);
        Canvas color = new Canvas(gpu, "format=R16_UNORM extent=2x1x1");

        copy(from, to, "srcSubresource.aspectMask=STENCIL dstSubresource.aspectMask=STENCIL extent=2x1x1");
        copy(from, color, "srcSubresource.aspectMask=DEPTH extent=2x1x1");

        assertThat(to.read(Aspects.STENCIL, 0)).isEqualTo(bytes(8, 9));
        assertThat(to.read(Aspects.DEPTH, 0)).containsOnly(0);
        assertThat(color.read()).isEqualTo(counting(4));
    }

    @Test
    void theHostCopiesLayersToSlices() {
        Canvas array = new Canvas(gpu, "format=R8_UINT extent=1x1x1 arrayLayers=3").write(counting(3));
        Canvas volume = new Canvas(gpu, "format=R8_UINT imageType=3D extent=1x1x4");
        Tree region = Tree.parse("dstOffset=(0,0,2) extent=1x1x2")
                .with("srcSubresource", array.layers(Aspects.COLOR, 0).apply("baseArrayLayer=1 layerCount=REMAINING"))
                .with("dstSubresource", volume.layers(Aspects.COLOR, 0));
        gpu.call(
                "vkCopyImageToImage",
                gpu.device,
                Tree.of("srcImage", array.handle, "dstImage", volume.handle, "pRegions", List.of(region)));
        assertThat(volume.read()).isEqualTo(bytes(0, 0, 2, 3));
    }

    @Test
    void aLinearImageIsWhereItsLayoutSays() {
        Canvas image = new Canvas(gpu, "format=R8_UINT tiling=LINEAR extent=6x4x1 mipLevels=2 arrayLayers=2")
                .write(Aspects.COLOR, 1, counting(12));
        View layout = gpu.call(
                        "vkGetImageSubresourceLayout",
                        gpu.device,
                        image.handle,
                        Tree.parse("aspectMask=COLOR mipLevel=1 arrayLayer=1"))
                .struct();
        assertThat(layout.get("rowPitch")).isGreaterThan(3);
        assertThat(image.map().get(layout.getInt("offset") + layout.getInt("rowPitch") + 2))
                .isEqualTo((byte) 12);
    }

    @Test
    void aMemcpyTakesTheStatedBytes() {
        Canvas image = new Canvas(gpu, "tiling=LINEAR extent=3x2x1").write(counting(24));
        View layout = gpu.call(
                        "vkGetImageSubresourceLayout2",
                        gpu.device,
                        image.handle,
                        Tree.parse("imageSubresource.aspectMask=COLOR"),
                        Tree.parse("pNext.sType=VkSubresourceHostMemcpySize"))
                .struct();
        assertThat(layout.chained("VkSubresourceHostMemcpySize").get("size")).isEqualTo(24);
        Gpu.Bound host = rig.buffer(new byte[25]);
        Tree region = Tree.parse("imageExtent=3x2x1")
                .with("imageSubresource", image.layers(Aspects.COLOR, 0))
                .with("pHostPointer", MemoryUtil.memAddress(gpu.map(host)));
        gpu.call(
                "vkCopyImageToMemory",
                gpu.device,
                Tree.of("flags", "MEMCPY", "srcImage", image.handle, "pRegions", List.of(region)));
        assertThat(rig.contents(host, 25)).isEqualTo(Arrays.copyOf(counting(24), 25));
    }

    @Test
    void aliasedImagesShareTheirTexels() {
        long memory = gpu.memory(4096);
        long[] images = LongStream.generate(() -> gpu.unboundImage(Tree.parse("flags=ALIAS extent=2x1x1")))
                .limit(2)
                .toArray();
        LongStream.of(images).forEach(image -> gpu.call("vkBindImageMemory", gpu.device, image, memory, 256));
        List<Tree> region = List.of(
                Tree.parse("imageSubresource.aspectMask=COLOR imageSubresource.layerCount=1 imageExtent=2x1x1"));
        Gpu.Bound back = rig.buffer(new byte[8]);

        rig.run("vkCmdCopyBufferToImage", rig.buffer(counting(8)).handle(), images[0], "GENERAL", region);
        rig.run("vkCmdCopyImageToBuffer", images[1], "GENERAL", back.handle(), region);

        assertThat(rig.contents(back, 8)).isEqualTo(counting(8));
    }

    /** No command makes samples differ, so the test writes them to the image's memory. */
    @ParameterizedTest
    @CsvSource({
        "R8_UNORM, COLOR, '', 85",
        "R8_UINT, COLOR, '', 10",
        "R8_SRGB, COLOR, '', 141",
        "R8_SRGB, COLOR, pNext.resolveMode=AVERAGE pNext.flags=SKIP_TRANSFER_FUNCTION, 85",
        "S8_UINT, STENCIL, pNext.stencilResolveMode=MIN, 0",
        "S8_UINT, STENCIL, pNext.stencilResolveMode=MAX, 255",
        "S8_UINT, STENCIL, pNext.stencilResolveMode=SAMPLE_ZERO, 10"
    })
    void resolvesByTheMode(String format, String aspect, String modes, int expected) {
        Canvas samples = new Canvas(gpu, "samples=4 extent=1x1x1 format=" + format);
        Canvas target = new Canvas(gpu, "extent=1x1x1 format=" + format);
        samples.map().put(bytes(10, 255, 0, 75));
        Tree layers = Tree.of("aspectMask", aspect, "layerCount", 1);
        Tree region = Tree.parse("extent=1x1x1").with("srcSubresource", layers).with("dstSubresource", layers);
        rig.run(
                "vkCmdResolveImage2",
                Tree.of("srcImage", samples.handle, "dstImage", target.handle, "pRegions", List.of(region))
                        .apply(modes.isEmpty() ? "" : "pNext.sType=VkResolveImageModeInfoKHR " + modes));
        assertThat(target.read()).isEqualTo(bytes(expected));
    }
}
