package dev.vkguard.cli;

import static dev.vkguard.cli.testing.Ran.vkguard;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vkguard.cli.testing.Ran;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    private static final String VUID = "VUID-vkCmdCopyBuffer-size-00116";

    @Test
    void printsHelpAndVersion() {
        assertThat(vkguard("--help").out()).contains("check", "rules", "explain");
        assertThat(vkguard("check", "--help").out()).contains("--baseline", "--profile", "Exit status");
        assertThat(vkguard("--version").out()).contains("vkguard", Registry.version());
        assertThat(Stream.of(vkguard(), vkguard("chekc"), vkguard("check"), vkguard("rules", "--format=html")))
                .allMatch(ran -> ran.status() == 2 && ran.out().isEmpty());
    }

    @Test
    void rulesListsEveryVuidOnceWithItsStatus() {
        List<JsonNode> rules = vkguard("rules", "--format", "json").json();

        assertThat(rules.stream().map(rule -> rule.get("vuid").asText()).distinct())
                .hasSize(rules.size())
                .hasSizeGreaterThan(27_000);
        assertThat(rules.stream().map(rule -> rule.get("status").asText()).distinct())
                .containsExactlyInAnyOrder("checked", "unchecked", "uncheckable");
        assertThat(rules)
                .allMatch(rule ->
                        rule.has("reason") == rule.get("status").asText().equals("uncheckable"));
    }

    @ParameterizedTest
    @ValueSource(strings = {VUID, "copybuffer-size-00116", "*CopyBuffer-size-0?116", "vkCmdCopyBuffer-*116"})
    void rulesTakesAPartOrAPattern(String pattern) {
        assertThat(vkguard("rules", pattern).out().lines()).containsExactly("checked     " + VUID);
    }

    @Test
    void explainGivesTheDemandTwoExamplesAndTheLink() {
        assertThat(vkguard("explain", VUID).out()).contains("Wrong:", "Right:", "copies.html#" + VUID);
        assertThat(vkguard("explain", "copybuffer-size-00116").out()).startsWith(VUID);
        assertThat(vkguard("explain", "--format=json", VUID).json().get(0).fieldNames())
                .toIterable()
                .contains("demands", "wrong", "right", "link");
        assertThat(vkguard("explain", "SYNC-HAZARD-READ-AFTER-WRITE").out()).contains("vkCmdPipelineBarrier");
        assertThat(vkguard("explain", "VKGUARD-truncated-capture").out()).contains("killed");
    }

    @Test
    void explainSuggestsIdsForOneThatDoesNotExist() {
        Ran ran = vkguard("explain", "VUID-vkCmdCopyBuffer-size-99999");

        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains("is no VUID", VUID);
    }

    @Test
    void explainKnowsEveryIdOfOurOwn() throws IOException {
        Pattern id = Pattern.compile("\"((?:VKGUARD|UNASSIGNED|SYNC)-[\\w-]*\\w)\"");
        Set<String> ids = new TreeSet<>();
        for (String module :
                List.of("validation-core", "validation-rules", "emulator", "capture", "layer-shim", "cli")) {
            try (Stream<Path> files = Files.walk(Needs.root().resolve(module).resolve("src/main/java"))) {
                for (Path source : files.filter(Files::isRegularFile).toList()) {
                    id.matcher(Files.readString(source)).results().forEach(match -> ids.add(match.group(1)));
                }
            }
        }

        assertThat(ids)
                .contains("VKGUARD-internal-error")
                .allMatch(own -> OwnIds.find(own).isPresent(), "in own-ids.properties");
    }
}
