package dev.vkguard.rules.view;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Assignments under {@code image} and {@code conversion} are for those objects, and the others are for the view. */
class ImageViewTest {
    private static final String VIEW =
            "viewType=2D format=R8G8B8A8_UNORM subresourceRange.aspectMask=COLOR subresourceRange.levelCount=1 subresourceRange.layerCount=1";

    private static String expand(String row) {
        return row.replace("planar", "both=G8_B8R8_2PLANE_420_UNORM image.usage=STORAGE")
                .replace("volume", "image.imageType=3D image.extent=16x16x8 image.mipLevels=2")
                .replace("cubes", "features=[imageCubeArray] image.flags=CUBE_COMPATIBLE image.arrayLayers=13")
                .replace(
                        "blocks",
                        "image.format=BC1_RGB_UNORM image.flags=MUTABLE_FORMAT|BLOCK_TEXEL_VIEW_COMPATIBLE format=R32G32_UINT")
                .replace("mutable", "image.flags=MUTABLE_FORMAT")
                .replace(
                        "rates",
                        "features=[attachmentFragmentShadingRate] image.usage=FRAGMENT_SHADING_RATE_ATTACHMENT")
                .replace(
                        "sliced",
                        "features=[imageSlicedViewOf3D] viewType=3D chain=VkImageViewSlicedCreateInfoEXT pNext.sliceCount=1")
                .replace(
                        "weights",
                        "features=[textureSampleWeighted] image.usage=SAMPLE_WEIGHT viewType=2D_ARRAY chain=VkImageViewSampleWeightCreateInfoQCOM pNext.numPhases=1 size.width=4 size.height=4")
                .replace(
                        "separable",
                        "image.imageType=1D image.extent=16x1x1 image.arrayLayers=2 viewType=1D_ARRAY layers=2")
                .replaceAll(
                        "external=(\\w+)",
                        "both=UNDEFINED image.pNext.sType=VkExternalFormat$1 image.pNext.externalFormat=7 conversion.pNext.sType=VkExternalFormat$1 conversion.pNext.externalFormat=7")
                .replace(
                        "stencil=",
                        "both=D24_UNORM_S8_UINT image.pNext.sType=VkImageStencilUsageCreateInfo image.pNext.stencilUsage=")
                .replace("listed=", "image.pNext.sType=VkImageFormatListCreateInfo image.pNext.pViewFormats=")
                .replace("own=", "chain=VkImageViewUsageCreateInfo pNext.usage=")
                .replace("lacks=", "driver.lacks.R8G8B8A8_UNORM=")
                .replaceAll("both=(\\w+)", "image.format=$1 format=$1")
                .replace("size.", "pNext.filterSize.")
                .replace("aspects=", "subresourceRange.aspectMask=")
                .replace("level=", "subresourceRange.baseMipLevel=")
                .replace("levels=", "subresourceRange.levelCount=")
                .replace("layer=", "subresourceRange.baseArrayLayer=")
                .replace("layers=", "subresourceRange.layerCount=");
    }

    private static void contrast(String ids, String broken, String fix) {
        Bench.contrast(ids, expand(broken), expand(fix), bench -> {
            Tree image = Tree.parse("usage=SAMPLED").merge(bench.part("image"));
            Tree view = bench.rest(VIEW, "image", "conversion", "unbound", "unconverted");
            view.put(
                    "image",
                    bench.rest("").isSet("unbound")
                            ? bench.gpu.unboundImage(image)
                            : bench.gpu.image(image).handle());
            if (!bench.part("conversion").isEmpty() && !bench.rest("").isSet("unconverted")) {
                long conversion = bench.gpu.make("SamplerYcbcrConversion", bench.part("conversion"));
                view.apply("pNext.sType=VkSamplerYcbcrConversionInfo pNext.conversion=" + conversion);
            }
            return () -> bench.gpu.attempt("vkCreateImageView", bench.gpu.device, view);
        });
    }

    private static Tree viewOf(long image, String changes) {
        return Tree.parse(VIEW).apply(expand(changes)).with("image", image);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            09667 ; driver.families[0].queueFlags=TRANSFER ; driver.families[0].queueFlags=VIDEO_DECODE
            12444 ; own=SAMPLED pNext.pNext.sType=VkImageViewUsage2CreateInfoKHR pNext.pNext.usage=SAMPLED ; pNext.pNext=0
            01004 ; cubes viewType=CUBE_ARRAY layers=6 features=[] ; viewType=CUBE
            12280 ; planar both=G8_B8R8_2PLANE_444_UNORM minor=2 ; features=[ycbcr2plane444Formats]
            12280 ; planar both=G8_B8R8_2PLANE_444_UNORM minor=2 ; minor=3
            04465 ; with=[VK_KHR_portability_subset] components.r=B ; components.r=R
            04466 ; with=[VK_KHR_portability_subset] mutable format=R32_UINT ; format=B8G8R8A8_SRGB
            08106 ; flags=DESCRIPTOR_BUFFER_CAPTURE_REPLAY ; features=[descriptorBufferCaptureReplay]
            08107 ; chain=VkOpaqueCaptureDescriptorDataCreateInfoEXT pNext.opaqueCaptureDescriptorData=[0] features=[descriptorBufferCaptureReplay] ; flags=DESCRIPTOR_BUFFER_CAPTURE_REPLAY
            06787 ; chain=VkExportMetalObjectCreateInfoEXT pNext.exportObjectType=METAL_TEXTURE pNext.pNext.sType=VkExportMetalObjectCreateInfoEXT pNext.pNext.exportObjectType=METAL_BUFFER ; pNext.pNext=0
            06455 ; image.mipLevels=2 levels=2 chain=VkImageViewMinLodCreateInfoEXT pNext.minLod=1 ; features=[minLod]
            01020 ; unbound ; unbound=0
            01020 ; unbound ; image.flags=SPARSE_BINDING
            02230 ; both=ASTC_4x4_UNORM chain=VkImageViewASTCDecodeModeEXT pNext.decodeMode=R8G8B8A8_SRGB ; pNext.decodeMode=R8G8B8A8_UNORM
            02231 ; both=ASTC_4x4_UNORM chain=VkImageViewASTCDecodeModeEXT pNext.decodeMode=E5B9G9R9_UFLOAT_PACK32 ; features=[decodeModeSharedExponent]
            04084 ; chain=VkImageViewASTCDecodeModeEXT pNext.decodeMode=R8G8B8A8_UNORM ; both=ASTC_4x4_SRGB
            """)
    void device(String ids, String broken, String fix) {
        contrast(ids, broken, fix);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            01021 ; viewType=3D ; volume
            01021 ; viewType=1D_ARRAY ; viewType=2D_ARRAY
            viewType-parameter ; viewType=99 image.samples=4 ; viewType=2D
            01003 ; image.arrayLayers=6 viewType=CUBE layers=6 ; cubes
            06723 ; volume viewType=2D_ARRAY image.flags=2D_VIEW_COMPATIBLE ; image.flags=2D_ARRAY_COMPATIBLE
            06728 ; volume ; image.flags=2D_VIEW_COMPATIBLE layer=7
            04970 ; volume image.flags=2D_ARRAY_COMPATIBLE levels=-1 ; level=1
            04972 ; cubes image.samples=4 viewType=CUBE layers=6 ; viewType=2D_ARRAY
            02086 ; volume viewType=3D rates ; image.usage=SAMPLED
            04817 ; volume viewType=3D image.usage=VIDEO_DECODE_DST ; image.usage=SAMPLED
            04818 ; volume viewType=3D image.usage=VIDEO_ENCODE_SRC ; image.usage=SAMPLED
            10261 ; volume viewType=3D image.usage=EMPHASIS_MAP ; image.usage=SAMPLED
            04973 ; image.arrayLayers=2 layers=2 ; viewType=2D_ARRAY
            04974 ; image.arrayLayers=2 layers=-1 ; layer=1
            04974 ; volume image.flags=2D_ARRAY_COMPATIBLE layers=-1 layer=6 ; layer=7
            04974 ; volume image.flags=2D_ARRAY_COMPATIBLE layers=-1 layer=1 ; layer=0
            02960 ; cubes viewType=CUBE layers=12 ; layers=6
            02961 ; cubes viewType=CUBE_ARRAY layers=13 ; layers=12
            02962 ; cubes viewType=CUBE layers=-1 layer=1 ; layer=7
            02963 ; cubes viewType=CUBE_ARRAY layers=-1 ; layer=1
            """)
    void type(String ids, String broken, String fix) {
        contrast(ids, broken, fix);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            09594 ; both=D16_UNORM ; aspects=DEPTH
            09594 ; both=D16_UNORM aspects=DEPTH|STENCIL ; both=D24_UNORM_S8_UINT
            07818 ; planar aspects=PLANE_0|PLANE_1 ; aspects=COLOR
            09594 ; planar mutable format=R8_UNORM aspects=PLANE_2 ; aspects=PLANE_0
            01478 ; level=1 levels=-1 ; image.mipLevels=2
            01718 ; image.mipLevels=2 level=1 levels=2 ; level=0
            06724 ; layer=1 layers=-1 ; image.arrayLayers=2
            06725 ; viewType=2D_ARRAY image.arrayLayers=4 layer=3 layers=-2 ; layers=-1
            06725 01721 ; layers=0 ; layers=1
            02724 ; volume image.flags=2D_ARRAY_COMPATIBLE level=1 layer=4 layers=-1 ; layer=3
            02725 ; volume image.flags=2D_ARRAY_COMPATIBLE viewType=2D_ARRAY level=1 layers=5 ; level=0
            02725 ; volume image.extent=16x16x9 image.flags=2D_ARRAY_COMPATIBLE viewType=2D_ARRAY level=1 layers=5 ; image.flags=2D_ARRAY_COMPATIBLE|CORNER_SAMPLED
            06456 ; features=[minLod] image.mipLevels=3 level=1 chain=VkImageViewMinLodCreateInfoEXT pNext.minLod=1.5 ; levels=-1
            07871 ; volume sliced features=[] ; features=[imageSlicedViewOf3D]
            07869 01021 ; sliced ; volume
            07909 ; volume sliced image.flags=2D_ARRAY_COMPATIBLE viewType=2D ; viewType=3D
            07870 ; volume sliced levels=-1 ; level=1
            07867 ; volume sliced level=1 pNext.sliceOffset=4 pNext.sliceCount=-1 ; level=0
            07868 ; volume sliced pNext.sliceOffset=4 pNext.sliceCount=5 ; pNext.sliceCount=4
            07868 ; volume sliced pNext.sliceCount=0 ; pNext.sliceCount=-1
            """)
    void range(String ids, String broken, String fix) {
        contrast(ids, broken, fix);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            12397 ; format=R8G8B8A8_SRGB ; mutable
            01761 ; mutable format=R8G8_UNORM ; format=R32_SFLOAT
            01761 ; mutable image.format=R8_UNORM format=A8_UNORM ; format=R8_SINT
            01583 ; blocks format=R32_UINT ; format=BC1_RGB_SRGB
            01583 ; blocks format=BC4_UNORM ; format=R16G16B16A16_UINT
            07072 ; blocks image.mipLevels=2 levels=2 ; format=BC1_RGB_UNORM
            09487 ; blocks image.arrayLayers=2 viewType=2D_ARRAY layers=-1 limit.blockTexelViewCompatibleMultipleLayers=0 ; limit.blockTexelViewCompatibleMultipleLayers=1
            09487 ; blocks image.arrayLayers=2 viewType=2D_ARRAY layers=2 minor=3 ; layers=1
            01585 ; mutable listed=[R8G8B8A8_SRGB] ; format=R8G8B8A8_SRGB
            01585 ; mutable listed=[R8G8B8A8_SRGB] ; listed=[]
            01586 ; planar mutable aspects=PLANE_1 format=R8_UNORM ; format=R16_UINT
            12398 ; planar mutable format=R8_UNORM ; aspects=PLANE_0
            13357 ; planar image.flags=MUTABLE_FORMAT|ALIAS_SINGLE_LAYER_DESCRIPTOR ; aspects=PLANE_0 format=R8_UNORM
            06415 ; planar image.usage=SAMPLED|STORAGE ; own=STORAGE
            06415 ; planar image.usage=SAMPLED ; conversion.format=G8_B8R8_2PLANE_420_UNORM
            06415 ; both=R10X6G10X6B10X6A10X6_UNORM_4PACK16 ; features=[formatRgba10x6WithoutYCbCrSampler]
            01970 ; conversion.format=R8G8B8A8_UNORM components.a=ONE ; components.a=A
            06658 ; conversion.format=B8G8R8A8_UNORM ; both=B8G8R8A8_UNORM
            04714 ; planar both=G8_B8R8_2PLANE_422_UNORM image.extent=15x16x1 ; image.extent=16x15x1
            04715 ; planar image.extent=16x15x1 ; image.extent=16x14x1
            02399 06658 ; external=ANDROID format=R8_UNORM ; format=UNDEFINED
            02400 ; external=ANDROID unconverted ; unconverted=0
            02400 ; external=ANDROID conversion.pNext.externalFormat=8 ; image.pNext.externalFormat=8
            02401 01970 ; external=ANDROID components.r=G ; components.r=R
            08957 06658 ; external=QNX format=R8_UNORM ; format=UNDEFINED
            08958 ; external=QNX conversion.pNext.sType=VkExternalFormatANDROID ; external=QNX
            08959 01970 ; external=QNX components.r=G ; components.r=R
            """)
    void format(String ids, String broken, String fix) {
        contrast(ids, broken, fix);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            04441 ; stencil=SAMPLED image.usage=TRANSFER_DST aspects=DEPTH ; aspects=STENCIL
            04441 ; image.usage=TRANSFER_SRC|TRANSFER_DST ; image.usage=TRANSFER_DST|STORAGE
            02662 ; own=SAMPLED|STORAGE ; image.usage=SAMPLED|STORAGE
            02662 ; chain=VkImageViewUsage2CreateInfoKHR pNext.usage=STORAGE ; pNext.usage=SAMPLED
            02663 ; stencil=STORAGE aspects=STENCIL own=SAMPLED ; aspects=DEPTH
            02664 ; stencil=STORAGE aspects=DEPTH|STENCIL own=STORAGE ; aspects=STENCIL
            08335 ; image.usage=SAMPLED|VIDEO_DECODE_SRC ; own=SAMPLED
            08338 ; image.usage=SAMPLED|VIDEO_ENCODE_DST ; own=SAMPLED
            02273 ; lacks=-1 ; lacks=STORAGE_IMAGE
            02273 12397 ; format=UNDEFINED ; format=R8G8B8A8_UNORM
            02275 ; mutable image.usage=SAMPLED|STORAGE format=R8G8B8A8_SRGB driver.lacks.R8G8B8A8_SRGB=STORAGE_IMAGE ; own=SAMPLED
            02275 ; stencil=SAMPLED|STORAGE aspects=STENCIL driver.lacks.D24_UNORM_S8_UINT=STORAGE_IMAGE ; aspects=DEPTH|STENCIL
            08931 ; image.usage=COLOR_ATTACHMENT lacks=COLOR_ATTACHMENT ; image.tiling=LINEAR
            08932 ; image.usage=INPUT_ATTACHMENT lacks=COLOR_ATTACHMENT|DEPTH_STENCIL_ATTACHMENT ; lacks=COLOR_ATTACHMENT
            04550 ; rates lacks=FRAGMENT_SHADING_RATE_ATTACHMENT ; lacks=0
            02274 ; image.usage=SAMPLED lacks=SAMPLED_IMAGE ; lacks=0
            02277 ; image.usage=DEPTH_STENCIL_ATTACHMENT lacks=DEPTH_STENCIL_ATTACHMENT ; lacks=0
            12488 ; image.usage=FRAGMENT_DENSITY_MAP lacks=FRAGMENT_DENSITY_MAP ; lacks=0
            08333 ; image.usage=VIDEO_DECODE_DST lacks=VIDEO_DECODE_OUTPUT ; lacks=0
            08334 ; image.usage=VIDEO_DECODE_DPB lacks=VIDEO_DECODE_DPB ; lacks=0
            08336 ; image.usage=VIDEO_ENCODE_SRC lacks=VIDEO_ENCODE_INPUT ; lacks=0
            08337 ; image.usage=VIDEO_ENCODE_DPB lacks=VIDEO_ENCODE_DPB ; lacks=0
            10259 ; image.usage=QUANTIZATION_DELTA_MAP lacks=QUANTIZATION_DELTA_MAP ; lacks=0
            10260 ; image.usage=EMPHASIS_MAP lacks=EMPHASIS_MAP ; lacks=0
            """)
    void usage(String ids, String broken, String fix) {
        contrast(ids, broken, fix);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            12386 ; rates features=[] ; features=[shadingRateImage] both=R8_UINT
            04551 ; rates image.arrayLayers=2 viewType=2D_ARRAY layers=2 limit.layeredShadingRateAttachments=0 ; limit.layeredShadingRateAttachments=1
            02087 ; rates features=[shadingRateImage] ; both=R8_UINT
            04993 ; features=[invocationMask] image.usage=SAMPLED|INVOCATION_MASK ; both=R8_UINT
            02571 ; image.usage=FRAGMENT_DENSITY_MAP image.mipLevels=2 levels=2 ; levels=1
            02572 ; flags=FRAGMENT_DENSITY_MAP_DYNAMIC ; features=[fragmentDensityMapDynamic]
            03567 ; flags=FRAGMENT_DENSITY_MAP_DEFERRED ; features=[fragmentDensityMapDeferred]
            03568 ; features=[fragmentDensityMapDynamic,fragmentDensityMapDeferred] flags=MAP_DYNAMIC|MAP_DEFERRED ; flags=MAP_DEFERRED
            04116 ; features=[fragmentDensityMapDynamic] image.usage=FRAGMENT_DENSITY_MAP image.flags=SPARSE_BINDING unbound ; flags=MAP_DYNAMIC
            03569 ; image.flags=SUBSAMPLED image.arrayLayers=3 viewType=2D_ARRAY layers=-1 limit.maxSubsampledArrayLayers=2 ; layer=1
            """)
    void fragmentMaps(String ids, String broken, String fix) {
        contrast(ids, broken, fix);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            06944 ; weights features=[] ; features=[textureSampleWeighted]
            06945 ; weights image.usage=SAMPLED ; image.usage=SAMPLE_WEIGHT
            06946 ; weights components.g=ZERO ; components.g=IDENTITY
            06947 ; weights both=D16_UNORM aspects=DEPTH ; both=R8_UNORM aspects=COLOR
            06948 ; weights image.mipLevels=2 levels=2 ; levels=1
            06949 ; weights viewType=2D ; viewType=2D_ARRAY
            06950 01021 ; weights separable image.imageType=2D ; image.imageType=1D
            06951 ; weights separable layers=1 ; layers=-1
            06952 ; weights separable pNext.numPhases=4 size.width=5 ; size.width=3
            06953 01021 ; weights separable viewType=2D_ARRAY size.height=1 ; image.imageType=2D
            06954 ; weights pNext.numPhases=4 image.arrayLayers=4 layers=3 ; layers=4
            06955 ; weights size.width=17 ; size.width=16
            06956 ; weights size.height=17 ; size.height=16
            06957 06959 ; weights limit.maxWeightFilterDimension.height=3 ; size.height=3
            06958 ; weights limit.maxWeightFilterDimension.width=3 ; size.width=3
            06960 ; weights pNext.filterCenter.x=4 ; pNext.filterCenter.x=3
            06961 ; weights pNext.filterCenter.y=4 ; pNext.filterCenter.y=3
            06962 ; weights separable pNext.numPhases=2 ; pNext.numPhases=4
            06963 ; weights separable pNext.numPhases=4 limit.maxWeightFilterPhases=1 ; pNext.numPhases=1
            """)
    void sampleWeights(String ids, String broken, String fix) {
        contrast(ids, broken, fix);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            12397 ; format=R8G8B8A8_SRGB ; swapchain.flags=MUTABLE_FORMAT
            01585 ; swapchain.flags=MUTABLE_FORMAT swapchain.pNext.sType=VkImageFormatListCreateInfo swapchain.pNext.pViewFormats=[R8G8B8A8_UNORM,R8G8B8A8_SRGB] format=R32_UINT ; format=R8G8B8A8_SRGB
            """)
    void swapchainImage(String ids, String broken, String fix) {
        Bench.contrast(ids, broken, fix, bench -> {
            Tree info = Tree.parse(
                    "surface=1 imageFormat=R8G8B8A8_UNORM imageArrayLayers=1 imageUsage=COLOR_ATTACHMENT preTransform=1 compositeAlpha=1");
            long swapchain = bench.gpu.make("SwapchainKHR", info.merge(bench.part("swapchain")));
            long image = bench.gpu.call("vkGetSwapchainImagesKHR", bench.gpu.device, swapchain)
                    .values()[0];
            return () ->
                    bench.gpu.make("ImageView", bench.rest(VIEW, "swapchain").with("image", image));
        });
    }

    @Test
    void eachPlaneOfADisjointViewIsBound() {
        try (Bench bench = new Bench("")) {
            Gpu gpu = bench.gpu;
            long image = gpu.unboundImage(
                    Tree.parse("format=G8_B8R8_2PLANE_420_UNORM usage=STORAGE flags=DISJOINT|MUTABLE_FORMAT"));
            long memory = gpu.memory(4096);
            gpu.call(
                    "vkBindImageMemory2",
                    gpu.device,
                    List.of(Tree.of("image", image, "memory", memory)
                            .apply("pNext.sType=VkBindImagePlaneMemoryInfo pNext.planeAspect=PLANE_1")));
            Tree chroma = viewOf(image, "format=R8G8_UNORM aspects=PLANE_1");
            bench.expect("", "vkCreateImageView", gpu.device, chroma);
            bench.expect("01020", "vkCreateImageView", gpu.device, viewOf(image, "format=G8_B8R8_2PLANE_420_UNORM"));
            gpu.call("vkFreeMemory", gpu.device, memory);
            bench.expect("01020", "vkCreateImageView", gpu.device, chroma);
        }
    }

    @Test
    void theImageIsOfTheSameDevice() {
        try (Bench bench = new Bench("")) {
            Gpu gpu = bench.gpu;
            long other = gpu.create(
                    "vkCreateDevice", gpu.physicalDevice, Tree.parse("pQueueCreateInfos[0].pQueuePriorities=[1]"));
            Tree view = viewOf(gpu.image(Tree.parse("usage=SAMPLED")).handle(), "");
            bench.expect("09179 image-parameter", "vkCreateImageView", other, view);
            bench.expect("", "vkCreateImageView", gpu.device, view);
        }
    }

    @Test
    void aCaptureThatNeverAskedAboutTheViewsFormatIsNotJudgedByIt() {
        String scene = "driver.lacks.R8G8B8A8_SRGB=STORAGE_IMAGE";
        for (boolean live : List.of(true, false)) {
            try (Bench bench = new Bench(scene, live)) {
                long image = bench.gpu
                        .image(Tree.parse("usage=STORAGE flags=MUTABLE_FORMAT"))
                        .handle();
                bench.expect(
                        live ? "02275" : "",
                        "vkCreateImageView",
                        bench.gpu.device,
                        viewOf(image, "format=R8G8B8A8_SRGB"));
            }
        }
    }

    @Test
    void theRulesAlsoRunForDescriptorsInAHeap() {
        try (Bench bench = new Bench("features=[descriptorHeap]")) {
            Gpu gpu = bench.gpu;
            Tree view = viewOf(gpu.image(Tree.parse("usage=SAMPLED")).handle(), "viewType=3D");
            Tree resource =
                    Tree.of("type", "SAMPLED_IMAGE", "data.pImage.layout", "GENERAL", "data.pImage.pView", view);
            Tree place = Tree.of("address", gpu.arena().allocate(64), "size", 64);
            bench.expect("01021", "vkWriteResourceDescriptorsEXT", gpu.device, List.of(resource), List.of(place));
        }
    }
}
