package dev.vkguard.rules.barrier;

import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarrierRulesTest {
    private static final String FAMILIES = "driver.families[1].queueCount=1 ";

    /** Records a barrier in one form. Whether the second form is enabled is a rule of its own, which is left out. */
    private static Runnable barrier(Bench bench, boolean second, String array, Tree barrier) {
        long commands = bench.gpu.begin();
        Map<String, Object> arguments = second
                ? Tree.of("commandBuffer", commands, "pDependencyInfo." + array, List.of(barrier))
                : Tree.of(
                        "commandBuffer",
                        commands,
                        "srcStageMask",
                        "ALL_COMMANDS",
                        "dstStageMask",
                        "ALL_COMMANDS",
                        array,
                        List.of(barrier));
        bench.ignore("03848");
        return () -> bench.gpu.send(second ? "vkCmdPipelineBarrier2" : "vkCmdPipelineBarrier", arguments);
    }

    private static Runnable onBuffer(Bench bench, boolean second) {
        Tree info = bench.part("made");
        long buffer = bench.part("memory").isSet("none")
                ? bench.gpu.unboundBuffer(info)
                : bench.gpu.buffer(info).handle();
        Tree barrier = bench.rest("size=-1 srcQueueFamilyIndex=-1 dstQueueFamilyIndex=-1", "made", "memory");
        return barrier(bench, second, "pBufferMemoryBarriers", barrier.with("buffer", buffer));
    }

    private static Runnable onImage(Bench bench, boolean second) {
        Tree info = bench.part("made");
        long image = bench.part("memory").isSet("none")
                ? bench.gpu.unboundImage(info)
                : bench.gpu.image(info).handle();
        Tree barrier = bench.rest(
                "oldLayout=UNDEFINED newLayout=GENERAL srcQueueFamilyIndex=-1 dstQueueFamilyIndex=-1",
                "made",
                "memory",
                "range");
        barrier.with(
                "subresourceRange",
                Tree.parse("aspectMask=COLOR levelCount=1 layerCount=1").merge(bench.part("range")));
        return barrier(bench, second, "pImageMemoryBarriers", barrier.with("image", image));
    }

    private static void contrastImage(String ids, String broken, String fix) {
        for (boolean second : List.of(false, true)) {
            Bench.contrast(ids, broken, fix, bench -> onImage(bench, second));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            01187 ; offset=1024 ; offset=1023
            01188 ; size=0 ; size=1
            01189 ; offset=1000 size=25 ; size=24
            01189 ; offset=8 size=-4 ; size=-1
            """)
    void bufferRange(String ids, String broken, String fix) {
        for (boolean second : List.of(false, true)) {
            Bench.contrast(ids, broken, fix, bench -> onBuffer(bench, second));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            01931 ; 01932 ; both ; memory.none ; memory.none=0
            09095 ; 09117 ; both ; srcQueueFamilyIndex=2 dstQueueFamilyIndex=0 ; srcQueueFamilyIndex=1
            09096 ; 09118 ; both ; srcQueueFamilyIndex=0 ; dstQueueFamilyIndex=0
            09097 ; 09097 ; both ; srcQueueFamilyIndex=-2 dstQueueFamilyIndex=0 minor=0 without=[VK_KHR_external_memory] ; without=[]
            09098 ; 09098 ; both ; srcQueueFamilyIndex=0 dstQueueFamilyIndex=-2 minor=0 without=[VK_KHR_external_memory] ; minor=1
            09099 ; 09099 ; both ; srcQueueFamilyIndex=-3 dstQueueFamilyIndex=0 without=[VK_EXT_queue_family_foreign] ; without=[]
            09100 ; 09100 ; both ; srcQueueFamilyIndex=0 dstQueueFamilyIndex=-3 without=[VK_EXT_queue_family_foreign] ; without=[]
            03851 ; 03854 ; second ; srcQueueFamilyIndex=0 dstQueueFamilyIndex=1 dstStageMask=HOST ; dstQueueFamilyIndex=0
            09049 ; 09052 ; first ; made.sharingMode=CONCURRENT made.pQueueFamilyIndices=[0,1] srcQueueFamilyIndex=-2 dstQueueFamilyIndex=-2 ; dstQueueFamilyIndex=-1
            09050 ; 09053 ; first ; made.sharingMode=CONCURRENT made.pQueueFamilyIndices=[0,1] srcQueueFamilyIndex=0 ; features=[synchronization2]
            09051 ; 09054 ; first ; made.sharingMode=CONCURRENT made.pQueueFamilyIndices=[0,1] dstQueueFamilyIndex=0 ; dstQueueFamilyIndex=-2
            """)
    void ruleOfBuffersAndImages(String ofBuffer, String ofImage, String forms, String broken, String fix) {
        for (boolean second : forms.equals("both") ? List.of(false, true) : List.of(forms.equals("second"))) {
            Bench.contrast(ofBuffer, FAMILIES + broken, fix, bench -> onBuffer(bench, second));
            Bench.contrast(ofImage, FAMILIES + broken, fix, bench -> onImage(bench, second));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            01720 ; range.levelCount=0 ; range.levelCount=-1
            01721 ; range.layerCount=0 ; range.layerCount=-1
            01486 ; range.baseMipLevel=1 range.levelCount=-1 ; made.mipLevels=2
            01724 ; range.levelCount=2 ; made.mipLevels=2
            01488 ; range.baseArrayLayer=1 range.layerCount=-1 ; made.arrayLayers=2
            01725 ; made.imageType=3D made.extent.depth=4 made.flags=2D_ARRAY_COMPATIBLE range.layerCount=2 ; features=[maintenance9]
            10798 ; made.imageType=3D made.extent.depth=4 made.flags=2D_ARRAY_COMPATIBLE features=[maintenance9] range.baseArrayLayer=4 range.layerCount=-1 ; range.baseArrayLayer=3
            10800 ; made.imageType=3D made.extent.depth=4 made.flags=2D_ARRAY_COMPATIBLE features=[maintenance9] range.layerCount=5 ; range.layerCount=4
            10799 ; made.imageType=3D made.mipLevels=2 made.flags=2D_ARRAY_COMPATIBLE features=[maintenance9] range.levelCount=2 ; range.layerCount=-1
            09241 09242 09601 ; range.aspectMask=DEPTH ; range.aspectMask=COLOR
            02278 09241 09242 09601 ; range.aspectMask=COLOR|MEMORY_PLANE_0 ; range.aspectMask=COLOR
            09242 ; made.format=G8_B8R8_2PLANE_420_UNORM range.aspectMask=PLANE_0 ; made.flags=DISJOINT
            01670 ; made.format=G8_B8R8_2PLANE_420_UNORM made.flags=DISJOINT range.aspectMask=COLOR|PLANE_0 ; range.aspectMask=COLOR
            01672 09601 ; made.format=G8_B8R8_2PLANE_420_UNORM made.flags=DISJOINT range.aspectMask=PLANE_2 ; range.aspectMask=PLANE_0
            10749 09601 ; made.format=D16_UNORM range.aspectMask=DEPTH|STENCIL ; range.aspectMask=DEPTH
            10750 09601 ; made.format=S8_UINT ; range.aspectMask=STENCIL
            03320 ; made.format=D24_UNORM_S8_UINT range.aspectMask=DEPTH ; features=[separateDepthStencilLayouts]
            03319 09601 ; made.format=D24_UNORM_S8_UINT features=[separateDepthStencilLayouts] ; range.aspectMask=STENCIL
            01198 ; newLayout=PREINITIALIZED ; newLayout=GENERAL
            10767 ; oldLayout=ZERO_INITIALIZED ; features=[zeroInitializeDeviceMemory]
            10768 ; oldLayout=ZERO_INITIALIZED features=[zeroInitializeDeviceMemory] made.mipLevels=2 ; range.levelCount=2
            07793 ; oldLayout=READ_ONLY made.usage=SAMPLED ; features=[synchronization2]
            07794 ; newLayout=ATTACHMENT made.usage=COLOR_ATTACHMENT ; features=[synchronization2]
            07313 ; newLayout=ATTACHMENT_FEEDBACK_LOOP made.usage=COLOR_ATTACHMENT|SAMPLED|ATTACHMENT_FEEDBACK_LOOP ; features=[attachmentFeedbackLoopLayout]
            09551 ; oldLayout=RENDERING_LOCAL_READ made.usage=STORAGE ; features=[dynamicRenderingLocalRead]
            09552 ; newLayout=RENDERING_LOCAL_READ made.usage=STORAGE ; features=[dynamicRenderingLocalRead]
            08702 ; made.format=D16_UNORM made.usage=SAMPLED range.aspectMask=DEPTH newLayout=STENCIL_READ_ONLY ; newLayout=DEPTH_READ_ONLY
            08703 ; made.format=S8_UINT made.usage=SAMPLED range.aspectMask=STENCIL oldLayout=DEPTH_READ_ONLY ; oldLayout=STENCIL_READ_ONLY
            """)
    void imageRule(String ids, String broken, String fix) {
        contrastImage(ids, broken, fix);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            01208 ; COLOR_ATTACHMENT ; COLOR_ATTACHMENT
            01209 ; DEPTH_STENCIL_ATTACHMENT ; DEPTH_STENCIL_ATTACHMENT
            01210 ; DEPTH_STENCIL_READ_ONLY ; DEPTH_STENCIL_ATTACHMENT
            01211 ; SHADER_READ_ONLY ; INPUT_ATTACHMENT
            01212 ; TRANSFER_SRC ; TRANSFER_SRC
            01213 ; TRANSFER_DST ; TRANSFER_DST
            01658 ; DEPTH_READ_ONLY_STENCIL_ATTACHMENT ; DEPTH_STENCIL_ATTACHMENT
            01659 ; DEPTH_ATTACHMENT_STENCIL_READ_ONLY ; DEPTH_STENCIL_ATTACHMENT
            04065 ; DEPTH_READ_ONLY ; SAMPLED
            04066 ; DEPTH_ATTACHMENT ; DEPTH_STENCIL_ATTACHMENT
            04067 ; STENCIL_READ_ONLY ; SAMPLED
            04068 ; STENCIL_ATTACHMENT ; DEPTH_STENCIL_ATTACHMENT
            03938 ; ATTACHMENT ; COLOR_ATTACHMENT
            03939 ; READ_ONLY ; SAMPLED
            02088 ; FRAGMENT_SHADING_RATE_ATTACHMENT ; FRAGMENT_SHADING_RATE_ATTACHMENT
            07120 ; VIDEO_DECODE_SRC ; VIDEO_DECODE_SRC
            07121 ; VIDEO_DECODE_DST ; VIDEO_DECODE_DST
            07122 ; VIDEO_DECODE_DPB ; VIDEO_DECODE_DPB
            07123 ; VIDEO_ENCODE_SRC ; VIDEO_ENCODE_SRC
            07124 ; VIDEO_ENCODE_DST ; VIDEO_ENCODE_DST
            07125 ; VIDEO_ENCODE_DPB ; VIDEO_ENCODE_DPB
            10287 ; VIDEO_ENCODE_QUANTIZATION_MAP ; VIDEO_ENCODE_EMPHASIS_MAP
            07006 ; ATTACHMENT_FEEDBACK_LOOP ; COLOR_ATTACHMENT|SAMPLED|ATTACHMENT_FEEDBACK_LOOP
            09550 ; RENDERING_LOCAL_READ ; COLOR_ATTACHMENT|INPUT_ATTACHMENT
            """)
    void layoutNeedsItsUsage(String id, String layout, String usage) {
        contrastImage(
                id,
                "features=[synchronization2,attachmentFeedbackLoopLayout,dynamicRenderingLocalRead] made.usage=HOST_TRANSFER newLayout="
                        + layout,
                "made.usage=" + usage);
    }

    @Test
    void equalLayoutsAreIgnoredOnlyWithSynchronization2() {
        Bench.contrast("01198", "newLayout=UNDEFINED", "features=[synchronization2]", bench -> onImage(bench, false));
    }

    @Test
    void hostWritesOnlyInSomeLayouts() {
        Bench.contrast(
                "03855",
                "srcStageMask=HOST oldLayout=TRANSFER_DST",
                "oldLayout=PREINITIALIZED",
                bench -> onImage(bench, true));
    }

    @Test
    void direct3dTextureCrossesInGeneral() {
        String texture = "made.pNext.sType=VkExternalMemoryImageCreateInfo made.pNext.handleTypes=D3D11_TEXTURE ";
        Bench.contrast(
                "12331",
                texture + "srcQueueFamilyIndex=0 dstQueueFamilyIndex=-2 newLayout=TRANSFER_DST",
                "newLayout=GENERAL",
                bench -> onImage(bench, false));
        Bench.contrast(
                "12332",
                texture + "srcQueueFamilyIndex=-2 dstQueueFamilyIndex=0 oldLayout=TRANSFER_DST",
                "oldLayout=UNDEFINED",
                bench -> onImage(bench, false));
    }

    @Test
    void imageViewHasItsRangeChecked() {
        Bench.contrast("01720", "", "subresourceRange.levelCount=1", bench -> {
            Tree view = bench.rest(
                    "viewType=2D format=R8G8B8A8_UNORM subresourceRange.aspectMask=COLOR subresourceRange.layerCount=1");
            view.with("image", bench.gpu.image(Tree.parse("usage=SAMPLED")).handle());
            return () -> bench.gpu.make("ImageView", view);
        });
    }
}
