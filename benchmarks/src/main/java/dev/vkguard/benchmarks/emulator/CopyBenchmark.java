package dev.vkguard.benchmarks.emulator;

import dev.vkguard.api.Driver;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.TimeUnit;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.libc.LibCString;
import org.openjdk.jmh.annotations.*;
import org.openjdk.jmh.annotations.AuxCounters;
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

/**
 * Submits and finishes one large copy on the emulator, in turns with {@code memcpy} of as many bytes, so that a busy
 * machine slows both alike. The emulator's share of the speed of {@code memcpy} is {@code memcpyMillis} divided by
 * {@code emulatorMillis}.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class CopyBenchmark {
    /** What is copied. */
    public enum Copy {
        BUFFER_TO_BUFFER,
        BUFFER_TO_IMAGE,
        /** All but the last texel of each row, so that it takes one copy a row. */
        BUFFER_TO_IMAGE_BY_ROWS,
        IMAGE_TO_BUFFER,
        IMAGE_TO_IMAGE
    }

    /** The processor time that each side has taken in all. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Totals {
        public double emulatorMillis;
        public double memcpyMillis;
    }

    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
    private static final double NANOS_PER_MILLI = 1e6;

    @Param
    public Copy copy = Copy.BUFFER_TO_BUFFER;

    /** The side of the RGBA8 image, which makes 16 MiB and 64 MiB. */
    @Param({"2048", "4096"})
    public int size;

    private Runnable emulator = () -> {};
    private Runnable memcpy = () -> {};

    @Setup
    public void prepare() {
        Scene scene = new Scene(Driver.EMULATOR, size);
        emulator = scene::run;
        memcpy = memcpy((long) size * size * Scene.TEXEL_BYTES);
        switch (copy) {
            case BUFFER_TO_BUFFER -> scene.recordBufferCopy();
            case BUFFER_TO_IMAGE -> scene.recordUpload(size);
            case BUFFER_TO_IMAGE_BY_ROWS -> scene.recordUpload(size - 1);
            case IMAGE_TO_BUFFER -> scene.recordDownload();
            case IMAGE_TO_IMAGE -> scene.recordImageCopy();
        }
    }

    private static Runnable memcpy(long bytes) {
        long from = MemoryUtil.nmemAllocChecked(bytes);
        long to = MemoryUtil.nmemAllocChecked(bytes);
        MemoryUtil.memSet(from, 1, bytes);
        return () -> LibCString.nmemcpy(to, from, bytes);
    }

    @Benchmark
    public void inTurns(Totals totals) {
        totals.emulatorMillis += millisOf(emulator);
        totals.memcpyMillis += millisOf(memcpy);
    }

    /** The emulator works on the calling thread, so that thread's time is all of its time, and none of another process's. */
    private static double millisOf(Runnable work) {
        long start = CLOCK.getCurrentThreadCpuTime();
        work.run();
        return (double) (CLOCK.getCurrentThreadCpuTime() - start) / NANOS_PER_MILLI;
    }
}
