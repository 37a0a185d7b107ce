package dev.vkguard.rules.sampler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.report.Report;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplerTest {
    private static final String CLAMPED =
            "addressModeU=CLAMP_TO_EDGE addressModeV=CLAMP_TO_EDGE addressModeW=CLAMP_TO_EDGE ";
    private static final String LIMITS = "limit.maxSamplerAnisotropy=16 limit.maxSamplerLodBias=2 ";
    private static final String PLANAR = "G8_B8R8_2PLANE_420_UNORM";

    private static String expand(String row) {
        return row.replace("anisotropic", "features=[samplerAnisotropy] anisotropyEnable maxAnisotropy=1")
                .replace("reduce=", "chain=VkSamplerReductionModeCreateInfo pNext.reductionMode=")
                .replace(
                        "custom=",
                        "features=[customBorderColors] borderColor=FLOAT_CUSTOM chain=VkSamplerCustomBorderColorCreateInfoEXT pNext.format=")
                .replace("lacks=", "driver.lacks." + PLANAR + "=")
                .replace("degamma", "chain=VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            09668 ; driver.families[0].queueFlags=TRANSFER ; driver.families[0].queueFlags=COMPUTE
            01069 ; mipLodBias=-2.5 ; mipLodBias=-2
            04467 ; mipLodBias=1 with=[VK_KHR_portability_subset] ; features=[samplerMipLodBias]
            01973 ; minLod=1 maxLod=0.5 ; maxLod=1
            01973 ; maxLod=NaN ; maxLod=1000
            01070 ; anisotropyEnable maxAnisotropy=1 ; features=[samplerAnisotropy]
            01071 ; anisotropic maxAnisotropy=0 ; anisotropyEnable=0
            01071 ; anisotropic maxAnisotropy=16.5 ; maxAnisotropy=16
            01079 addressModeW-parameter ; addressModeW=MIRROR_CLAMP_TO_EDGE minor=1 without=[VK_KHR_sampler_mirror_clamp_to_edge] ; without=[]
            01079 ; addressModeV=MIRROR_CLAMP_TO_EDGE without=[VK_KHR_sampler_mirror_clamp_to_edge] ; features=[samplerMirrorClampToEdge]
            01080 ; compareEnable compareOp=8 ; compareEnable=0
            01081 ; anisotropic minFilter=CUBIC ; minFilter=LINEAR
            06726 ; reduce=MIN without=[VK_EXT_sampler_filter_minmax] ; features=[samplerFilterMinmax]
            06726 ; reduce=MIN without=[VK_EXT_sampler_filter_minmax] ; without=[]
            07911 ; reduce=MAX magFilter=CUBIC without=[VK_EXT_filter_cubic] ; without=[]
            01423 ; reduce=MAX compareEnable ; reduce=WEIGHTED_AVERAGE
            06788 ; flags=NON_SEAMLESS_CUBE_MAP ; features=[nonSeamlessCubeMap]
            08110 ; flags=DESCRIPTOR_BUFFER_CAPTURE_REPLAY ; features=[descriptorBufferCaptureReplay]
            08111 ; chain=VkOpaqueCaptureDescriptorDataCreateInfoEXT pNext.opaqueCaptureDescriptorData=[0] features=[descriptorBufferCaptureReplay] ; flags=DESCRIPTOR_BUFFER_CAPTURE_REPLAY
            09210 ; chain=VkSamplerBlockMatchWindowCreateInfoQCOM pNext.windowExtent.height=9 limit.maxBlockMatchWindow.height=8 ; pNext.windowExtent.height=8
            01072 ; unnormalizedCoordinates minFilter=LINEAR ; magFilter=LINEAR
            01073 ; unnormalizedCoordinates mipmapMode=LINEAR ; mipmapMode=NEAREST
            01074 ; unnormalizedCoordinates maxLod=1 ; maxLod=-0.0
            01075 ; unnormalizedCoordinates addressModeV=REPEAT ; addressModeV=CLAMP_TO_BORDER addressModeW=REPEAT
            01076 ; unnormalizedCoordinates anisotropic ; anisotropyEnable=0
            01077 ; unnormalizedCoordinates compareEnable ; compareEnable=0
            02574 ; flags=SUBSAMPLED minFilter=LINEAR ; magFilter=LINEAR
            02575 ; flags=SUBSAMPLED mipmapMode=LINEAR ; flags=0
            02576 ; flags=SUBSAMPLED minLod=-1 ; minLod=0
            02577 ; flags=SUBSAMPLED addressModeU=REPEAT ; flags=0
            02578 ; flags=SUBSAMPLED anisotropic ; flags=0
            02579 ; flags=SUBSAMPLED compareEnable ; flags=0
            02580 ; flags=SUBSAMPLED unnormalizedCoordinates ; flags=0
            06964 ; flags=IMAGE_PROCESSING magFilter=LINEAR ; magFilter=NEAREST
            06965 ; flags=IMAGE_PROCESSING mipmapMode=LINEAR ; flags=0
            06966 ; flags=IMAGE_PROCESSING maxLod=1 ; flags=0
            06967 ; flags=IMAGE_PROCESSING addressModeU=REPEAT ; flags=0
            06968 ; flags=IMAGE_PROCESSING addressModeU=CLAMP_TO_BORDER borderColor=FLOAT_OPAQUE_BLACK ; addressModeU=CLAMP_TO_EDGE addressModeW=CLAMP_TO_BORDER
            06969 ; flags=IMAGE_PROCESSING anisotropic ; flags=0
            06970 ; flags=IMAGE_PROCESSING compareEnable ; flags=0
            01078 ; addressModeW=CLAMP_TO_BORDER borderColor=99 ; addressModeW=REPEAT
            01078 ; addressModeW=CLAMP_TO_BORDER borderColor=99 ; unnormalizedCoordinates
            07605 ; custom=R8_UNORM borderColor=INT_CUSTOM ; borderColor=INT_OPAQUE_BLACK
            04011 ; features=[customBorderColors] borderColor=INT_CUSTOM ; custom=R8_UNORM
            04085 ; custom=R8_UNORM features=[] ; features=[customBorderColors]
            07605 ; custom=R8_SINT ; borderColor=INT_CUSTOM
            07605 ; custom=R8_UNORM borderColor=INT_CUSTOM ; pNext.format=S8_UINT
            04014 ; custom=UNDEFINED ; features=[customBorderColors,customBorderColorWithoutFormat]
            06437 ; chain=VkSamplerBorderColorComponentMappingCreateInfoEXT ; features=[borderColorSwizzle]
            11289 ; chain=VkSamplerCustomBorderColorIndexCreateInfoEXT pNext.index=4 limit.maxCustomBorderColorSamplers=4 ; pNext.index=3
            """)
    void sampler(String ids, String broken, String fix) {
        Bench.contrast(ids, LIMITS + expand(broken), expand(fix), Bench.creating("Sampler", CLAMPED));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            01648 ; features=[] ; features=[samplerYcbcrConversion]
            01904 ; chain=VkExternalFormatANDROID pNext.externalFormat=1 ; format=UNDEFINED components.g=ONE
            04061 ; format=R8G8B8A8_SRGB ; format=R8G8B8A8_UNORM
            04061 ; format=UNDEFINED ; chain=VkExternalFormatQNX pNext.externalFormat=1
            01650 01651 01651 ; lacks=MIDPOINT_CHROMA_SAMPLES|COSITED_CHROMA_SAMPLES ; lacks=MIDPOINT_CHROMA_SAMPLES
            01651 ; lacks=COSITED_CHROMA_SAMPLES xChromaOffset=MIDPOINT ; yChromaOffset=MIDPOINT
            01652 ; format=G8_B8R8_2PLANE_422_UNORM driver.lacks.G8_B8R8_2PLANE_422_UNORM=MIDPOINT_CHROMA_SAMPLES xChromaOffset=MIDPOINT yChromaOffset=MIDPOINT ; xChromaOffset=0
            01656 ; lacks=EXPLICIT_FORCEABLE forceExplicitReconstruction ; lacks=0
            01657 ; lacks=CONVERSION_LINEAR_FILTER chromaFilter=LINEAR ; chromaFilter=NEAREST
            09207 ; degamma pNext.enableYDegamma ; features=[samplerYcbcrConversion,ycbcrDegamma]
            09208 ; degamma pNext.enableCbCrDegamma ; pNext.enableCbCrDegamma=0
            09209 ; degamma format=R8G8_UNORM ; format=R8G8B8_UNORM
            02581 ; components.g=R ; components.g=G
            02582 ; components.a=G ; components.a=ZERO
            02583 ; components.r=G components.b=R ; components.r=B
            02584 ; components.r=B components.b=ONE ; components.b=R
            02585 ; components.r=B ; format=G8_B8_R8_3PLANE_444_UNORM
            01655 ; format=R8G8_UNORM ycbcrModel=YCBCR_709 ; components.b=G
            02748 ; format=A2B10G10R10_UNORM_PACK32 ycbcrModel=YCBCR_709 ycbcrRange=ITU_NARROW components.r=A ; components.r=R
            02748 02748 02748 ; format=R5G6B5_UNORM_PACK16 ycbcrModel=YCBCR_709 ycbcrRange=ITU_NARROW ; ycbcrModel=RGB_IDENTITY
            """)
    void conversion(String ids, String broken, String fix) {
        Bench.contrast(
                ids,
                "features=[samplerYcbcrConversion] " + expand(broken),
                expand(fix),
                Bench.creating("SamplerYcbcrConversion", "format=" + PLANAR));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            01645 ; lacks=SEPARATE_RECONSTRUCTION_FILTER magFilter=LINEAR ; lacks=0
            01645 01645 ; lacks=SEPARATE_RECONSTRUCTION_FILTER conversion.chromaFilter=LINEAR ; minFilter=LINEAR magFilter=LINEAR
            01646 ; addressModeW=REPEAT ; addressModeW=CLAMP_TO_EDGE
            01646 ; unnormalizedCoordinates ; unnormalizedCoordinates=0
            01647 ; pNext.pNext.sType=VkSamplerReductionModeCreateInfo pNext.pNext.reductionMode=MIN ; pNext.pNext.reductionMode=0
            """)
    void convertingSampler(String ids, String broken, String fix) {
        Bench.contrast(ids, "features=[samplerYcbcrConversion] " + expand(broken), expand(fix), bench -> {
            long conversion = bench.gpu.make(
                    "SamplerYcbcrConversion", Tree.of("format", PLANAR).merge(bench.part("conversion")));
            Tree info = bench.rest(
                    CLAMPED + "pNext.sType=VkSamplerYcbcrConversionInfo pNext.conversion=" + conversion, "conversion");
            return () -> bench.gpu.attempt("vkCreateSampler", bench.gpu.device, info);
        });
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"04110, limit.maxSamplerAllocationCount=1", "04012, limit.maxCustomBorderColorSamplers=1"})
    void aDestroyedSamplerMakesRoom(String id, String limit) {
        try (Bench bench = new Bench(limit + expand(" custom=R8_UNORM"))) {
            Runnable create = () -> bench.gpu.make("Sampler", bench.rest(""));
            long first = bench.gpu.create("vkCreateSampler", bench.gpu.device, bench.rest(""));
            long[] second = {0};
            bench.expect(id, () -> second[0] = bench.gpu.create("vkCreateSampler", bench.gpu.device, bench.rest("")));
            bench.gpu.call("vkDestroySampler", bench.gpu.device, first);
            bench.gpu.call("vkDestroySampler", bench.gpu.device, second[0]);
            bench.expect("", create);
        }
    }

    @Test
    void theRulesAlsoRunForDescriptorsInAHeap() {
        try (Bench bench = new Bench("features=[descriptorHeap]")) {
            Tree place = Tree.of("address", bench.gpu.arena().allocate(64), "size", 64);
            List<Report> found = bench.expect(
                    "01973",
                    () -> bench.gpu.attempt(
                            "vkWriteSamplerDescriptorsEXT",
                            bench.gpu.device,
                            List.of(new Tree(), Tree.parse("minLod=2")),
                            List.of(place, place)));

            assertThat(found)
                    .extracting(Report::message)
                    .containsExactly("pSamplers[1].maxLod is 0.0, but minLod is 2.0");
        }
    }
}
