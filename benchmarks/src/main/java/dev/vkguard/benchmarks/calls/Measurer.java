package dev.vkguard.benchmarks.calls;

import static java.util.Objects.requireNonNull;

import dev.vkguard.benchmarks.Jvm;
import dev.vkguard.benchmarks.rig.Validator;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Has JMH measure one cell of a table, in a JVM of its own. */
record Measurer(Jvm jvm, double seconds) {
    /** The cost of one call in the quickest iteration, since a busy machine only ever adds time, and its bytes of Java heap. */
    record Cost(double nanos, double bytes) {}

    private static final int ITERATIONS = 20;

    private static double total(RunResult result, String counter) {
        return requireNonNull(result.getSecondaryResults().get(counter)).getScore();
    }

    Cost measure(Workload workload, Validator validator, int threads) {

        TimeValue iteration = TimeValue.milliseconds((long) (seconds * 1000 / ITERATIONS));
        try {
            RunResult result = new Runner(new OptionsBuilder()
                            .include(CallBenchmark.class.getName())
                            .param("workload", workload.name())
                            .param("validator", validator.name())
                            .jvm(jvm.java())
                            .jvmArgs(jvm.arguments(validator).toArray(String[]::new))
                            .forks(1)
                            .threads(threads)
                            .warmupIterations(1)
                            .warmupTime(TimeValue.milliseconds((long) (seconds * 700)))
                            .measurementIterations(ITERATIONS)
                            .measurementTime(iteration)
                            .shouldFailOnError(true)
                            .output(jvm.log())
                            .build())
                    .runSingle();
            double bytes = total(result, "bytes") / total(result, "operations");
            return new Cost(
                    result.getPrimaryResult().getStatistics().getMin() / workload.calls(), bytes / workload.calls());
        } catch (RunnerException e) {
            throw new IllegalStateException(
                    workload.name() + " failed under " + validator.title() + "; see " + jvm.log(), e);
        }
    }
}
