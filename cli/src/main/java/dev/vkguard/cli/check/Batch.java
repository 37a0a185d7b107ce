package dev.vkguard.cli.check;

import static java.util.Objects.requireNonNull;

import dev.vkguard.cli.report.FileResult;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Checks captures on all cores, and hands the results over in the order of the list. */
final class Batch {
    /** Takes each result, on the thread that started the batch. */
    interface Results {
        void accept(FileResult result) throws IOException;
    }

    /** Structs are decoded by recursion, and may nest a thousand deep. */
    private static final long STACK_BYTES = 16L << 20;

    private static final long PROGRESS_MILLIS = 100;

    private Batch() {}

    static void run(List<Input> inputs, Function<Input, FileResult> check, Progress progress, Results results)
            throws IOException, InterruptedException {
        ExecutorService workers =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), task -> {
                    Thread thread = new Thread(null, task, "vkguard-check", STACK_BYTES);
                    thread.setDaemon(true);
                    return thread;
                });
        try {
            // With the largest first, no core is left alone with a long file at the end.
            Map<Input, Future<FileResult>> pending = new HashMap<>();
            inputs.stream()
                    .sorted(Comparator.comparingLong(Input::size).reversed())
                    .forEach(input -> pending.put(input, workers.submit(() -> check.apply(input))));
            for (Input input : inputs) {
                results.accept(await(requireNonNull(pending.remove(input)), progress));
            }
        } finally {
            workers.shutdownNow();
        }
    }

    private static FileResult await(Future<FileResult> result, Progress progress) throws InterruptedException {
        try {
            while (true) {
                try {
                    progress.show();
                    return result.get(PROGRESS_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    // Time to draw the bar again.
                }
            }
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } finally {
            progress.hide();
        }
    }
}
