package dev.vkguard.capture.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import dev.vkguard.capture.testing.Live;
import dev.vkguard.capture.testing.Played;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.report.Fingerprint;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecorderTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("calls.jsonl");
    }

    /** Runs a program live and from its recording, and returns the ids of the findings, which must be the same. */
    private List<String> liveAndOffline(Settings settings, Consumer<Gpu> program) throws IOException {
        List<Report> live = Live.record(file(), settings, program);
        Played offline = Played.of(file());
        assertThat(offline.findings().stream().map(Fingerprint::of))
                .isEqualTo(live.stream().map(Fingerprint::of).toList());
        return offline.ids();
    }

    @Test
    void writesTheNewerFormWithAVersion() throws IOException {
        assertThat(liveAndOffline(Settings.DEFAULTS, Live::sample)).containsExactly("VUID-vkCmdCopyBuffer-size-00116");

        assertThat(Files.readAllLines(file()).get(0)).startsWith("{\"header\":").contains("\"vkguard-recording\":1");
        assertThat(Files.readString(file()))
                .contains("\"function\":{\"name\":\"vkQueueSubmit\",\"thread\":1,\"return\":\"VK_SUCCESS\",\"args\":")
                .contains("\"usage\":\"0x00000003\"", "\"sharingMode\":\"VK_SHARING_MODE_EXCLUSIVE\"");

        Files.writeString(
                file(), Files.readString(file()).replace("\"vkguard-recording\":1", "\"vkguard-recording\":2"));
        assertThat(Played.of(file()).failure()).contains("version 2");
    }

    @Test
    void keepsBadHandlesAndPointers() throws IOException {
        List<String> ids = liveAndOffline(Settings.DEFAULTS, gpu -> {
            long commands = gpu.begin();
            long buffer = gpu.buffer(64).handle();
            long gone = gpu.create("vkCreateBuffer", gpu.device, Tree.parse("size=64 usage=TRANSFER_DST"));
            gpu.call("vkDestroyBuffer", gpu.device, gone);
            gpu.call("vkCmdCopyBuffer", commands, 0xdead0, gone, List.of(Tree.parse("size=4")));
            gpu.send(
                    "vkCmdCopyBuffer",
                    Tree.of("commandBuffer", commands, "srcBuffer", buffer, "dstBuffer", buffer, "regionCount", 2));
            gpu.attempt("vkCreateBuffer", gpu.device, Tree.parse("size=64 usage=TRANSFER_DST"), 0);
        });

        assertThat(ids)
                .containsExactly(
                        "VUID-vkCmdCopyBuffer-srcBuffer-parameter",
                        "VUID-vkCmdCopyBuffer-dstBuffer-parameter",
                        "VUID-vkCmdCopyBuffer-pRegions-parameter",
                        "VUID-vkCreateBuffer-pBuffer-parameter");
    }

    @Test
    void followsNoPointerThatTheDriverWouldNot() throws IOException {
        List<String> ids = liveAndOffline(Settings.DEFAULTS, gpu -> {
            long wild = 0x7000_dead_0000L;
            gpu.buffer(Tree.of("queueFamilyIndexCount", 3, "pQueueFamilyIndices", wild));
            gpu.call("vkBeginCommandBuffer", gpu.commandBuffer("PRIMARY"), Tree.of("pInheritanceInfo", wild));
            View neverCleared = gpu.arena()
                    .struct("VkBufferCreateInfo")
                    .set("sType", 0x1bad_f00d)
                    .set("size", 4)
                    .set("usage", 1);
            neverCleared.set("queueFamilyIndexCount", 2).set("pQueueFamilyIndices", wild);
            gpu.call(
                    "vkDestroyBuffer",
                    gpu.device,
                    gpu.attempt("vkCreateBuffer", gpu.device, neverCleared).value());
        });

        assertThat(ids).containsExactly("VUID-VkBufferCreateInfo-sType-sType");
    }

    @Test
    void aSkippedCallHasNoEffectOfflineEither() throws IOException {
        Consumer<Gpu> program = gpu -> {
            long from = gpu.buffer(64).handle();
            long to = gpu.buffer(64).handle();
            long commands = gpu.begin();
            gpu.call(
                    "vkCmdCopyBuffer",
                    commands,
                    from,
                    to,
                    List.of(Tree.parse("size=8"), Tree.parse("srcOffset=16 dstOffset=16")));
            gpu.call("vkCmdCopyBuffer", commands, from, to, List.of(Tree.parse("size=8")));
        };

        assertThat(liveAndOffline(Settings.DEFAULTS, program))
                .containsExactly("VUID-VkBufferCopy-size-01988", "SYNC-HAZARD-WRITE-AFTER-WRITE");
        assertThat(liveAndOffline(Settings.DEFAULTS.with(Setting.ON_ERROR, "skip"), program))
                .containsExactly("VUID-VkBufferCopy-size-01988");
    }

    @Test
    void keepsTheMemoryContentsThatRulesRead() throws IOException {
        List<String> ids = liveAndOffline(Settings.DEFAULTS, gpu -> {
            Gpu.Bound depths = gpu.buffer(1024);
            Gpu.Bound image = gpu.image(Tree.parse("format=D32_SFLOAT"));
            gpu.map(depths).putFloat(40, 1.5f);
            long commands = gpu.begin();
            gpu.barrier(commands, Gpu.transition(image.handle(), "DEPTH", "UNDEFINED", "GENERAL"));
            Live.upload(gpu, commands, depths, image, "DEPTH");
            gpu.submit(commands);
        });

        assertThat(ids).containsExactly("VUID-vkCmdCopyBufferToImage-pRegions-07931");
    }

    @Test
    void eachCallIsInTheFileWhenItReturns() throws IOException {
        try (Live live = new Live(file(), Settings.DEFAULTS, new Tree())) {
            Thread.currentThread().interrupt();
            Live.sample(live.gpu);
            assertThat(Thread.interrupted()).isTrue();

            assertThat(Iterables.getLast(Files.readAllLines(file()))).contains("vkQueueWaitIdle");
            assertThat(Played.of(file()).ids()).containsExactly("VUID-vkCmdCopyBuffer-size-00116");
        }
    }

    @Test
    void namesAFileThatCannotBeWritten() {
        assertThatThrownBy(() -> Live.record(folder.resolve("none/calls.jsonl"), Settings.DEFAULTS, gpu -> {}))
                .hasMessageContainingAll("cannot write the recording", "none", "no such file");
    }

    @Test
    void keepsClearValuesApartFromMissingOnes() throws IOException {
        List<String> ids = liveAndOffline(Settings.DEFAULTS, gpu -> {
            long pass = gpu.make("RenderPass", Tree.parse("pSubpasses[0].flags=0"));
            Tree begin =
                    Tree.of("renderPass", pass, "framebuffer", gpu.make("Framebuffer", Tree.of("renderPass", pass)));
            gpu.call(
                    "vkCmdBeginRenderPass",
                    gpu.begin(),
                    Tree.of("pClearValues", List.of(new Tree())).merge(begin),
                    0);
            gpu.call(
                    "vkCmdBeginRenderPass",
                    gpu.begin(),
                    Tree.parse("clearValueCount=1").merge(begin),
                    0);
        });
        assertThat(ids).containsExactly("VUID-VkRenderPassBeginInfo-clearValueCount-04962");
    }

    @Test
    void aLeakIsTheSameFindingWhereverItWasCreated() throws IOException {
        Consumer<Gpu> leak = gpu -> gpu.create("vkCreateEvent", gpu.device, new Tree());
        assertThat(liveAndOffline(Settings.DEFAULTS, leak)).containsExactly("VUID-vkDestroyDevice-device-05137");
    }
}
