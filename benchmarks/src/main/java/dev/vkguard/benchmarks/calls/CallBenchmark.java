package dev.vkguard.benchmarks.calls;

import static java.util.Objects.requireNonNull;

import com.sun.management.ThreadMXBean;
import dev.vkguard.api.Driver;
import dev.vkguard.benchmarks.rig.Rig;
import dev.vkguard.benchmarks.rig.Validator;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One workload under one validator. Threads share the device, and each has a pool and resources of its own. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class CallBenchmark {
    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    /** The device. */
    @State(Scope.Benchmark)
    public static class Shared {
        @Param("buffer-copy-1")
        public String workload = "";

        @Param({"BARE", "VKGUARD", "KHRONOS"})
        public Validator validator = Validator.BARE;

        private @Nullable Rig rig;

        @Setup(Level.Trial)
        public void open() {
            rig = new Rig(validator, Workload.named(workload).driver());
            rig.proveValidator();
        }

        /** It takes turns, since preparing uses the queue. */
        synchronized Runnable prepare() {
            return Workload.named(workload).prepare().apply(requireNonNull(rig));
        }

        @TearDown(Level.Trial)
        public void close() {
            requireNonNull(rig).close();
        }
    }

    /** What the operations of an iteration took from the heap. JMH's own profiler would count its own objects too. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Heap {
        public long bytes;
        public long operations;

        @Setup(Level.Iteration)
        public void clear() {
            bytes = 0;
            operations = 0;
        }
    }

    /** One thread's operation. */
    @State(Scope.Thread)
    public static class Own {
        private Runnable operation = () -> {};

        @Setup(Level.Trial)
        public void prepare(Shared shared) {
            operation = shared.prepare();
            if (shared.validator.isInstalled()
                    || shared.validator.isLoaderLayer()
                    || Workload.named(shared.workload).driver() == Driver.EMULATOR) {
                WarmUp.untilCompiled(operation);
            }
        }
    }

    @Benchmark
    public void run(Own own, Heap heap) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        own.operation.run();
        heap.bytes += THREADS.getCurrentThreadAllocatedBytes() - before;
        heap.operations++;
    }
}
