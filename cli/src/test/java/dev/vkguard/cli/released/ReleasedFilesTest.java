package dev.vkguard.cli.released;

import static dev.vkguard.cli.testing.Ran.vkguard;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vkguard.cli.testing.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The release wrote a recording of {@link FaultyProgram}, and from it a JSON report and a baseline. */
class ReleasedFilesTest {
    private static final Path RECORDING = Released.file("recording.jsonl");

    /** What identifies each finding. A newer vkguard may find more in the same calls. */
    private static List<String> findings(List<JsonNode> report) {
        return report.stream()
                .map(finding -> Stream.of("vuid", "severity", "command", "call")
                        .map(key -> finding.get(key).asText())
                        .collect(joining(" ")))
                .toList();
    }

    private static List<String> released() throws IOException {
        List<String> findings = findings(Ran.json(Files.readString(Released.file("findings.jsonl"))));
        assertThat(findings).isNotEmpty();
        return findings;
    }

    @Test
    void theRecordingGivesItsFindings() throws IOException {
        Ran ran = vkguard("check", "--format=json", RECORDING);
        assertThat(ran.status()).as(ran.err()).isEqualTo(1);
        assertThat(findings(ran.json())).containsAll(released());
        assertThat(ran.vuids()).noneMatch(id -> id.startsWith("VKGUARD-"));
    }

    /** A baseline goes by the words of a message, so this fails when one of those is reworded. */
    @ParameterizedTest
    @ValueSource(strings = {"baseline.jsonl", "findings.jsonl"})
    void theBaselineAcceptsThem(String baseline) throws IOException {
        Ran ran = vkguard("check", "--format=json", "--baseline", Released.file(baseline), RECORDING);
        assertThat(findings(ran.json())).as(ran.out()).doesNotContainAnyElementsOf(released());
        assertThat(ran.err()).contains(released().size() + " accepted by the baseline");
    }
}
