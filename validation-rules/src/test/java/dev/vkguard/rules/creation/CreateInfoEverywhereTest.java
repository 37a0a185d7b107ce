package dev.vkguard.rules.creation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.report.Report;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of a create info also run under the commands that only ask about it. */
class CreateInfoEverywhereTest {
    private static final String IMAGE =
            "imageType=2D format=R8G8B8A8_UNORM extent=16x16x1 mipLevels=1 arrayLayers=1 samples=1 usage=SAMPLED";
    private static final String BUFFER = "size=64 usage=TRANSFER_DST";
    private static final String IMAGE_CONSTRAINTS = "vkSetBufferCollectionImageConstraintsFUCHSIA";

    private static Runnable call(Bench bench, String command, Tree info) {
        Gpu gpu = bench.gpu;
        Tree more = switch (command) {
            case "vkCreateImage", "vkCreateBuffer" -> Tree.of("pCreateInfo", info);
            case "vkGetDeviceImageSubresourceLayout" ->
                Tree.of("pInfo.pCreateInfo", info, "pInfo.pSubresource.imageSubresource.aspectMask", "COLOR");
            case IMAGE_CONSTRAINTS ->
                Tree.of(
                        "collection",
                        gpu.make("BufferCollectionFUCHSIA", new Tree()),
                        "pImageConstraintsInfo.pFormatConstraints",
                        List.of(Tree.of(
                                "imageCreateInfo",
                                info,
                                "requiredFormatFeatures",
                                "SAMPLED_IMAGE",
                                "pColorSpaces",
                                List.of(new Tree()))),
                        "pImageConstraintsInfo.bufferCollectionConstraints",
                        new Tree());
            case "vkSetBufferCollectionBufferConstraintsFUCHSIA" ->
                Tree.of(
                        "collection",
                        gpu.make("BufferCollectionFUCHSIA", new Tree()),
                        "pBufferConstraintsInfo.createInfo",
                        info,
                        "pBufferConstraintsInfo.bufferCollectionConstraints",
                        new Tree());
            case "vkGetDeviceImageSparseMemoryRequirements" ->
                Tree.of("pInfo.pCreateInfo", info, "pSparseMemoryRequirements", 0);
            default -> Tree.of("pInfo.pCreateInfo", info);
        };
        return () -> gpu.send(command, more.with("device", gpu.device));
    }

    private static void assertSameAsCreation(
            String ids, String create, String command, String path, String valid, String broken) {
        try (Bench bench = new Bench("")) {
            Tree info = Tree.parse(valid).apply(broken);
            List<String> expected = bench.expect(ids, call(bench, create, info)).stream()
                    .map(report -> report.vuid() + report.message().replace("pCreateInfo->", path) + report.hint())
                    .toList();
            assertThat(bench.expect(ids, call(bench, command, info)))
                    .map(report -> report.vuid() + report.message() + report.hint())
                    .isEqualTo(expected);
            bench.expect("", call(bench, command, Tree.parse(valid)));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            vkGetDeviceImageMemoryRequirements,           pInfo->pCreateInfo->
            vkGetDeviceImageSparseMemoryRequirements,     pInfo->pCreateInfo->
            vkGetDeviceImageSubresourceLayout,            pInfo->pCreateInfo->
            vkSetBufferCollectionImageConstraintsFUCHSIA, pImageConstraintsInfo->pFormatConstraints[0].imageCreateInfo.
            """)
    void cubeCompatible1DImage(String command, String path) {
        assertSameAsCreation(
                "00949 08865 08866",
                "vkCreateImage",
                command,
                path,
                IMAGE,
                "flags=CUBE_COMPATIBLE imageType=1D extent.height=1");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            vkGetDeviceBufferMemoryRequirements,           pInfo->pCreateInfo->
            vkSetBufferCollectionBufferConstraintsFUCHSIA, pBufferConstraintsInfo->createInfo.
            """)
    void emptySparseBuffer(String command, String path) {
        assertSameAsCreation("00912 00915", "vkCreateBuffer", command, path, BUFFER, "size=0 flags=SPARSE_BINDING");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            00911 ; flags=SPARSE_BINDING features=[sparseBinding] limit.sparseAddressSpaceSize=63
            08097 ; usage=SAMPLER_DESCRIPTOR_BUFFER limit.samplerDescriptorBufferAddressSpaceSize=63
            08098 ; usage=RESOURCE_DESCRIPTOR_BUFFER limit.descriptorBufferAddressSpaceSize=63
            """)
    void queryTakesUpNoAddressSpace(String id, String setUp) {
        try (Bench bench = new Bench(BufferCreationTest.expand(setUp))) {
            bench.expect("", call(bench, "vkGetDeviceBufferMemoryRequirements", bench.rest(BUFFER)));
            bench.expect(id, call(bench, "vkCreateBuffer", bench.rest(BUFFER)));
        }
    }

    @Test
    void onlyABufferCollectionMayBeOfferedAnUnsupportedImage() {
        try (Bench bench = new Bench("driver.noImages")) {
            bench.expect("02251", call(bench, "vkGetDeviceImageMemoryRequirements", Tree.parse(IMAGE)));
            bench.expect("", call(bench, IMAGE_CONSTRAINTS, Tree.parse(IMAGE)));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            09048 ; usage=HOST_TRANSFER features=[hostImageCopy] driver.lacks.R8G8B8A8_UNORM=HOST_IMAGE_TRANSFER ; format=R8_UNORM
            02260 ; flags=DISJOINT format=G8_B8R8_2PLANE_420_UNORM driver.lacks.G8_B8R8_2PLANE_420_UNORM=DISJOINT ; format=G8_B8R8_2PLANE_422_UNORM
            """)
    void formatFeaturesAreAskedOfTheDriver(String id, String broken, String fix) {
        Bench.contrast(id, broken, fix, bench -> call(bench, "vkGetDeviceImageMemoryRequirements", bench.rest(IMAGE)));
    }

    @Test
    void eachRepeatOfAStructIsChecked() {
        try (Bench bench = new Bench("")) {
            Tree imports = Tree.parse(IMAGE)
                    .apply("pNext.sType=VkImportMetalTextureInfoEXT pNext.plane=PLANE_0")
                    .apply("pNext.pNext.sType=VkImportMetalTextureInfoEXT pNext.pNext.plane=PLANE_1");
            assertThat(bench.expect("06785", call(bench, "vkCreateImage", imports)))
                    .extracting(Report::location)
                    .containsExactly("pCreateInfo->pNext<VkImportMetalTextureInfoEXT>[1].plane");
            Tree exports = Tree.parse(IMAGE)
                    .apply("pNext.sType=VkExportMetalObjectCreateInfoEXT pNext.exportObjectType=METAL_TEXTURE")
                    .apply(
                            "pNext.pNext.sType=VkExportMetalObjectCreateInfoEXT pNext.pNext.exportObjectType=METAL_BUFFER");
            bench.expect("06783", call(bench, "vkCreateImage", exports));
        }
    }
}
