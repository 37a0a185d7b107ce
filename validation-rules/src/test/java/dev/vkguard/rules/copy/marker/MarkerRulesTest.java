package dev.vkguard.rules.copy.marker;

import static dev.vkguard.rules.copy.scene.Spelling.ADDRESS_MARKERS;
import static dev.vkguard.rules.copy.scene.Spelling.BUFFER_MARKERS;
import static dev.vkguard.rules.copy.scene.Spelling.MARKERS;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkerRulesTest {
    private final Scene markers = Scene.of(MARKERS);

    @Test
    void alignment() {
        markers.valid("dstAt=4").breaks("dstAt=6", "01801 03899 13040");
    }

    @Test
    void bounds() {
        Scene.of(BUFFER_MARKERS)
                .valid("dstAt=1020")
                .breaks("dstAt=1024", "01798 03896")
                .breaks("dstAt=-4", "01798 03896")
                .breaks("buffer.size=3", "01798 03896");
        Scene.of(ADDRESS_MARKERS).valid("dstSize=4").breaks("dstSize=3", "13041");
    }

    @Test
    void synchronization2() {
        markers.breaks("features.synchronization2=0", "03893 13042");
        Scene.of(BUFFER_MARKERS).valid("stage=0").breaks("features.synchronization2=0 stage=0", "03893 06489");
    }

    @Test
    void oneStage() {
        markers.valid("stage=ALL_COMMANDS")
                .breaks("stage=TRANSFER|COMPUTE_SHADER", "03894 13038 pipelineStage-parameter");
    }

    @Test
    void queue() {
        markers.given("stage=COMPUTE_SHADER").valid("queue=COMPUTE").breaks("queue=TRANSFER", "04074 03895 13043");
    }

    @ParameterizedTest
    @CsvSource({
        "GEOMETRY_SHADER, features.geometryShader, 04075 03929",
        "TESSELLATION_CONTROL_SHADER, features.tessellationShader, 04076 03930",
        "TESSELLATION_EVALUATION_SHADER, features.tessellationShader, 04076 03930",
        "CONDITIONAL_RENDERING, features.conditionalRendering, 04077 03931",
        "FRAGMENT_DENSITY_PROCESS, features.fragmentDensityMap, 04078 03932",
        "TRANSFORM_FEEDBACK, features.transformFeedback, 04079 03933",
        "MESH_SHADER, features.meshShader, 04080 03934",
        "TASK_SHADER, features.taskShader, 07077 03935",
        "FRAGMENT_SHADING_RATE_ATTACHMENT, features.attachmentFragmentShadingRate, 07314 07316",
        "FRAGMENT_SHADING_RATE_ATTACHMENT, features.shadingRateImage, 07314 07316",
        "RAY_TRACING_SHADER, features.rayTracingPipeline, 07943 07946",
        "RAY_TRACING_SHADER, extensions.VK_NV_ray_tracing, 07943 07946",
        "ACCELERATION_STRUCTURE_BUILD, features.accelerationStructure, 10751"
    })
    void stageNeedsItsFeature(String stage, String enabler, String tails) {
        markers.given("stage=" + stage).valid(enabler).breaks("", tails);
    }

    @ParameterizedTest
    @CsvSource({
        "SUBPASS_SHADER, subpassShading, 04957",
        "INVOCATION_MASK, invocationMask, 04995",
        "ACCELERATION_STRUCTURE_COPY, rayTracingMaintenance1, 10752",
        "MICROMAP_BUILD, micromap, 11541"
    })
    void newStageNeedsItsFeature(String stage, String feature, String tails) {
        markers.where(spelling -> !spelling.name().equals("vkCmdWriteBufferMarkerAMD"))
                .given("stage=" + stage)
                .valid("features." + feature)
                .breaks("", tails);
    }
}
