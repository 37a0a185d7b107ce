package dev.vkguard.rules.hazard;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.testing.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Buffers within one command buffer. */
class BarrierTest extends Scene {
    @Test
    void findsEachKindAndLeavesReadsAndNeighboursAlone() {
        write(0, 64);
        write(64, 64);
        read(128, 64);
        read(128, 64);
        expect();
        read(60, 8);
        expect(RAW);
        write(190, 8);
        expect(WAR);
        write(0, 1);
        expect(WAW);
    }

    @Test
    void namesBothCommandsTheRangeAndTheBarrier() {
        record("vkCmdFillBuffer", buffer, 16, 32, 0);
        read(32, 64);
        Report report = Iterables.getOnlyElement(hazards());
        assertThat(report.command()).isEqualTo("vkCmdCopyBuffer");
        assertThat(report.location()).isEqualTo("pRegions[0]");
        assertThat(report.message())
                .startsWith("pRegions[0] reads bytes 32 to 47 of VkBuffer " + Names.hex(buffer))
                .contains("vkCmdFillBuffer() wrote");
        assertThat(report.hint().orElseThrow())
                .contains(
                        "srcStageMask = VK_PIPELINE_STAGE_TRANSFER_BIT",
                        "srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT",
                        "dstAccessMask = VK_ACCESS_TRANSFER_READ_BIT");
    }

    @ParameterizedTest
    @CsvSource({
        "TRANSFER TRANSFER_WRITE TRANSFER TRANSFER_READ, true",
        "COPY MEMORY_WRITE COPY MEMORY_READ, true",
        "ALL_COMMANDS MEMORY_WRITE ALL_COMMANDS MEMORY_READ, true",
        "ALL_COMMANDS 0 ALL_COMMANDS 0, false",
        "TRANSFER TRANSFER_READ TRANSFER TRANSFER_READ, false",
        "TRANSFER TRANSFER_WRITE TRANSFER TRANSFER_WRITE, false",
        "BLIT TRANSFER_WRITE COPY TRANSFER_READ, false",
        "COPY TRANSFER_WRITE CLEAR TRANSFER_READ, false",
        "ALL_GRAPHICS MEMORY_WRITE TRANSFER TRANSFER_READ, false",
        "BOTTOM_OF_PIPE MEMORY_WRITE TOP_OF_PIPE MEMORY_READ, false"
    })
    void aReadNeedsTheWriteMadeAvailableAndVisible(String masks, boolean enough) {
        write(0, 64);
        barrier(masks);
        read(0, 64);
        expect(enough ? new String[0] : new String[] {RAW});
    }

    @Test
    void aWriteAfterAReadNeedsOnlyAnExecutionDependency() {
        write(0, 64);
        barrier(WRITE_TO_READ);
        read(0, 32);
        barrier("BOTTOM_OF_PIPE 0 TOP_OF_PIPE 0");
        write(0, 32);
        expect();
        write(32, 32);
        expect(WAW);
    }

    @Test
    void aBufferBarrierPublishesItsRangeAndOrdersEverything() {
        write(0, 64);
        read(512, 4);
        bufferBarrier(WRITE_TO_READ, "offset=16 size=16");
        read(16, 16);
        write(512, 4);
        expect();
        read(31, 2);
        expect(RAW);
    }

    @Test
    void followsChainsThroughOtherStages() {
        write(0, 64);
        barrier("TRANSFER TRANSFER_WRITE VERTEX_SHADER 0");
        barrier("COMPUTE_SHADER 0 TRANSFER TRANSFER_READ");
        read(0, 4);
        expect(RAW);
        barrier("FRAGMENT_SHADER 0 TRANSFER TRANSFER_READ");
        read(4, 4);
        expect();
    }

    @Test
    void barriersOfOneCommandFormNoChain() {
        write(0, 64);
        record(
                "vkCmdPipelineBarrier2",
                Tree.of(
                        "pMemoryBarriers",
                        List.of(
                                masks("TRANSFER TRANSFER_WRITE COMPUTE_SHADER 0"),
                                masks("COMPUTE_SHADER 0 TRANSFER TRANSFER_READ"))));
        read(0, 4);
        expect(RAW);
    }

    @Test
    void staysQuietWhereAShaderMayHaveReadInBetween() {
        for (boolean dispatches : List.of(true, false)) {
            restart();
            write(0, 64);
            barrier("TRANSFER TRANSFER_WRITE COMPUTE_SHADER SHADER_READ");
            if (dispatches) {
                record("vkCmdDispatch", 1, 1, 1);
            }
            barrier("COMPUTE_SHADER 0 TRANSFER 0");
            write(0, 64);
            expect(dispatches ? new String[0] : new String[] {WAW});
        }
    }

    @Test
    void aDispatchDoesNotStandForABarrier() {
        write(0, 64);
        record("vkCmdDispatch", 1, 1, 1);
        read(0, 64);
        expect(RAW);
    }

    @Test
    void comparesAliasedBuffersByTheirMemory() {
        long memory = gpu.memory(4096);
        long low = gpu.unboundBuffer(new Tree());
        long high = gpu.unboundBuffer(new Tree());
        gpu.call("vkBindBufferMemory", gpu.device, low, memory, 0);
        gpu.call("vkBindBufferMemory", gpu.device, high, memory, 512);
        record("vkCmdFillBuffer", low, 0, 520, 0);
        record("vkCmdFillBuffer", high, 8, -1, 0);
        expect();
        record("vkCmdFillBuffer", high, 0, 8, 0);
        assertThat(Iterables.getOnlyElement(hazards()).message())
                .contains("bytes 0 to 7", "through VkBuffer " + Names.hex(low));
    }

    @Test
    void overlapInsideOneCommandAndBadRangesAreLeftToTheirRules() {
        copy(buffer, 0, buffer, 16, 32);
        write(0, 2048);
        expect();
    }

    @Test
    void manyRegionsGiveOneFinding() {
        long source = gpu.buffer(1024).handle();
        List<Tree> regions = IntStream.range(0, 200)
                .mapToObj(i -> Tree.of("dstOffset", 4 * i, "size", 4))
                .toList();
        record("vkCmdCopyBuffer", source, buffer, regions);
        record("vkCmdCopyBuffer", source, buffer, regions);
        expect(WAW);
    }

    @Test
    void followsCommandsAndBarriersOnAddresses() {
        long addressed = gpu.buffer(Tree.parse("usage=TRANSFER_SRC|TRANSFER_DST|SHADER_DEVICE_ADDRESS"))
                .handle();
        long address = gpu.address(addressed);
        record("vkCmdFillMemoryKHR", Tree.of("address", address, "size", 64), 0, 0);
        Tree barrier = masks(WRITE_TO_READ).with("addressRange", Tree.of("address", address, "size", 32));
        record(
                "vkCmdPipelineBarrier2",
                Tree.of("pNext.sType", "VkMemoryRangeBarriersInfoKHR", "pNext.pMemoryRangeBarriers[0]", barrier));
        copy(addressed, 0, buffer, 0, 32);
        expect();
        record(
                "vkCmdCopyMemoryKHR",
                Tree.of(
                        "pRegions[0].srcRange", Tree.of("address", address + 32, "size", 4),
                        "pRegions[0].dstRange", Tree.of("address", address + 512, "size", 4)));
        expect(RAW);
    }

    @Test
    void aCopyBetweenAddressesWritesAsManyBytesAsItReads() {
        long addressed = gpu.buffer(Tree.parse("usage=TRANSFER_SRC|TRANSFER_DST|SHADER_DEVICE_ADDRESS"))
                .handle();
        Tree source = Tree.of("address", gpu.address(addressed), "size", 16);
        Tree roomy = Tree.of("address", gpu.address(addressed) + 512, "size", 512);
        record("vkCmdCopyMemoryKHR", Tree.of("pRegions[0].srcRange", source, "pRegions[0].dstRange", roomy));
        copy(addressed, 528, buffer, 0, 4);
        expect();
        copy(addressed, 524, buffer, 4, 4);
        expect(RAW);
    }

    @Test
    void anEventCoversOnlyWhatCameBeforeItWasSet() {
        long event = gpu.make("Event", new Tree());
        Tree dependency = Tree.of("pMemoryBarriers", List.of(masks(WRITE_TO_READ)));
        write(0, 64);
        record("vkCmdSetEvent2", event, dependency);
        write(64, 64);
        record("vkCmdWaitEvents2", List.of(event), List.of(dependency));
        read(0, 64);
        expect();
        read(64, 64);
        expect(RAW);
    }

    @Test
    void followsMoreEventsThanItHasBitsFor() {
        List<Long> events = new ArrayList<>();
        for (int i = 0; i < 50; i++) {
            events.add(gpu.make("Event", new Tree()));
            write(4L * i, 4);
            record("vkCmdSetEvent", events.get(i), "TRANSFER");
        }
        for (int i = 0; i < 50; i++) {
            Tree access = Tree.parse("srcAccessMask=TRANSFER_WRITE dstAccessMask=TRANSFER_READ");
            record("vkCmdWaitEvents", List.of(events.get(i)), "TRANSFER", "TRANSFER", List.of(access));
            read(4L * i, 4);
        }
        expect();
    }

    @Test
    void aSecondaryMeetsItsPrimaryAndItsOwnHazardsAreReportedOnce() {
        long reads = secondary(() -> read(0, 64));
        long publishes = secondary(() -> barrier(WRITE_TO_READ));
        long races = secondary(() -> {
            write(512, 4);
            write(512, 4);
        });
        expect(WAW);
        write(0, 64);
        record("vkCmdExecuteCommands", List.of(publishes, reads, races));
        expect();
        write(0, 4);
        expect(WAR);
        record("vkCmdExecuteCommands", List.of(secondary(() -> read(0, 4))));
        expect(RAW);
        submit(gpu.queue);
        expect();
    }

    @Test
    void beginningAgainForgetsTheOldRecording() {
        write(0, 64);
        record("vkEndCommandBuffer");
        record("vkBeginCommandBuffer", new Tree());
        write(0, 64);
        submit(gpu.queue);
        expect();
    }

    @Test
    void staysQuietOnceACallHasBeenLost() {
        write(0, 64);
        watch.engine().objects().markIncomplete();
        write(0, 64);
        expect();
        assertThat(watch.notChecked(Gap.LOST_CALL)).contains(WAW);
    }
}
