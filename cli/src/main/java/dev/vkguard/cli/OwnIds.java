package dev.vkguard.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import dev.vkguard.capture.play.CaptureWarning;
import dev.vkguard.core.sync.Hazard;
import dev.vkguard.rules.Catalog;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/** Explains the ids of findings that are not VUIDs. */
final class OwnIds {
    private static final String COPY_AB = "vkCmdCopyBuffer(commands, a, b, regions);\n";
    private static final String SUBMIT = "vkQueueSubmit(queue, submitOfCommands, VK_NULL_HANDLE);\n";
    private static final String OTHER_SUBMIT = "vkQueueSubmit(otherQueue, submitOfOtherCommands, VK_NULL_HANDLE);\n";
    private static final String BARRIER = """
            vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_TRANSFER_BIT, 0,
                VkMemoryBarrier.calloc(1, stack).sType$Default()
                    .srcAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT)
                    .dstAccessMask(VK_ACCESS_TRANSFER_READ_BIT | VK_ACCESS_TRANSFER_WRITE_BIT),
                null, null);
            """;

    private OwnIds() {}

    static Optional<Catalog.Entry> find(String id) {
        return all().filter(entry -> entry.vuid().equalsIgnoreCase(id)).findFirst();
    }

    private static Stream<Catalog.Entry> all() {
        return Streams.concat(
                Stream.of(CaptureWarning.values()).map(warning -> plain(warning.id(), warning.meaning())),
                Stream.of(Hazard.values()).map(OwnIds::hazard),
                meanings().entrySet().stream().map(row -> plain(row.getKey(), row.getValue())));
    }

    private static Map<String, String> meanings() {
        Properties meanings = new Properties();
        try (InputStream in = requireNonNull(OwnIds.class.getResourceAsStream("own-ids.properties"))) {
            meanings.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Maps.fromProperties(meanings);
    }

    private static Catalog.Entry plain(String id, String meaning) {
        return new Catalog.Entry(id, Catalog.Status.CHECKED, meaning, Optional.empty());
    }

    private static Catalog.Entry hazard(Hazard hazard) {
        String buffers = switch (hazard) {
            case READ_AFTER_WRITE, READ_RACING_WRITE -> "b, c";
            case WRITE_AFTER_WRITE, WRITE_RACING_WRITE -> "c, b";
            case WRITE_AFTER_READ, WRITE_RACING_READ -> "c, a";
        };
        String copy = "vkCmdCopyBuffer(%s, " + buffers + ", regions);\n";
        String submits = COPY_AB + copy.replace("%s", "otherCommands") + SUBMIT;
        String second = copy.replace("%s", "commands");
        Catalog.Family example = hazard.name().contains("RACING")
                ? new Catalog.Family(
                        "Queues run side by side.",
                        submits + OTHER_SUBMIT,
                        submits + "vkQueueWaitIdle(queue);\n" + OTHER_SUBMIT)
                : new Catalog.Family("Transfers may run in any order.", COPY_AB + second, COPY_AB + BARRIER + second);
        return new Catalog.Entry(hazard.id(), Catalog.Status.CHECKED, hazard.summary(), Optional.of(example));
    }
}
