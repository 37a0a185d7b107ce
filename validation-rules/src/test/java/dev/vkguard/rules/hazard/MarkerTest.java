package dev.vkguard.rules.hazard;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The order that buffer markers have by themselves, and what barriers after them need. */
class MarkerTest extends Scene {
    private void marker(String stage) {
        record("vkCmdWriteBufferMarker2AMD", stage, buffer, 0, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "TOP_OF_PIPE, TOP_OF_PIPE, true",
        "TOP_OF_PIPE, TRANSFER, true",
        "TRANSFER, TRANSFER, true",
        "VERTEX_SHADER, FRAGMENT_SHADER, true",
        "COMPUTE_SHADER, BOTTOM_OF_PIPE, true",
        "BOTTOM_OF_PIPE, BOTTOM_OF_PIPE, true",
        "BOTTOM_OF_PIPE, TOP_OF_PIPE, false",
        "FRAGMENT_SHADER, VERTEX_SHADER, false",
        "COMPUTE_SHADER, TRANSFER, false"
    })
    void followsMarkersAtTheSameOrAnEarlierStage(String first, String second, boolean ordered) {
        record("vkCmdWriteBufferMarkerAMD", first, buffer, 0, 1);
        marker(second);
        expect(ordered ? new String[0] : new String[] {WAW});
    }

    @ParameterizedTest
    @CsvSource({"TRANSFER, true", "BOTTOM_OF_PIPE, true", "TOP_OF_PIPE, false", "COMPUTE_SHADER, false"})
    void waitsForReadsInItsOwnStage(String stage, boolean ordered) {
        read(0, 4);
        marker(stage);
        expect(ordered ? new String[0] : new String[] {WAR});
    }

    @Test
    void hasNoMemoryDependencyOnOtherWrites() {
        write(0, 4);
        marker("BOTTOM_OF_PIPE");
        expect(WAW);
        barrier("ALL_COMMANDS TRANSFER_WRITE TRANSFER TRANSFER_WRITE");
        write(0, 4);
        barrier(WRITE_TO_WRITE);
        marker("TOP_OF_PIPE");
        expect();
    }

    @ParameterizedTest
    @CsvSource({
        "COMPUTE_SHADER, COMPUTE_SHADER|TRANSFER, true",
        "COMPUTE_SHADER, ALL_COMMANDS, true",
        "COMPUTE_SHADER, TRANSFER, false",
        "COMPUTE_SHADER, COMPUTE_SHADER, false",
        "TOP_OF_PIPE, TRANSFER, true",
        "BOTTOM_OF_PIPE, TRANSFER, false",
        "BOTTOM_OF_PIPE, BOTTOM_OF_PIPE|TRANSFER, true"
    })
    void aBarrierAfterItNeedsItsStageAndTheTransferStage(String stage, String source, boolean enough) {
        marker(stage);
        barrier(source + " MEMORY_WRITE TRANSFER TRANSFER_READ");
        read(0, 4);
        expect(enough ? new String[0] : new String[] {RAW});
    }

    @Test
    void theSuggestedBarrierHasBothStages() {
        marker("COMPUTE_SHADER");
        read(0, 4);
        assertThat(Iterables.getOnlyElement(hazards()).hint().orElseThrow())
                .contains("srcStageMask = VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT | VK_PIPELINE_STAGE_TRANSFER_BIT");
    }
}
