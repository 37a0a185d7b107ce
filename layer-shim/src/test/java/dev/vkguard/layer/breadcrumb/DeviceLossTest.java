package dev.vkguard.layer.breadcrumb;

import static dev.vkguard.core.registry.Vk.*;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.vkguard.api.BreadcrumbEvery;
import dev.vkguard.core.report.JsonFormat;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.emulator.Emulator;
import dev.vkguard.layer.Chain;
import dev.vkguard.layer.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Loses the emulator's device at chosen commands, and reads the report. */
class DeviceLossTest {
    private static final List<String> SEQUENCE = List.of(
            "vkCmdBeginDebugUtilsLabelEXT",
            "vkCmdFillBuffer",
            "vkCmdPipelineBarrier",
            "vkCmdCopyBuffer",
            "vkCmdEndDebugUtilsLabelEXT",
            "vkCmdPipelineBarrier",
            "vkCmdUpdateBuffer",
            "vkCmdPipelineBarrier",
            "vkCmdInsertDebugUtilsLabelEXT");

    private static final Pattern STATUS = Pattern.compile("(/breadcrumbs/queues/0/.*)/commands/\\d+/status");

    @TempDir
    Path folder;

    /** A device whose command buffer holds the sequence. */
    private final class Scene implements AutoCloseable {
        final Emulator emulator;
        final Rig rig;
        final Gpu gpu;
        final long buffer;

        Scene(boolean hasMarkers, BreadcrumbEvery every) throws IOException {
            Settings settings = Settings.DEFAULTS;
            if (!hasMarkers) {
                String profile = "{\"capabilities\": {\"plain\": {\"extensions\": {\"VK_KHR_maintenance1\": 1}}},"
                        + " \"profiles\": {\"VP_TEST_plain\": {\"api-version\": \"1.3.0\", \"capabilities\": [\"plain\"]}}}";
                settings = settings.with(Setting.PROFILE, Files.writeString(folder.resolve("plain.json"), profile));
            }
            emulator = new Emulator(settings, report -> {});
            rig = new Rig(emulator.getInstanceProcAddr(), every, folder);
            gpu = new Gpu(
                    rig.transport, Tree.parse("instanceExtensions=[VK_EXT_debug_utils] features=[synchronization2]"));
            buffer = gpu.buffer(256).handle();
        }

        long record(String level, Object flags) {
            long commands = gpu.commandBuffer(level);
            gpu.call("vkBeginCommandBuffer", commands, Tree.of("flags", flags, "pInheritanceInfo", new Tree()));
            gpu.call(SEQUENCE.get(0), commands, Tree.of("pLabelName", "up\nload"));
            gpu.call(SEQUENCE.get(1), commands, buffer, 0, 64, 7);
            gpu.barrier(commands);
            gpu.call(SEQUENCE.get(3), commands, buffer, buffer, List.of(Tree.parse("dstOffset=128 size=64")));
            gpu.call(SEQUENCE.get(4), commands);
            gpu.barrier(commands);
            gpu.call(SEQUENCE.get(6), commands, buffer, 0, 4, gpu.arena().allocate(4));
            gpu.barrier(commands);
            gpu.call(SEQUENCE.get(8), commands, Tree.of("pLabelName", "done"));
            gpu.call("vkEndCommandBuffer", commands);
            return commands;
        }

        void submit(Long... commandBuffers) {
            gpu.call("vkQueueSubmit", gpu.queue, List.of(Tree.of("pCommandBuffers", List.of(commandBuffers))), 0);
        }

        Report loss() {
            assertThat(gpu.attempt("vkQueueWaitIdle", gpu.queue).result()).isEqualTo(VK_ERROR_DEVICE_LOST);
            gpu.attempt("vkDeviceWaitIdle", gpu.device);
            assertThat(rig.foundBelow).isEmpty();
            assertThat(rig.found).extracting(Report::vuid).containsExactly("VKGUARD-device-lost");
            return rig.found.get(0);
        }

        /**
         * The JSON report's command buffers in order, a secondary after its primary. Each has a letter for each command:
         * finished, in flight, or never started.
         */
        List<String> progress() throws IOException {
            Map<String, String> byPath = new LinkedHashMap<>();
            try (JsonParser json = new JsonFactory().createParser(JsonFormat.format(loss()))) {
                while (json.nextToken() != null) {
                    Matcher path = STATUS.matcher(
                            json.getParsingContext().pathAsPointer().toString());
                    if (json.hasToken(JsonToken.VALUE_STRING) && path.matches()) {
                        byPath.merge(path.group(1), json.getText().substring(0, 1), String::concat);
                    }
                }
            }
            return List.copyOf(byPath.values());
        }

        @Override
        public void close() {
            gpu.close();
            rig.close();
        }
    }

    private static String lostAt(int index) {
        return "f".repeat(index) + "i" + "n".repeat(SEQUENCE.size() - index - 1);
    }

    static Stream<Object[]> everyCommand() {
        return IntStream.range(0, SEQUENCE.size())
                .boxed()
                .flatMap(index -> Stream.of(new Object[] {index, true}, new Object[] {index, false}));
    }

    @ParameterizedTest
    @MethodSource("everyCommand")
    void namesTheCommandOfAReusedCommandBuffer(int index, boolean hasMarkers) throws IOException {
        try (Scene scene = new Scene(hasMarkers, BreadcrumbEvery.COMMAND)) {
            long commands = scene.record("PRIMARY", 0);
            scene.submit(commands);
            scene.gpu.call("vkQueueWaitIdle", scene.gpu.queue);
            scene.emulator.loseDeviceAt(index + 1);
            scene.submit(commands, scene.record("PRIMARY", 0));

            assertThat(scene.progress()).containsExactly(lostAt(index), "nnnnnnnnn");
            Report report = scene.rig.found.get(0);
            assertThat(report.message()).contains("in flight: " + SEQUENCE.get(index) + "() #" + (index + 1));
            assertThat(report.hint().orElse("").contains("coarser")).isEqualTo(!hasMarkers);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void tellsThreePendingExecutionsOfOneCommandBufferApart(int lost) throws IOException {
        try (Scene scene = new Scene(true, BreadcrumbEvery.COMMAND)) {
            long commands = scene.record("PRIMARY", "SIMULTANEOUS_USE");
            scene.submit(commands, commands, commands);
            scene.gpu.call("vkQueueWaitIdle", scene.gpu.queue);
            scene.emulator.loseDeviceAt((long) lost * SEQUENCE.size() + 4);
            List<Tree> infos = Collections.nCopies(3, Tree.of("commandBuffer", commands));
            scene.gpu.call("vkQueueSubmit2", scene.gpu.queue, List.of(Tree.of("pCommandBufferInfos", infos)), 0);

            assertThat(scene.progress())
                    .isEqualTo(IntStream.range(0, 3)
                            .mapToObj(i -> i < lost ? "fffffffff" : i == lost ? lostAt(3) : "nnnnnnnnn")
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void followsASecondaryThatIsExecutedTwice(int lost) throws IOException {
        try (Scene scene = new Scene(true, BreadcrumbEvery.COMMAND)) {
            long secondary = scene.record("SECONDARY", "SIMULTANEOUS_USE");
            long primary = scene.gpu.begin();
            scene.gpu.call("vkCmdBeginDebugUtilsLabelEXT", primary, Tree.of("pLabelName", "frame"));
            scene.gpu.call("vkCmdExecuteCommands", primary, List.of(secondary));
            scene.gpu.call("vkCmdExecuteCommands", primary, List.of(secondary));
            scene.gpu.call("vkEndCommandBuffer", primary);
            scene.emulator.loseDeviceAt(2 + lost * (SEQUENCE.size() + 1L) + 2);
            scene.submit(primary);

            assertThat(scene.progress())
                    .isEqualTo(
                            lost == 0
                                    ? List.of("fin", lostAt(1), "nnnnnnnnn")
                                    : List.of("ffi", "fffffffff", lostAt(1)));
            assertThat(scene.rig.found.get(0).message()).endsWith("vkCmdFillBuffer() #2 in \"frame\" > \"up\nload\"");
        }
    }

    @ParameterizedTest
    @CsvSource({"true, ffinn", "false, iiiin"})
    void onlyMarkersTellTheCommandsOfARenderPassApart(boolean hasMarkers, String expected) throws IOException {
        try (Scene scene = new Scene(hasMarkers, BreadcrumbEvery.COMMAND)) {
            Gpu gpu = scene.gpu;
            long pass = gpu.make(
                    "RenderPass", Tree.parse("pSubpasses[0].flags=0 pSubpasses[1].flags=0 pSubpasses[2].flags=0"));
            long framebuffer =
                    gpu.make("Framebuffer", Tree.of("renderPass", pass).apply("width=4 height=4 layers=1"));
            long commands = gpu.begin();
            Tree begin = Tree.of("renderPass", pass, "framebuffer", framebuffer)
                    .apply("renderArea.extent.width=4 renderArea.extent.height=4");
            gpu.call("vkCmdBeginRenderPass", commands, begin, "INLINE");
            gpu.call("vkCmdNextSubpass", commands, "INLINE");
            gpu.call("vkCmdNextSubpass", commands, "INLINE");
            gpu.call("vkCmdEndRenderPass", commands);
            gpu.barrier(commands);
            gpu.call("vkEndCommandBuffer", commands);
            scene.emulator.loseDeviceAt(3);
            scene.submit(commands);
            assertThat(scene.progress()).containsExactly(expected);
        }
    }

    @Test
    void aQueueListsOnlyWhatWasNotOverAtItsLastSubmit() throws IOException {
        try (Scene scene = new Scene(true, BreadcrumbEvery.COMMAND)) {
            long commands = scene.record("PRIMARY", "SIMULTANEOUS_USE");
            for (int frame = 0; frame < 50; frame++) {
                scene.submit(commands, commands);
            }
            scene.gpu.call("vkQueueWaitIdle", scene.gpu.queue);
            scene.emulator.loseDeviceAt(2);
            scene.submit(commands);
            assertThat(scene.progress()).containsExactly(lostAt(1));
        }
    }

    @Test
    void theSettingsTurnItOn() {
        List<Report> found = new ArrayList<>();
        Session session = new Session(Settings.DEFAULTS
                .with(Setting.LOG, folder.resolve("log"))
                .with(Setting.DRIVER, "emulator")
                .with(Setting.BREADCRUMBS, true)
                .with(Setting.LOSE_DEVICE_AT, 1));
        session.addListener(found::add);
        try (session;
                Chain chain = Chain.forProgram(session, () -> 0);
                Gpu gpu = new Gpu(Transport.over(chain.layer().getInstanceProcAddr()))) {
            long commands = gpu.begin();
            gpu.barrier(commands);
            assertThat(gpu.submit(commands)).isEqualTo(VK_ERROR_DEVICE_LOST);
        }
        assertThat(found)
                .filteredOn(report -> report.vuid().equals(Breadcrumbs.DEVICE_LOST))
                .extracting(Report::message)
                .containsExactly("returned VK_ERROR_DEVICE_LOST; in flight: vkCmdPipelineBarrier() #1");
    }

    @Test
    void byLabelItNamesTheLabelsCommands() throws IOException {
        try (Scene scene = new Scene(true, BreadcrumbEvery.LABEL)) {
            scene.emulator.loseDeviceAt(3);
            scene.submit(scene.record("PRIMARY", 0));
            assertThat(scene.progress()).containsExactly("fiiinnnnn");
        }
    }

    @Test
    void theTextHasLabelsArgumentsNamesAndCallSites() throws IOException {
        try (Scene scene = new Scene(true, BreadcrumbEvery.COMMAND)) {
            scene.gpu.call(
                    "vkSetDebugUtilsObjectNameEXT",
                    scene.gpu.device,
                    Tree.of("objectType", "BUFFER", "objectHandle", scene.buffer, "pObjectName", "staging"));
            scene.emulator.loseDeviceAt(4);
            scene.submit(scene.record("PRIMARY", 0));

            assertThat(scene.loss().toString().lines())
                    .anyMatch(line -> line.matches(" +finished +#2 vkCmdFillBuffer\\(.*size=64, data=7\\).*"))
                    .anyMatch(line -> line.matches(" +never started +#7 vkCmdUpdateBuffer.*"))
                    .filteredOn(line -> line.matches(" +in flight .*"))
                    .singleElement()
                    .asString()
                    .contains(
                            "\"staging\"",
                            "pRegions=[{srcOffset=0, dstOffset=128, size=64}]",
                            "in \"up\\u000aload\" at ");
        }
    }
}
