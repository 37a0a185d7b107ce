package dev.vkguard.rules.barrier;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StageAndAccessTest {
    private static final String STAGE_FEATURES =
            "synchronization2,geometryShader,conditionalRendering,fragmentDensityMap,transformFeedback,shadingRateImage,invocationMask,rayTracingPipeline,accelerationStructure,rayTracingMaintenance1,micromap";
    private static final List<String> SIDES = List.of("src", "dst");

    /** Records a barrier of each kind with the same masks, and expects a finding of each, or none. */
    private static void expectOfEachKind(Bench bench, String id, String masks) {
        Gpu gpu = bench.gpu;
        long commands = gpu.begin();
        Tree buffer = Tree.of("buffer", gpu.buffer(64).handle(), "size", 64);
        Tree image = Tree.of("image", gpu.image(new Tree()).handle())
                .apply("subresourceRange.aspectMask=COLOR subresourceRange.levelCount subresourceRange.layerCount");
        Tree dependency = Tree.of(
                "pMemoryBarriers",
                List.of(Tree.parse(masks)),
                "pBufferMemoryBarriers",
                List.of(buffer.apply(masks)),
                "pImageMemoryBarriers",
                List.of(image.apply(masks)));
        String ids = id.isEmpty()
                ? ""
                : "VkMemoryBarrier2-%1$s VkBufferMemoryBarrier2-%1$s VkImageMemoryBarrier2-%1$s".formatted(id);
        bench.expect(ids, "vkCmdPipelineBarrier2", commands, dependency);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            03900 ; INDIRECT_COMMAND_READ ; DRAW_INDIRECT
            03901 ; INDEX_READ ; INDEX_INPUT
            03902 ; VERTEX_ATTRIBUTE_READ ; VERTEX_ATTRIBUTE_INPUT
            03903 ; INPUT_ATTACHMENT_READ ; FRAGMENT_SHADER
            03904 ; UNIFORM_READ ; COMPUTE_SHADER
            03905 ; SHADER_SAMPLED_READ ; COMPUTE_SHADER
            03906 ; SHADER_STORAGE_READ ; COMPUTE_SHADER
            03907 ; SHADER_STORAGE_WRITE ; COMPUTE_SHADER
            07454 ; SHADER_READ ; COMPUTE_SHADER
            03909 ; SHADER_WRITE ; COMPUTE_SHADER
            03910 ; COLOR_ATTACHMENT_READ ; COLOR_ATTACHMENT_OUTPUT
            03911 ; COLOR_ATTACHMENT_WRITE ; COLOR_ATTACHMENT_OUTPUT
            03912 ; DEPTH_STENCIL_ATTACHMENT_READ ; EARLY_FRAGMENT_TESTS
            03913 ; DEPTH_STENCIL_ATTACHMENT_WRITE ; EARLY_FRAGMENT_TESTS
            03914 ; TRANSFER_READ ; COPY
            03915 ; TRANSFER_WRITE ; COPY
            03916 ; HOST_READ ; HOST
            03917 ; HOST_WRITE ; HOST
            03918 ; CONDITIONAL_RENDERING_READ ; CONDITIONAL_RENDERING
            03919 ; FRAGMENT_DENSITY_MAP_READ ; FRAGMENT_DENSITY_PROCESS
            03920 ; TRANSFORM_FEEDBACK_WRITE ; TRANSFORM_FEEDBACK
            04747 ; TRANSFORM_FEEDBACK_COUNTER_READ ; DRAW_INDIRECT
            03922 ; TRANSFORM_FEEDBACK_COUNTER_WRITE ; TRANSFORM_FEEDBACK
            03923 ; SHADING_RATE_IMAGE_READ ; SHADING_RATE_IMAGE
            04994 ; INVOCATION_MASK_READ ; INVOCATION_MASK
            03924 ; COMMAND_PREPROCESS_READ ; COMMAND_PREPROCESS
            03925 ; COMMAND_PREPROCESS_WRITE ; COMMAND_PREPROCESS
            03926 ; COLOR_ATTACHMENT_READ_NONCOHERENT ; COLOR_ATTACHMENT_OUTPUT
            03927 ; ACCELERATION_STRUCTURE_READ ; COMPUTE_SHADER
            03928 ; ACCELERATION_STRUCTURE_WRITE ; ACCELERATION_STRUCTURE_COPY
            06256 ; ACCELERATION_STRUCTURE_READ ; RAY_TRACING_SHADER
            07272 ; SHADER_BINDING_TABLE_READ ; RAY_TRACING_SHADER
            04858 ; VIDEO_DECODE_READ ; VIDEO_DECODE
            04859 ; VIDEO_DECODE_WRITE ; VIDEO_DECODE
            04860 ; VIDEO_ENCODE_READ ; VIDEO_ENCODE
            04861 ; VIDEO_ENCODE_WRITE ; VIDEO_ENCODE
            07455 ; OPTICAL_FLOW_READ ; OPTICAL_FLOW
            07456 ; OPTICAL_FLOW_WRITE ; OPTICAL_FLOW
            07457 ; MICROMAP_WRITE ; MICROMAP_BUILD
            07458 ; MICROMAP_READ ; MICROMAP_BUILD
            08118 ; DESCRIPTOR_BUFFER_READ ; COMPUTE_SHADER
            10670 ; SHADER_TILE_ATTACHMENT_READ ; FRAGMENT_SHADER
            10671 ; SHADER_TILE_ATTACHMENT_WRITE ; FRAGMENT_SHADER
            11771 ; MEMORY_DECOMPRESSION_READ ; MEMORY_DECOMPRESSION
            11772 ; MEMORY_DECOMPRESSION_WRITE ; MEMORY_DECOMPRESSION
            11294 ; SAMPLER_HEAP_READ ; COMPUTE_SHADER
            """)
    void accessNeedsItsStage(String id, String access, String stage) {
        try (Bench bench = new Bench("features=[" + STAGE_FEATURES + (id.equals("03927") ? ",rayQuery]" : "]"))) {
            for (String side : SIDES) {
                String masks = side + "AccessMask=" + access + " " + side + "StageMask=";
                expectOfEachKind(bench, side + "AccessMask-" + id, masks + "TOP_OF_PIPE");
                expectOfEachKind(bench, "", masks + stage);
            }
        }
    }

    @Test
    void allCommandsAreEveryStageButTheHost() {
        try (Bench bench = new Bench("features=[synchronization2]")) {
            expectOfEachKind(bench, "", "srcStageMask=ALL_COMMANDS srcAccessMask=VIDEO_DECODE_WRITE");
            expectOfEachKind(bench, "dstAccessMask-03916", "dstStageMask=ALL_COMMANDS dstAccessMask=HOST_READ");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            03929 ; 04090 ; GEOMETRY_SHADER ; geometryShader
            03930 ; 04091 ; TESSELLATION_CONTROL_SHADER ; tessellationShader
            03931 ; 04092 ; CONDITIONAL_RENDERING ; conditionalRendering
            03932 ; 04093 ; FRAGMENT_DENSITY_PROCESS ; fragmentDensityMap
            03933 ; 04094 ; TRANSFORM_FEEDBACK ; transformFeedback
            03934 ; 04095 ; MESH_SHADER ; meshShader
            03935 ; 04096 ; TASK_SHADER ; taskShader
            07316 ; 07318 ; FRAGMENT_SHADING_RATE_ATTACHMENT ; attachmentFragmentShadingRate
            07946 ; 07949 ; RAY_TRACING_SHADER ; rayTracingPipeline
            10751 ; 10754 ; ACCELERATION_STRUCTURE_BUILD ; accelerationStructure
            04957 ;  ; SUBPASS_SHADER ; subpassShading
            04995 ;  ; INVOCATION_MASK ; invocationMask
            10752 ;  ; ACCELERATION_STRUCTURE_COPY ; rayTracingMaintenance1
            11541 ;  ; MICROMAP_BUILD ; micromap
            """)
    void stageNeedsItsFeature(String id, String firstFormId, String stage, String feature) {
        try (Bench without = new Bench("features=[synchronization2]");
                Bench with = new Bench("features=[synchronization2," + feature + "]")) {
            for (String side : SIDES) {
                expectOfEachKind(without, side + "StageMask-" + id, side + "StageMask=" + stage);
                expectOfEachKind(with, "", side + "StageMask=" + stage);
            }
        }
        if (firstFormId != null) {
            contrastFirstForm(firstFormId + " " + firstFormId, stage, "", "features=[" + feature + "]");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "TOP_OF_PIPE, TRANSFER_WRITE, TRANSFER",
        "COMPUTE_SHADER, COLOR_ATTACHMENT_WRITE, ALL_GRAPHICS",
        "TRANSFER, SHADER_READ, ALL_COMMANDS"
    })
    void firstFormAccessNeedsItsStage(String wrong, String access, String right) {
        for (String command : List.of("vkCmdPipelineBarrier", "vkCmdWaitEvents")) {
            Bench.contrast(
                    "02815 02816 02817 02818 02819 02820",
                    "stage=" + wrong,
                    "stage=" + right,
                    bench -> firstForm(bench, command, "srcAccessMask=%1$s dstAccessMask=%1$s".formatted(access)));
        }
    }

    @Test
    void firstFormReleaseIgnoresItsDestinationAccess() {
        try (Bench bench = new Bench("stage=BOTTOM_OF_PIPE driver.families[1].queueCount=1")) {
            bench.expect(
                    "02816",
                    firstForm(
                            bench,
                            "vkCmdPipelineBarrier",
                            "srcAccessMask=MEMORY_WRITE dstAccessMask=SHADER_READ",
                            "dstQueueFamilyIndex=1"));
        }
    }

    /** Records a barrier of each kind in the first form, with the bench's {@code stage} on both sides. */
    private static Runnable firstForm(Bench bench, String command, String accesses, String... families) {
        Gpu gpu = bench.gpu;
        Tree shared = Tree.parse(accesses + " " + String.join(" ", families));
        Tree image = Gpu.transition(gpu.image(new Tree()).handle(), "COLOR", "UNDEFINED", "GENERAL")
                .apply("srcQueueFamilyIndex=0 dstQueueFamilyIndex=0");
        Object stage = bench.rest("").get("stage");
        Tree arguments = Tree.of("commandBuffer", gpu.begin(), "srcStageMask", stage, "dstStageMask", stage)
                .with("pMemoryBarriers[0]", Tree.parse(accesses))
                .with(
                        "pBufferMemoryBarriers[0]",
                        Tree.of("buffer", gpu.buffer(64).handle(), "size", 64).merge(shared))
                .with("pImageMemoryBarriers[0]", image.merge(shared));
        if (command.equals("vkCmdWaitEvents")) {
            arguments.put("pEvents", List.of(gpu.make("Event", new Tree())));
        }
        return () -> gpu.send(command, arguments);
    }

    @Test
    void masksThatAreValidOnOneDeviceAreCheckedAgainOnAnother() {
        try (Bench bench = new Bench("features=[synchronization2,geometryShader]")) {
            Gpu gpu = bench.gpu;
            Tree dependency = Tree.parse("pMemoryBarriers[0].srcStageMask=GEOMETRY_SHADER");
            bench.expect("", "vkCmdPipelineBarrier2", gpu.begin(), dependency);
            long plain = gpu.create(
                    "vkCreateDevice", gpu.physicalDevice, Tree.parse("pQueueCreateInfos[0].pQueuePriorities=[1]"));
            long pool = gpu.create("vkCreateCommandPool", plain, new Tree());
            long commands = gpu.create(
                    "vkAllocateCommandBuffers", plain, Tree.of("commandPool", pool, "commandBufferCount", 1));
            gpu.call("vkBeginCommandBuffer", commands, new Tree());
            bench.expect("03848 03929", "vkCmdPipelineBarrier2", commands, dependency);
        }
    }

    @Test
    void firstFormNeedsAStageUnlessSynchronization2IsOn() {
        contrastFirstForm("srcStageMask-03937 dstStageMask-03937", "0", "", "features=[synchronization2]");
    }

    @Test
    void firstFormNamesStagesOfItsQueue() {
        String queue = "driver.families[0].queueFlags=";
        Bench.contrast("06461 06462", queue + "COMPUTE", queue + "GRAPHICS", bench -> barrier(bench, "VERTEX_SHADER"));
        Bench.contrast(
                "06459 06460", queue + "COMPUTE", queue + "GRAPHICS", bench -> waitForEvent(bench, "VERTEX_SHADER"));
    }

    private static void contrastFirstForm(String ids, String stage, String broken, String fix) {
        Bench.contrast(ids, broken, fix, bench -> barrier(bench, stage));
        Bench.contrast(ids, broken, fix, bench -> waitForEvent(bench, stage));
    }

    private static Runnable barrier(Bench bench, String stage) {
        long commands = bench.gpu.begin();
        return () -> bench.gpu.call("vkCmdPipelineBarrier", commands, stage, stage, 0);
    }

    private static Runnable waitForEvent(Bench bench, String stage) {
        long commands = bench.gpu.begin();
        long event = bench.gpu.make("Event", new Tree());
        return () -> bench.gpu.call("vkCmdWaitEvents", commands, List.of(event), stage, stage);
    }

    @Test
    void secondFormNeedsItsFeature() {
        Bench.contrast("03848 03824 03836 03866", "", "features=[synchronization2]", bench -> () -> {
            long commands = bench.gpu.begin();
            long event = bench.gpu.make("Event", new Tree());
            bench.gpu.call("vkCmdPipelineBarrier2", commands, new Tree());
            bench.gpu.call("vkCmdSetEvent2", commands, event, new Tree());
            bench.gpu.call("vkCmdWaitEvents2", commands, List.of(event), List.of(new Tree()));
            bench.gpu.call("vkQueueSubmit2", bench.gpu.queue, List.of(), 0);
        });
    }
}
