package dev.vkguard.rules.skip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Frames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What other threads can do while the findings of a submit are being reported. */
@Timeout(60)
class ReportingTest {
    /** The reported submit has no place in the order until it goes on, so the other finds the layout as it was. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCallbackMayWaitForASubmitToAnotherQueue(boolean skipped) {
        try (VetoingEngine engine = new VetoingEngine(true);
                Gpu gpu = new Gpu(engine)) {
            Frames frames = new Frames(gpu, false);
            long image = gpu.image(new Tree()).handle();
            long otherQueue = frames.queue(0, 1);
            long wrong = transition(gpu, image, "TRANSFER_SRC", "GENERAL");
            long meanwhile = transition(gpu, image, "GENERAL", "TRANSFER_DST");
            long afterwards = transition(gpu, image, "GENERAL", "TRANSFER_SRC");
            List<String> layouts = Collections.synchronizedList(new ArrayList<>());
            engine.reporter.addListener(report -> {
                if (report.vuid().endsWith("01197")) {
                    layouts.add(report.message().replaceAll(".* is in VK_IMAGE_LAYOUT_(\\w+) .*", "$1"));
                    if (layouts.size() == 1) {
                        CompletableFuture.runAsync(
                                        () -> frames.submit(otherQueue, List.of(), List.of(meanwhile), List.of(), 0))
                                .orTimeout(30, TimeUnit.SECONDS)
                                .join();
                        engine.vetoes = skipped;
                    }
                }
            });
            frames.submit(wrong, 0);
            engine.vetoes = false;
            frames.submit(afterwards, 0);
            assertThat(layouts)
                    .isEqualTo(
                            skipped
                                    ? List.of("UNDEFINED", "UNDEFINED", "TRANSFER_DST_OPTIMAL")
                                    : List.of("UNDEFINED", "UNDEFINED"));
        }
    }

    private static long transition(Gpu gpu, long image, String from, String to) {
        return new Frames(gpu, false)
                .record("PRIMARY", 0, commands -> gpu.barrier(commands, Gpu.transition(image, "COLOR", from, to)));
    }
}
