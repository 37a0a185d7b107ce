package dev.vkguard.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.testing.Messages;
import dev.vkguard.core.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Users' baselines match on the text of a message, so a released one keeps its words. */
class ReleasedMessagesIT {
    /** A message without what depends on the call: its first word, which is the location, and its names and numbers. */
    private static String wording(String message) {
        return message.replaceFirst("^\\S+", "")
                .replaceAll("\"[^\"]*\"|(VK_|Vk|vk)\\w+|-?\\d+", "#")
                .replaceAll("#( \\| #)+", "#")
                .strip();
    }

    @Test
    void everyReleasedWordingIsStillDrawnByATest() throws IOException {
        Set<String> drawn = Stream.concat(
                        Messages.of("validation-core").stream(), Messages.of("validation-rules").stream())
                .map(ReleasedMessagesIT::wording)
                .collect(Collectors.toSet());
        List<String> released =
                Files.readAllLines(Needs.root().resolve("validation-rules/src/test/resources/released-messages.txt"));

        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(wording -> !drawn.contains(wording)))
                .isEmpty();
    }
}
