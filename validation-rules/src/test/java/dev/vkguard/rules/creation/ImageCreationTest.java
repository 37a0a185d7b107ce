package dev.vkguard.rules.creation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.api.Severity;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageCreationTest {
    static Runnable image(Bench bench) {
        Tree info = bench.rest(
                "imageType=2D format=R8G8B8A8_UNORM extent=16x16x1 mipLevels=1 arrayLayers=1 samples=1 usage=SAMPLED");
        bench.gpu.call(
                "vkGetPhysicalDeviceFormatProperties2",
                bench.gpu.physicalDevice,
                info.get("format"),
                Tree.parse("pNext.sType=VkFormatProperties3"));
        return () -> bench.gpu.attempt("vkCreateImage", bench.gpu.device, info);
    }

    private static void contrast(String ids, String broken, String fix) {
        Bench.contrast(ids, expand(broken), expand(fix), ImageCreationTest::image);
    }

    private static String expand(String row) {
        return BufferCreationTest.expand(
                row.replace(
                                "stencil=",
                                "format=D24_UNORM_S8_UINT chain=VkImageStencilUsageCreateInfo pNext.stencilUsage=")
                        .replace("views=", "chain=VkImageFormatListCreateInfo pNext.pViewFormats=")
                        .replace("external=", "chain=VkExternalMemoryImageCreateInfo pNext.handleTypes=")
                        .replace("foreign=", "format=UNDEFINED pNext.externalFormat=1 pNext.sType=VkExternalFormat")
                        .replace("resident", "flags=SPARSE_BINDING|SPARSE_RESIDENCY")
                        .replace("planar", "format=G8_B8R8_2PLANE_420_UNORM")
                        .replace(
                                "modifiers",
                                "chain=VkImageDrmFormatModifierListCreateInfoEXT pNext.pDrmFormatModifiers=[1]")
                        .replace(
                                "explicit",
                                "tiling=DRM_FORMAT_MODIFIER chain=VkImageDrmFormatModifierExplicitCreateInfoEXT pNext.drmFormatModifier=1 pNext.pPlaneLayouts[0].rowPitch=64"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            00944 ; extent.width=0 ; extent.width=1
            00945 ; extent.height=0 ; extent.height=1
            00946 00957 ; extent.depth=0 ; extent.depth=1
            00947 ; mipLevels=0 ; mipLevels=1
            00948 ; arrayLayers=0 ; arrayLayers=1
            00956 ; imageType=1D ; extent.height=1
            00957 ; extent.depth=2 ; imageType=3D
            00961 ; imageType=3D arrayLayers=2 ; arrayLayers=1
            00958 ; extent=31x8x1 mipLevels=6 ; extent.width=32
            02257 ; samples=4 mipLevels=2 ; mipLevels=1
            02257 ; samples=4 tiling=DRM_FORMAT_MODIFIER modifiers pNext.pDrmFormatModifiers=[0] ; pNext.pDrmFormatModifiers=[1]
            00993 ; initialLayout=GENERAL ; initialLayout=UNDEFINED
            12478 ; initialLayout=PREINITIALIZED ; tiling=LINEAR
            10765 ; initialLayout=ZERO_INITIALIZED ; features=[zeroInitializeDeviceMemory]
            04460 ; samples=4 arrayLayers=2 with=[VK_KHR_portability_subset] ; features=[multisampleArrayImage]
            09666 ; driver.families[0].queueFlags=PROTECTED ; driver.families[0].queueFlags=OPTICAL_FLOW
            02251 ; driver.noImages ; driver.noImages=0
            02252 ; driver.imageLimits.maxExtent.width=15 ; extent.width=15
            02253 ; driver.imageLimits.maxExtent.height=15 ; extent.height=15
            02254 ; imageType=3D extent.depth=3 driver.imageLimits.maxExtent.depth=2 ; extent.depth=2
            02255 ; mipLevels=3 driver.imageLimits.maxMipLevels=2 ; mipLevels=2
            02256 ; arrayLayers=3 driver.imageLimits.maxArrayLayers=2 ; arrayLayers=2
            02258 ; samples=2 driver.imageLimits.sampleCounts=5 ; samples=4
            00964 ; usage=COLOR_ATTACHMENT limit.maxFramebufferWidth=15 ; usage=SAMPLED
            00965 ; usage=INPUT_ATTACHMENT limit.maxFramebufferHeight=15 ; extent.height=15
            02536 ; stencil=INPUT_ATTACHMENT limit.maxFramebufferWidth=15 ; extent.width=15
            02537 ; stencil=INPUT_ATTACHMENT limit.maxFramebufferHeight=15 ; extent.height=15
            06514 ; usage=FRAGMENT_DENSITY_MAP limit.maxFramebufferWidth=60 limit.minFragmentDensityTexelSize.width=4 ; limit.maxFramebufferWidth=61
            06515 ; usage=FRAGMENT_DENSITY_MAP limit.maxFramebufferHeight=60 limit.minFragmentDensityTexelSize.height=4 ; features=[fragmentDensityMapOffset]
            """)
    void shapeAndLimits(String ids, String broken, String fix) {
        contrast(ids, broken, fix);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            00949 ; flags=CUBE_COMPATIBLE arrayLayers=6 imageType=1D extent=1x1x1 ; imageType=2D
            08865 ; flags=CUBE_COMPATIBLE arrayLayers=6 extent.width=8 ; extent.height=8
            08866 ; flags=CUBE_COMPATIBLE arrayLayers=5 ; arrayLayers=6
            00950 ; flags=2D_ARRAY_COMPATIBLE ; imageType=3D
            07755 ; flags=2D_VIEW_COMPATIBLE ; imageType=3D
            04459 ; flags=2D_ARRAY_COMPATIBLE imageType=3D with=[VK_KHR_portability_subset] ; features=[imageView2DOn3DImage]
            01421 ; flags=SPLIT_INSTANCE_BIND_REGIONS ; flags=0
            01421 02259 ; flags=SPLIT_INSTANCE_BIND_REGIONS mipLevels=2 ; flags=0
            02050 ; flags=CORNER_SAMPLED imageType=1D extent.height=1 ; imageType=2D extent.height=2
            02051 ; flags=CORNER_SAMPLED format=D16_UNORM ; format=R16_UNORM
            02052 ; flags=CORNER_SAMPLED extent.height=1 ; extent.height=2
            02053 ; flags=CORNER_SAMPLED imageType=3D ; extent.depth=2
            02565 ; flags=SUBSAMPLED tiling=LINEAR ; tiling=0
            02566 ; flags=SUBSAMPLED imageType=3D ; imageType=2D
            02567 ; flags=SUBSAMPLED|CUBE_COMPATIBLE arrayLayers=6 ; flags=SUBSAMPLED
            02568 ; flags=SUBSAMPLED mipLevels=2 ; mipLevels=1
            06882 ; flags=MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED ; features=[multisampledRenderToSingleSampled]
            06883 ; flags=MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED features=[multisampledRenderToSingleSampled] samples=2 ; samples=1
            13355 ; flags=ALIAS_SINGLE_LAYER_DESCRIPTOR ; features=[maintenance11]
            13356 ; flags=ALIAS_SINGLE_LAYER_DESCRIPTOR features=[maintenance11] imageType=3D ; imageType=2D
            04121 ; resident features=[sparseBinding,sparseResidencyImage2D] tiling=LINEAR ; tiling=0
            00970 ; resident features=[sparseBinding,sparseResidencyImage2D] imageType=1D extent.height=1 ; imageType=2D
            00971 ; resident features=[sparseBinding] ; features=[sparseBinding,sparseResidencyImage2D]
            00972 ; resident features=[sparseBinding] imageType=3D ; features=[sparseBinding,sparseResidencyImage3D]
            00973 ; resident features=[sparseBinding,sparseResidencyImage2D] samples=2 ; features=[sparseBinding,sparseResidencyImage2D,sparseResidency2Samples]
            00974 ; resident features=[sparseBinding,sparseResidencyImage2D] samples=4 ; features=[sparseBinding,sparseResidencyImage2D,sparseResidency4Samples]
            00975 ; resident features=[sparseBinding,sparseResidencyImage2D] samples=8 ; features=[sparseBinding,sparseResidencyImage2D,sparseResidency8Samples]
            00976 ; resident features=[sparseBinding,sparseResidencyImage2D] samples=16 ; features=[sparseBinding,sparseResidencyImage2D,sparseResidency16Samples]
            01925 ; flags=SPARSE_BINDING features=[sparseBinding] usage=TRANSIENT_ATTACHMENT|COLOR_ATTACHMENT ; usage=COLOR_ATTACHMENT
            09403 ; flags=SPARSE_BINDING|2D_ARRAY_COMPATIBLE features=[sparseBinding] imageType=3D ; flags=SPARSE_BINDING
            10197 ; flags=SPARSE_BINDING|2D_VIEW_COMPATIBLE features=[sparseBinding,maintenance9] imageType=3D limit.image2DViewOf3DSparse=0 ; limit.image2DViewOf3DSparse=1
            08104 ; flags=DESCRIPTOR_HEAP_CAPTURE_REPLAY ; features=[descriptorHeapCaptureReplay]
            11281 ; features=[descriptorHeapCaptureReplay] chain=VkOpaqueCaptureDataCreateInfoEXT pNext.pData.address=4096 pNext.pData.size=1 ; flags=DESCRIPTOR_HEAP_CAPTURE_REPLAY
            11286 ; features=[descriptorHeapCaptureReplay] chain=VkOpaqueCaptureDataCreateInfoEXT pNext.pData.address=4096 pNext.pData.size=1 flags=DESCRIPTOR_HEAP_CAPTURE_REPLAY limit.imageCaptureReplayOpaqueDataSize=2 ; pNext.pData.size=2
            """)
    void flags(String ids, String broken, String fix) {
        contrast(ids, broken, fix);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            00963 ; usage=TRANSIENT_ATTACHMENT|COLOR_ATTACHMENT|SAMPLED ; usage=TRANSIENT_ATTACHMENT|COLOR_ATTACHMENT
            00966 ; usage=TRANSIENT_ATTACHMENT ; usage=TRANSIENT_ATTACHMENT|INPUT_ATTACHMENT
            00968 ; usage=STORAGE samples=2 ; features=[shaderStorageImageMultisample]
            02557 ; usage=FRAGMENT_DENSITY_MAP imageType=3D ; imageType=2D
            02558 ; usage=FRAGMENT_DENSITY_MAP samples=2 ; samples=1
            02082 ; usage=FRAGMENT_SHADING_RATE_ATTACHMENT imageType=3D ; imageType=2D
            02083 ; usage=FRAGMENT_SHADING_RATE_ATTACHMENT samples=2 ; samples=1
            07727 ; usage=SHADING_RATE_IMAGE tiling=LINEAR features=[shadingRateImage] ; features=[]
            04992 ; usage=INVOCATION_MASK ; tiling=LINEAR
            09711 ; usage=TENSOR_ALIASING tiling=LINEAR ; tiling=0
            10245 ; usage=HOST_TRANSFER ; features=[hostImageCopy]
            09048 ; usage=HOST_TRANSFER features=[hostImageCopy] driver.lacks.R8G8B8A8_UNORM=HOST_IMAGE_TRANSFER ; format=R8_UNORM
            10766 ; usage=TILE_MEMORY ; features=[tileMemoryHeap]
            02795 ; usage=DEPTH_STENCIL_ATTACHMENT stencil=SAMPLED ; stencil=DEPTH_STENCIL_ATTACHMENT
            02796 ; stencil=DEPTH_STENCIL_ATTACHMENT ; usage=DEPTH_STENCIL_ATTACHMENT
            02797 ; usage=TRANSIENT_ATTACHMENT|INPUT_ATTACHMENT stencil=INPUT_ATTACHMENT ; usage=INPUT_ATTACHMENT
            02798 ; stencil=TRANSIENT_ATTACHMENT|INPUT_ATTACHMENT ; usage=TRANSIENT_ATTACHMENT|INPUT_ATTACHMENT
            02538 ; stencil=STORAGE samples=2 ; features=[shaderStorageImageMultisample]
            12442 ; stencil=SAMPLED pNext.pNext.sType=VkImageStencilUsage2CreateInfoKHR pNext.pNext.stencilUsage=SAMPLED ; pNext.pNext=0
            04815 ; usage=VIDEO_DECODE_DST ; profile=DECODE_H264
            04816 ; usage=VIDEO_ENCODE_SRC ; flags=VIDEO_PROFILE_INDEPENDENT features=[videoMaintenance1]
            08329 ; usage=VIDEO_DECODE_DPB flags=VIDEO_PROFILE_INDEPENDENT features=[videoMaintenance1] ; usage=VIDEO_DECODE_DPB|VIDEO_DECODE_DST
            08331 ; usage=VIDEO_ENCODE_DPB flags=VIDEO_PROFILE_INDEPENDENT features=[videoMaintenance1] ; usage=VIDEO_ENCODE_SRC
            10251 ; usage=VIDEO_ENCODE_EMPHASIS_MAP profile=ENCODE_H264 ; features=[videoEncodeQuantizationMap]
            10252 ; usage=VIDEO_ENCODE_EMPHASIS_MAP profile=ENCODE_H264 features=[videoEncodeQuantizationMap] imageType=3D ; imageType=2D
            10253 ; usage=VIDEO_ENCODE_EMPHASIS_MAP profile=ENCODE_H264 features=[videoEncodeQuantizationMap] samples=2 ; samples=1
            10254 ; usage=VIDEO_ENCODE_EMPHASIS_MAP features=[videoEncodeQuantizationMap] ; profile=ENCODE_H264
            """)
    void usage(String ids, String broken, String fix) {
        contrast(ids, broken, fix);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            01975 ; format=UNDEFINED ; foreign=ANDROID
            01572 ; flags=BLOCK_TEXEL_VIEW_COMPATIBLE|MUTABLE_FORMAT ; format=BC7_UNORM
            01573 ; flags=BLOCK_TEXEL_VIEW_COMPATIBLE format=BC7_UNORM ; flags=BLOCK_TEXEL_VIEW_COMPATIBLE|MUTABLE_FORMAT
            01533 ; flags=SAMPLE_LOCATIONS_COMPATIBLE_DEPTH format=S8_UINT ; format=D16_UNORM
            06410 ; planar mipLevels=2 ; mipLevels=1
            06411 ; planar samples=2 ; samples=1
            06412 ; planar imageType=3D ; imageType=2D
            02260 ; planar flags=DISJOINT driver.lacks.G8_B8R8_2PLANE_420_UNORM=DISJOINT ; format=G8_B8R8_2PLANE_422_UNORM
            01577 ; flags=DISJOINT ; flags=DISJOINT|ALIAS
            04712 ; format=G8B8G8R8_422_UNORM extent=15x15x1 ; extent.width=14
            04713 ; planar extent.height=15 ; extent.height=14
            09583 ; format=VK_FORMAT_PVRTC1_4BPP_UNORM_BLOCK_IMG extent.width=12 ; extent.width=8
            09584 ; format=VK_FORMAT_PVRTC1_4BPP_UNORM_BLOCK_IMG extent.height=12 ; extent.height=8
            12279 ; format=G8_B8R8_2PLANE_444_UNORM minor=2 ; minor=3
            06743 ; planar chain=VkImageCompressionControlEXT pNext.flags=FIXED_RATE_EXPLICIT pNext.pFixedRateFlags=[1] ; pNext.pFixedRateFlags=[1,1]
            06744 ; chain=VkImageCompressionControlEXT pNext.flags=FIXED_RATE_EXPLICIT pNext.pFixedRateFlags=[1,1] ; pNext.pFixedRateFlags=[1]
            04738 ; views=[R8G8B8A8_UNORM,R8G8B8A8_SRGB] ; flags=MUTABLE_FORMAT
            06722 ; flags=MUTABLE_FORMAT views=[R16_UINT] ; views=[R32_UINT]
            06722 ; flags=MUTABLE_FORMAT format=BC1_RGB_UNORM views=[R32G32_UINT] ; flags=MUTABLE_FORMAT|BLOCK_TEXEL_VIEW_COMPATIBLE
            10062 ; planar flags=MUTABLE_FORMAT views=[R32_UINT] ; views=[R8_UINT,R16_UINT,G8_B8R8_2PLANE_420_UNORM]
            """)
    void format(String ids, String broken, String fix) {
        contrast(ids, broken, fix);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            00988 ; external=0 pNext.pNext.sType=VkExternalMemoryImageCreateInfoNV ; pNext.pNext=0
            01443 ; external=OPAQUE_FD tiling=LINEAR initialLayout=PREINITIALIZED ; external=0
            02393 ; external=ANDROID_HARDWARE_BUFFER_BIT_ANDROID imageType=3D ; imageType=2D
            02394 ; external=ANDROID_HARDWARE_BUFFER_BIT_ANDROID mipLevels=4 ; mipLevels=5
            08951 ; external=SCREEN_BUFFER_BIT_QNX imageType=3D ; imageType=2D
            08952 ; external=SCREEN_BUFFER_BIT_QNX mipLevels=4 ; mipLevels=5
            01974 ; foreign=ANDROID format=R8_UNORM ; pNext.externalFormat=0
            02396 ; foreign=ANDROID flags=MUTABLE_FORMAT ; flags=0
            02397 ; foreign=ANDROID usage=STORAGE ; usage=SAMPLED
            09457 ; foreign=ANDROID usage=COLOR_ATTACHMENT ; features=[externalFormatResolve]
            02398 ; foreign=ANDROID tiling=LINEAR ; tiling=0
            08953 ; foreign=QNX flags=MUTABLE_FORMAT ; flags=0
            08954 ; foreign=QNX usage=COLOR_ATTACHMENT ; usage=SAMPLED
            08955 ; foreign=QNX tiling=LINEAR ; tiling=0
            06783 ; chain=VkExportMetalObjectCreateInfoEXT pNext.exportObjectType=METAL_BUFFER ; pNext.exportObjectType=METAL_TEXTURE
            06784 ; planar chain=VkImportMetalTextureInfoEXT pNext.plane=COLOR ; pNext.plane=PLANE_1
            06785 ; chain=VkImportMetalTextureInfoEXT pNext.plane=PLANE_1 ; pNext.plane=PLANE_0
            06786 ; planar chain=VkImportMetalTextureInfoEXT pNext.plane=PLANE_2 ; pNext.plane=PLANE_1
            02261 ; tiling=DRM_FORMAT_MODIFIER ; modifiers
            02262 ; modifiers ; tiling=DRM_FORMAT_MODIFIER
            02353 ; explicit flags=MUTABLE_FORMAT ; pNext.pNext.sType=VkImageFormatListCreateInfo pNext.pNext.pViewFormats=[R8G8B8A8_SRGB]
            06746 ; explicit pNext.pNext.sType=VkImageCompressionControlEXT ; pNext.pNext=0
            12480 ; explicit pNext.pNext.sType=VkImageTilingControlCreateInfoEXT ; pNext.pNext=0
            09653 ; chain=VkImageAlignmentControlCreateInfoMESA tiling=LINEAR ; tiling=0
            09654 ; external=0 pNext.pNext.sType=VkImageAlignmentControlCreateInfoMESA ; pNext.pNext=0
            """)
    void externalMemoryAndTiling(String ids, String broken, String fix) {
        contrast(ids, broken, fix);
    }

    @ParameterizedTest
    @CsvSource({"3, WARNING", "4, ERROR"})
    void preinitializedOptimalImageIsAnErrorOnlyWhereTheSpecOfTheDeviceSaysSo(int minor, Severity severity) {
        try (Bench bench = new Bench("initialLayout=PREINITIALIZED minor=" + minor)) {
            assertThat(bench.expect("12478", image(bench)).get(0).severity()).isEqualTo(severity);
        }
    }

    @Test
    void messageHasTheValueAndAHint() {
        try (Bench bench = new Bench("mipLevels=0")) {
            Report report = bench.expect("VUID-VkImageCreateInfo-mipLevels-00947", image(bench))
                    .get(0);
            assertThat(report.message())
                    .isEqualTo("pCreateInfo->mipLevels is 0, but an image must have at least one mip level");
            assertThat(report.hint()).contains("use 1 for an image without mips");
        }
    }
}
