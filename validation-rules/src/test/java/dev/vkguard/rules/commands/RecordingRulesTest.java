package dev.vkguard.rules.commands;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import dev.vkguard.rules.testing.Frames;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingRulesTest {
    private final Bench bench = new Bench("features=[occlusionQueryPrecise] driver.families[0].queueFlags=0x7FF");
    private final Gpu gpu = bench.gpu;
    private final Frames frames = new Frames(gpu, false);

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void beginNeedsAnIdleCommandBuffer() {
        long commands = gpu.begin();
        bench.expect("00049", "vkBeginCommandBuffer", commands, new Tree());
        gpu.call("vkEndCommandBuffer", commands);
        frames.submit(commands, 0);
        bench.expect("00049", "vkBeginCommandBuffer", commands, new Tree());
        gpu.submit(commands);
        bench.expect("", "vkBeginCommandBuffer", commands, new Tree());
    }

    @Test
    void poolDecidesHowItsCommandBuffersAreReset() {
        long pool = gpu.make("CommandPool", new Tree());
        long commands = gpu.create(
                "vkAllocateCommandBuffers", gpu.device, Tree.of("commandPool", pool, "commandBufferCount", 1));
        bench.expect("00046", "vkResetCommandBuffer", commands, 0);
        gpu.call("vkBeginCommandBuffer", commands, new Tree());
        gpu.call("vkEndCommandBuffer", commands);
        bench.expect("00050", "vkBeginCommandBuffer", commands, new Tree());
        gpu.call("vkResetCommandPool", gpu.device, pool, 0);
        bench.expect("", "vkBeginCommandBuffer", commands, new Tree());
        bench.expect("", "vkResetCommandBuffer", gpu.begin(), 0);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            02840 ; PRIMARY ; flags=ONE_TIME_SUBMIT|SIMULTANEOUS_USE ; flags=SIMULTANEOUS_USE
            00051 ; SECONDARY ; flags=0 ; pInheritanceInfo.subpass=0
            00052 ; SECONDARY ; pInheritanceInfo.queryFlags=PRECISE ; pInheritanceInfo.occlusionQueryEnable
            """)
    void beginInfo(String id, String level, String broken, String fix) {
        bench.expect(id, "vkBeginCommandBuffer", gpu.commandBuffer(level), Tree.parse(broken));
        bench.expect("", "vkBeginCommandBuffer", gpu.commandBuffer(level), Tree.parse(broken + " " + fix));
    }

    @Test
    void endNeedsAValidRecording() {
        bench.expect("00059", "vkEndCommandBuffer", gpu.commandBuffer("PRIMARY"));
        long commands = gpu.begin();
        long buffer = gpu.buffer(64).handle();
        gpu.call("vkCmdFillBuffer", commands, buffer, 0, 4, 0);
        gpu.call("vkDestroyBuffer", gpu.device, buffer);
        bench.expect("00059", "vkEndCommandBuffer", commands);
    }

    @Test
    void pipelineLayoutNeedNotOutliveItsCommands() {
        long layout = gpu.make("PipelineLayout", new Tree());
        long commands = gpu.begin();
        gpu.call(
                "vkCmdPushConstants",
                commands,
                layout,
                "COMPUTE",
                0,
                4,
                gpu.arena().allocate(4));
        gpu.call("vkDestroyPipelineLayout", gpu.device, layout);
        bench.expect("", () -> gpu.submit(commands));
    }

    private void contrastScope(String id, String level, LongConsumer open, LongConsumer close) {
        bench.expect(id, () -> frames.record(level, 0, open));
        bench.expect("", () -> frames.record(level, 0, open.andThen(close)));
    }

    @Test
    void scopesAreClosed() {
        long queries = gpu.make("QueryPool", Tree.of("queryCount", 1));
        long session = gpu.make(
                "VideoSessionKHR",
                Tree.parse(
                        "pVideoProfile.videoCodecOperation=1 pVideoProfile.chromaSubsampling=1 pVideoProfile.lumaBitDepth=1 pStdHeaderVersion.specVersion=1"));
        long instrumentation = gpu.make("ShaderInstrumentationARM", new Tree());
        Tree condition = Tree.of("buffer", gpu.buffer(64).handle());
        contrastScope(
                "00060",
                "PRIMARY",
                c -> gpu.call("vkCmdBeginRendering", c, new Tree()),
                c -> gpu.call("vkCmdEndRendering", c));
        contrastScope(
                "00061",
                "PRIMARY",
                c -> gpu.call("vkCmdBeginQuery", c, queries, 0, 0),
                c -> gpu.call("vkCmdEndQuery", c, queries, 0));
        contrastScope(
                "01978",
                "PRIMARY",
                c -> gpu.call("vkCmdBeginConditionalRenderingEXT", c, condition),
                c -> gpu.call("vkCmdEndConditionalRenderingEXT", c));
        contrastScope(
                "06991",
                "PRIMARY",
                c -> gpu.call("vkCmdBeginVideoCodingKHR", c, Tree.of("videoSession", session)),
                c -> gpu.call("vkCmdEndVideoCodingKHR", c, new Tree()));
        contrastScope(
                "12372",
                "PRIMARY",
                c -> gpu.call("vkCmdBeginShaderInstrumentationARM", c, instrumentation),
                c -> gpu.call("vkCmdEndShaderInstrumentationARM", c));
        contrastScope(
                "01815",
                "SECONDARY",
                c -> gpu.call("vkCmdBeginDebugUtilsLabelEXT", c, Tree.of("pLabelName", "a")),
                c -> gpu.call("vkCmdEndDebugUtilsLabelEXT", c));
        contrastScope(
                "00062",
                "SECONDARY",
                c -> gpu.call("vkCmdDebugMarkerBeginEXT", c, Tree.of("pMarkerName", "a")),
                c -> gpu.call("vkCmdDebugMarkerEndEXT", c));
    }

    @Test
    void labelMayOutlastAPrimaryCommandBuffer() {
        bench.expect(
                "",
                () -> frames.record(
                        "PRIMARY",
                        0,
                        c -> gpu.call("vkCmdBeginDebugUtilsLabelEXT", c, Tree.of("pLabelName", "frame"))));
    }
}
