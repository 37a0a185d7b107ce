package dev.vkguard.rules.sampler;

import static dev.vkguard.rules.testing.differential.Difference.onlyKhronos;
import static dev.vkguard.rules.testing.differential.Difference.onlyVkguard;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.differential.Difference;
import dev.vkguard.rules.testing.differential.Differential;
import dev.vkguard.rules.testing.differential.TestCall;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares the ids of samplers and Y'CbCr conversions with the Khronos layer's. */
class KhronosSamplerTest {
    private static final String CLAMPED =
            "addressModeU=CLAMP_TO_EDGE addressModeV=CLAMP_TO_EDGE addressModeW=CLAMP_TO_EDGE ";
    private static final String PLANAR = "format=G8_B8R8_2PLANE_420_UNORM ";

    private static List<TestCall> calls(String command, Gpu gpu, String... infos) {
        return Stream.of(infos)
                .map(info -> TestCall.of(command, gpu.device, Tree.parse(info)))
                .toList();
    }

    @Test
    void samplersAgreeButForKnownDifferences() {
        Differential.on(
                        "minor=4 extensions=[VK_EXT_custom_border_color] features=[samplerAnisotropy,samplerFilterMinmax,samplerYcbcrConversion,customBorderColors]")
                .calls((gpu, commands) -> calls(
                        "vkCreateSampler",
                        gpu,
                        "magFilter=LINEAR minLod=1 maxLod=1 mipLodBias=16 anisotropyEnable maxAnisotropy=16 compareEnable",
                        CLAMPED + "unnormalizedCoordinates",
                        "pNext.sType=VkSamplerReductionModeCreateInfo pNext.reductionMode=MIN",
                        "addressModeU=CLAMP_TO_BORDER borderColor=FLOAT_CUSTOM pNext.sType=VkSamplerCustomBorderColorCreateInfoEXT pNext.format=R8_UNORM",
                        CLAMPED + "pNext.sType=VkSamplerYcbcrConversionInfo pNext.conversion="
                                + gpu.make("SamplerYcbcrConversion", Tree.parse(PLANAR))))
                .expect(
                        Difference.khronosStopsEarly("0107[12]|01646"),
                        Difference.khronosHasOneIdForNullHandles(),
                        onlyKhronos("07605")
                                .in("format=VK_FORMAT_S8_UINT")
                                .because("07605 leaves out depth/stencil formats, and stencil alone is one."))
                .run(2000);
    }

    @Test
    void conversionsAgreeButForKnownDifferences() {
        Differential.on("minor=4 features=[samplerYcbcrConversion]")
                .calls((gpu, commands) -> calls(
                        "vkCreateSamplerYcbcrConversion",
                        gpu,
                        PLANAR + "ycbcrModel=YCBCR_709 ycbcrRange=ITU_NARROW",
                        PLANAR + "components.r=B components.b=R ",
                        "format=G8_B8_R8_3PLANE_444_UNORM ycbcrModel=YCBCR_601"))
                .expect(
                        Difference.khronosStopsEarly("0258[1-5]|01655"),
                        onlyKhronos("01655 after 04061")
                                .in("format=VK_FORMAT_UNDEFINED")
                                .because("Without a format there are no components to select from."),
                        onlyVkguard("02748 after 01650")
                                .because("The narrow range needs 8 bits, whatever features the format has."))
                .run(1500);
    }
}
