package dev.vkguard.rules.implicit;

import static dev.vkguard.core.registry.Vk.VK_ERROR_VALIDATION_FAILED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.api.Severity;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the generated tests do not show: messages, hints, odd chains, and the members that the spec's prose governs. */
class ImplicitFindingsTest {
    private static final long DANGLING = 0x7FFF_DEAD_0000L;

    private final Bench bench = new Bench("without=[VK_EXT_metal_objects]");
    private final Gpu gpu = bench.gpu;

    @AfterEach
    void close() {
        bench.close();
    }

    private Report createEvent(String id, View info) {
        return bench.expect(id, () -> gpu.attempt("vkCreateEvent", gpu.device, info))
                .get(0);
    }

    private View event() {
        return gpu.arena().struct("VkEventCreateInfo");
    }

    @Test
    void forgottenSTypeHasTheLwjglHint() {
        Report report = createEvent("VUID-VkEventCreateInfo-sType-sType", event().set("sType", 0));
        assertThat(report.location()).isEqualTo("pCreateInfo->sType");
        assertThat(report.hint().orElseThrow()).contains("sType$Default()");
    }

    @Test
    void uninitializedStructIsNotReadAnyFurther() {
        View garbage = event().set("sType", 0x5A5A_5A5A).set("pNext", DANGLING).set("flags", -1);
        assertThat(createEvent("sType-sType", garbage).hint().orElseThrow()).contains("calloc");
    }

    @Test
    void emptyArrayHasTheFlipHint() {
        Report report = bench.expect("arraylength", () -> gpu.call("vkResetFences", gpu.device, List.of()))
                .get(0);
        assertThat(report.hint().orElseThrow()).contains("flip()");
    }

    @Test
    void chainThatLoopsIsReportedAndNotForwarded() {
        View info = gpu.arena().struct("VkSemaphoreCreateInfo");
        View link = info.link(gpu.arena().struct("VkSemaphoreTypeCreateInfo"));
        link.set("pNext", link.address());
        bench.expect(
                "VUID-VkSemaphoreCreateInfo-pNext-pNext",
                () -> assertThat(gpu.attempt("vkCreateSemaphore", gpu.device, info)
                                .result())
                        .isEqualTo(VK_ERROR_VALIDATION_FAILED));
    }

    @Test
    void structNewerThanTheRegistryIsAWarning() {
        View info = event();
        info.link(event()).set("sType", 1_009_999_000);
        assertThat(createEvent("VKGUARD-unknown-struct", info).severity()).isEqualTo(Severity.WARNING);
    }

    @Test
    void chainedStructWithoutItsSTypeIsReportedUnderTheHead() {
        View info = event();
        info.link(event()).set("sType", 0);
        assertThat(createEvent("VUID-VkEventCreateInfo-pNext-pNext", info)
                        .hint()
                        .orElseThrow())
                .contains("sType$Default()");
    }

    @Test
    void chainedStructNeedsItsExtension() {
        View info = event();
        info.link(gpu.arena().struct("VkExportMetalObjectCreateInfoEXT"));
        assertThat(createEvent("pNext-pNext", info).hint()).contains("it needs VK_EXT_metal_objects");
    }

    @Test
    void valueNeedsItsExtension() {
        Bench.contrast(
                "VUID-VkSamplerCreateInfo-magFilter-parameter",
                "without=[VK_EXT_filter_cubic,VK_IMG_filter_cubic]",
                "without=[VK_EXT_filter_cubic]",
                other -> () -> other.gpu.make("Sampler", Tree.parse("magFilter=CUBIC")));
    }

    @ParameterizedTest
    @CsvSource({
        "pViewportState, pRasterizationState.rasterizerDiscardEnable",
        "pTessellationState, ''",
        "pColorBlendState, ''",
        "pDepthStencilState, ''",
        "pVertexInputState, pStages[0].stage=MESH",
        "pVertexInputState, pDynamicState.pDynamicStates=[VERTEX_INPUT]",
        "pRasterizationState, flags=LIBRARY"
    })
    void pipelineStateThatIsIgnoredMayDangle(String state, String why) {
        Tree info = Tree.parse("pStages[0].stage=VERTEX pStages[0].pName=main pRasterizationState.flags=0 " + why)
                .merge(Tree.of("layout", gpu.make("PipelineLayout", new Tree())));
        bench.expect("", "vkCreateGraphicsPipelines", gpu.device, 0, List.of(info.with(state, DANGLING)));
    }

    @Test
    void primaryCommandBufferIgnoresItsInheritanceInfo() {
        bench.expect("", "vkBeginCommandBuffer", gpu.commandBuffer("PRIMARY"), Tree.of("pInheritanceInfo", DANGLING));
    }
}
