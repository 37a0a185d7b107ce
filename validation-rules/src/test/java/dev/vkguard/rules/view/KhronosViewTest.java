package dev.vkguard.rules.view;

import static dev.vkguard.rules.testing.differential.Difference.onlyKhronos;
import static dev.vkguard.rules.testing.differential.Difference.onlyVkguard;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.differential.Difference;
import dev.vkguard.rules.testing.differential.Differential;
import dev.vkguard.rules.testing.differential.TestCall;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Compares the ids of image views and buffer views with the Khronos layer's. */
class KhronosViewTest {
    private static TestCall imageView(Gpu gpu, String image, String view, String range) {
        Tree info = Tree.parse("format=R8G8B8A8_UNORM usage=SAMPLED").apply(image);
        Tree subresources =
                Tree.parse("aspectMask=COLOR levelCount=1 layerCount=1").apply(range);
        return TestCall.of(
                "vkCreateImageView",
                gpu.device,
                Tree.of(
                                "image",
                                gpu.image(info).handle(),
                                "viewType",
                                "2D",
                                "format",
                                info.get("format"),
                                "subresourceRange",
                                subresources)
                        .apply(view));
    }

    private static List<TestCall> imageViews(Gpu gpu) {
        String volume = "imageType=3D extent=16x16x4 mipLevels=2 ";
        String cubes = "flags=CUBE_COMPATIBLE arrayLayers=12";
        String own = "pNext.sType=VkImageViewUsageCreateInfo pNext.usage=SAMPLED ";
        String planar = "format=G8_B8R8_2PLANE_420_UNORM flags=MUTABLE_FORMAT";
        long conversion = gpu.make("SamplerYcbcrConversion", Tree.parse("format=G8_B8R8_2PLANE_420_UNORM"));
        gpu.image(new Tree());
        gpu.unboundImage(Tree.parse("usage=SAMPLED"));
        return List.of(
                imageView(gpu, "mipLevels=3 usage=SAMPLED|COLOR_ATTACHMENT|INPUT_ATTACHMENT", "", "levelCount=3"),
                imageView(
                        gpu,
                        "mipLevels=3",
                        "pNext.sType=VkImageViewMinLodCreateInfoEXT pNext.minLod=2",
                        "levelCount=-1"),
                imageView(gpu, "imageType=1D extent=16x1x1 arrayLayers=3", "viewType=1D_ARRAY", "layerCount=-1"),
                imageView(gpu, "samples=4", "", ""),
                imageView(gpu, cubes, "viewType=CUBE", "baseArrayLayer=6 layerCount=-1"),
                imageView(gpu, cubes, "viewType=CUBE_ARRAY", "layerCount=12"),
                imageView(
                        gpu,
                        volume,
                        "viewType=3D pNext.sType=VkImageViewSlicedCreateInfoEXT pNext.sliceOffset=1 pNext.sliceCount=3",
                        ""),
                imageView(gpu, volume + "flags=2D_ARRAY_COMPATIBLE", "viewType=2D_ARRAY", "layerCount=4"),
                imageView(gpu, volume + "flags=2D_ARRAY_COMPATIBLE", "", "baseArrayLayer=3 layerCount=-1"),
                imageView(gpu, "flags=MUTABLE_FORMAT usage=SAMPLED|STORAGE", own + "format=R8G8B8A8_SRGB", ""),
                imageView(
                        gpu,
                        "flags=MUTABLE_FORMAT pNext.sType=VkImageFormatListCreateInfo pNext.pViewFormats=[R32_UINT]",
                        "format=R32_UINT",
                        ""),
                imageView(
                        gpu,
                        "format=BC1_RGB_UNORM mipLevels=2 flags=MUTABLE_FORMAT|BLOCK_TEXEL_VIEW_COMPATIBLE",
                        "format=R32G32_UINT",
                        ""),
                imageView(gpu, "format=D16_UNORM usage=DEPTH_STENCIL_ATTACHMENT", "", "aspectMask=DEPTH"),
                imageView(
                        gpu,
                        "format=D24_UNORM_S8_UINT pNext.sType=VkImageStencilUsageCreateInfo pNext.stencilUsage=SAMPLED|TRANSFER_DST",
                        own,
                        "aspectMask=STENCIL"),
                imageView(gpu, planar, "format=R8G8_UNORM", "aspectMask=PLANE_1"),
                imageView(gpu, planar, "pNext.sType=VkSamplerYcbcrConversionInfo pNext.conversion=" + conversion, ""));
    }

    private static TestCall bufferView(Gpu gpu, String buffer, String view) {
        return TestCall.of(
                "vkCreateBufferView",
                gpu.device,
                Tree.parse(view).with("buffer", gpu.buffer(Tree.parse(buffer)).handle()));
    }

    private static List<TestCall> bufferViews(Gpu gpu) {
        gpu.buffer(64);
        gpu.unboundBuffer(Tree.parse("usage=UNIFORM_TEXEL_BUFFER"));
        return List.of(
                bufferView(gpu, "size=64 usage=UNIFORM_TEXEL_BUFFER", "format=R32G32B32_SFLOAT offset=16 range=48"),
                bufferView(gpu, "size=17 usage=STORAGE_TEXEL_BUFFER", "format=R8_UINT offset=16 range=-1"),
                bufferView(
                        gpu,
                        "usage=UNIFORM_TEXEL_BUFFER|STORAGE_TEXEL_BUFFER",
                        "format=R32_UINT range=4 pNext.sType=VkBufferUsageFlags2CreateInfo pNext.usage=UNIFORM_TEXEL_BUFFER"));
    }

    @Test
    void imageViewsAgreeButForKnownDifferences() {
        Differential.on(
                        "minor=4 extensions=[VK_EXT_image_view_min_lod,VK_EXT_image_sliced_view_of_3d] features=[imageCubeArray,textureCompressionBC,samplerYcbcrConversion,minLod,imageSlicedViewOf3D]")
                .calls((gpu, commands) -> imageViews(gpu))
                .expect(
                        Difference.khronosStopsEarly("01004|0296[01]|01970"),
                        Difference.khronosHasOneIdForNullHandles())
                .expect(
                        onlyKhronos("01762 after 1239[78]").because("The spec has since split that statement in two."),
                        onlyVkguard("1239[78] after 01762").because("These are the two."),
                        onlyVkguard("12398")
                                .in("image=<[^>]*MUTABLE[^>]*2PLANE")
                                .because("A view of all planes has the image's format, even if the image is mutable."),
                        onlyVkguard("01003 after 01021").because("A 1D or 3D image is not cube-compatible either."),
                        onlyVkguard("06723")
                                .in("image=<VkImage#\\d+ imageType=\\w+3D")
                                .because("A 2D array of slices needs its flag, whichever extensions are on."),
                        onlyVkguard("06725|02725 after 01721")
                                .because("These statements also ask for a count that is not 0."),
                        onlyVkguard("08931|08932 after 02274|08931")
                                .because("Each usage has a statement of its own. The Khronos layer names the first."),
                        onlyVkguard("07868 after 07867")
                                .in("sliceOffset=-")
                                .because("The slices end far outside the image. The Khronos layer's sum wraps."),
                        onlyKhronos("04970|07072|07870 after 01720, 04973|02960 after 01721")
                                .because("An empty range has been reported as such."),
                        onlyKhronos(
                                        "0272[45]|04974|0786[78] after 01478, 04974|0296[23] after 06724|02724, 0786[78] after 07869")
                                .because(
                                        "There is nothing to count in a mip level, a layer or a depth that the image lacks."),
                        onlyKhronos("04974")
                                .in("image=<[^>]*2D_ARRAY_COMPATIBLE.*layerCount=-1, baseArrayLayer=[1-3]\\b")
                                .because(
                                        "The layers of a 2D view of a 3D image are slices. The Khronos layer counts from the one array layer."))
                .run(4000);
    }

    @Test
    void bufferViewsAgreeButForKnownDifferences() {
        Differential.on("minor=4")
                .calls((gpu, commands) -> bufferViews(gpu))
                .expect(Difference.khronosStopsEarly("0092[89]|00930"), Difference.khronosHasOneIdForNullHandles())
                .expect(
                        onlyKhronos("00931|04059 after 00925")
                                .because("An offset outside the buffer leaves no size to compare with."),
                        onlyKhronos("depthStencil-format after 0877[89]")
                                .because("No statement is about depth formats. They lack the format feature."),
                        onlyVkguard("08781 after 08780")
                                .because("A bit that no view may have can also be one that the buffer lacks."),
                        onlyVkguard("0877[89] after depthStencil-format")
                                .because("These are the statements on that feature."))
                .run(1500);
    }
}
