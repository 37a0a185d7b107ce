package dev.vkguard.rules.query;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import dev.vkguard.rules.testing.Frames;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryPoolRulesTest {
    private final Bench bench = new Bench("");
    private final Gpu gpu = bench.gpu;
    private final Frames frames = new Frames(gpu, false);
    private final long pool = gpu.make("QueryPool", Tree.parse("queryType=TIMESTAMP queryCount=2"));

    @AfterEach
    void close() {
        bench.close();
    }

    private void submit(long queue) {
        long commands = frames.record("PRIMARY", 0, c -> gpu.call("vkCmdWriteTimestamp", c, "ALL_COMMANDS", pool, 0));
        frames.submit(queue, List.of(), List.of(commands), List.of(), 0);
    }

    private void read(int count, Object flags, int result) {
        bench.intercept(driver -> call -> call.setResult(result));
        gpu.send(
                "vkGetQueryPoolResults",
                Tree.of(
                        "device",
                        gpu.device,
                        "queryPool",
                        pool,
                        "queryCount",
                        count,
                        "dataSize",
                        8,
                        "stride",
                        4,
                        "flags",
                        flags));
        bench.intercept(driver -> driver);
    }

    private void expectOnDestroy(String ids) {
        bench.expect(ids, "vkDestroyQueryPool", gpu.device, pool);
    }

    @ParameterizedTest
    @CsvSource({"2, WAIT, 0, ''", "1, 0, 0, ''", "2, PARTIAL, 0, 00793", "2, 0, 1, 00793", "0, WAIT, 0, 00793"})
    void wholeResultsProveThePoolIdle(int count, String flags, int result, String ids) {
        submit(gpu.queue);
        read(count, flags, result);
        expectOnDestroy(ids);
    }

    @Test
    void resultsSayNothingOfLaterWork() {
        submit(gpu.queue);
        read(2, "WAIT", 0);
        submit(gpu.queue);
        expectOnDestroy("00793");
    }

    @Test
    void resultsCountForTheWorkOfEachQueue() {
        submit(frames.queue(0, 1));
        submit(gpu.queue);
        read(2, "WAIT", 0);
        gpu.call("vkQueueWaitIdle", gpu.queue);
        expectOnDestroy("");
    }
}
