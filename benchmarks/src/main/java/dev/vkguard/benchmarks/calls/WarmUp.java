package dev.vkguard.benchmarks.calls;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/** Runs an operation until the JVM has compiled it. How long that takes depends on the workload and on the machine's load. */
final class WarmUp {
    private static final Duration ROUND = Duration.ofMillis(500);
    private static final int MAX_ROUNDS = 40;
    private static final int QUIET_ROUNDS = 2;
    private static final long QUIET_COMPILER_MILLIS = 5;

    private WarmUp() {}

    static void untilCompiled(Runnable operation) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        for (int round = 0, quiet = 0; round < MAX_ROUNDS && quiet < QUIET_ROUNDS; round++) {
            long before = compiler.getTotalCompilationTime();
            long start = System.nanoTime();
            while (System.nanoTime() - start < ROUND.toNanos()) {
                operation.run();
            }
            quiet = compiler.getTotalCompilationTime() - before <= QUIET_COMPILER_MILLIS ? quiet + 1 : 0;
        }
    }
}
