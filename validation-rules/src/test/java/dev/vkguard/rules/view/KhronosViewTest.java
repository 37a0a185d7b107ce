package dev.vkguard.rules.view;

import dev.vkguard.rules.testing.differential.Difference;
import dev.vkguard.rules.testing.differential.Differential;
import dev.vkguard.core.testing.Gpu;
import java.util.List;
import org.junit.jupiter.api.Test;
import dev.vkguard.rules.testing.differential.TestCall;
import dev.vkguard.core.testing.Tree;

/** Compares the ids of image views and buffer views with the Khronos layer's. */
class KhronosViewTest {
private static TestCall imageView(Gpu gpu, String image, String view, String range) {
  Tree info = Tree.parse("format=R8G8B8A8_UNORM usage=SAMPLED").apply(image);
  Tree subresources = Tree.parse("aspectMask=COLOR levelCount=1 layerCount=1").apply(range);
  return TestCall.of("vkCreateImageView", gpu.device,
     Tree.of("image", gpu.image(info).handle(), "viewType", "2D", "format", info.get("format"), "subresourceRange", subresources).apply(view));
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
    imageView(gpu, "mipLevels=3", "pNext.sType=VkImageViewMinLodCreateInfoEXT pNext.minLod=2", "levelCount=-1"),
    imageView(gpu, "imageType=1D extent=16x1x1 arrayLayers=3", "viewType=1D_ARRAY", "layerCount=-1"),
    imageView(gpu, "samples=4", "", ""),
    imageView(gpu, cubes, "viewType=CUBE", "baseArrayLayer=6 layerCount=-1"),
    imageView(gpu, cubes, "viewType=CUBE_ARRAY", "layerCount=12"),
    imageView(gpu, volume, "viewType=3D pNext.sType=VkImageViewSlicedCreateInfoEXT pNext.sliceOffset=1 pNext.sliceCount=3", ""),
    imageView(gpu, volume + "flags=2D_ARRAY_COMPATIBLE", "viewType=2D_ARRAY", "layerCount=4"),
    imageView(gpu, volume + "flags=2D_ARRAY_COMPATIBLE", "", "baseArrayLayer=3 layerCount=-1"),
    imageView(gpu, "flags=MUTABLE_FORMAT usage=SAMPLED|STORAGE", own + "format=R8G8B8A8_SRGB", ""),
    imageView(gpu, "flags=MUTABLE_FORMAT pNext.sType=VkImageFormatListCreateInfo pNext.pViewFormats=[R32_UINT]", "format=R32_UINT", ""),
    imageView(gpu, "format=BC1_RGB_UNORM mipLevels=2 flags=MUTABLE_FORMAT|BLOCK_TEXEL_VIEW_COMPATIBLE", "format=R32G32_UINT", ""),
    imageView(gpu, "format=D16_UNORM usage=DEPTH_STENCIL_ATTACHMENT", "", "aspectMask=DEPTH"),
    imageView(gpu, "format=D24_UNORM_S8_UINT pNext.sType=VkImageStencilUsageCreateInfo pNext.stencilUsage=SAMPLED|TRANSFER_DST", own, "aspectMask=STENCIL"),
    imageView(gpu, planar, "format=R8G8_UNORM", "aspectMask=PLANE_1"),
    imageView(gpu, planar, "pNext.sType=VkSamplerYcbcrConversionInfo pNext.conversion=" + conversion, ""));
}

private static TestCall bufferView(Gpu gpu, String buffer, String view) {
  return TestCall.of("vkCreateBufferView", gpu.device, Tree.parse(view).with("buffer", gpu.buffer(Tree.parse(buffer)).handle()));
}

private static List<TestCall> bufferViews(Gpu gpu) {
  gpu.buffer(64);
  gpu.unboundBuffer(Tree.parse("usage=UNIFORM_TEXEL_BUFFER"));
  return List.of(
    bufferView(gpu, "size=64 usage=UNIFORM_TEXEL_BUFFER", "format=R32G32B32_SFLOAT offset=16 range=48"),
    bufferView(gpu, "size=17 usage=STORAGE_TEXEL_BUFFER", "format=R8_UINT offset=16 range=-1"),
    bufferView(gpu, "usage=UNIFORM_TEXEL_BUFFER|STORAGE_TEXEL_BUFFER", "format=R32_UINT range=4 pNext.sType=VkBufferUsageFlags2CreateInfo pNext.usage=UNIFORM_TEXEL_BUFFER"));
}

@Test
void imageViewsAgreeButForKnownDifferences() {
  Differential.on("minor=4 extensions=[VK_EXT_image_view_min_lod,VK_EXT_image_sliced_view_of_3d] features=[imageCubeArray,textureCompressionBC,samplerYcbcrConversion,minLod,imageSlicedViewOf3D]")
    .calls((gpu, commands) -> imageViews(gpu))
    .expect(Difference.khronosStopsEarly("01004|0296[01]|06455"), Difference.khronosHasOneIdForNullHandles())
    .run(4000);
}

@Test
void bufferViewsAgreeButForKnownDifferences() {
  Differential.on("minor=4").calls((gpu, commands) -> bufferViews(gpu))
    .expect(Difference.khronosStopsEarly("00928"), Difference.khronosHasOneIdForNullHandles())
    .run(1500);
}
}
