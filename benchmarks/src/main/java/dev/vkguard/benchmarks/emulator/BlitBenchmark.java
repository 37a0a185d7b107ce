package dev.vkguard.benchmarks.emulator;

import static dev.vkguard.core.registry.Vk.VK_FILTER_LINEAR;
import static dev.vkguard.core.registry.Vk.VK_FILTER_NEAREST;

import dev.vkguard.api.Driver;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.*;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to submit and finish one RGBA8 blit, on the emulator and on the system's driver. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class BlitBenchmark {
    private static final int LARGE = 2048;
    private static final int SMALL = LARGE / 2;

    @Param
    public Driver driver = Driver.EMULATOR;

    @Param({"false", "true"})
    public boolean linear;

    /** Whether the blit halves the image, as for a mip level, or doubles it. */
    @Param({"true", "false"})
    public boolean shrink;

    private Runnable work = () -> {};

    @Setup
    public void prepare() {
        Scene scene = new Scene(driver, LARGE);
        scene.recordBlit(shrink ? LARGE : SMALL, shrink ? SMALL : LARGE, linear ? VK_FILTER_LINEAR : VK_FILTER_NEAREST);
        work = scene::run;
    }

    @Benchmark
    public void blit() {
        work.run();
    }
}
