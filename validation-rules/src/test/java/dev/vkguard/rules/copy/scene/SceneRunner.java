package dev.vkguard.rules.copy.scene;

import com.sun.management.ThreadMXBean;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Shorthand;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.core.testing.Watch;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.system.MemoryUtil;

/**
 * Plays a scene under one spelling. {@code srcActual} is the layout that an image is put in, if it is not the one that the call gives; with {@code earlier},
 * another command buffer does that. {@code depth} is a float's bits that the source holds at byte {@code depthAt}.
 */
final class SceneRunner {
    static final int REPEATS = 500;
    private static final int ROUNDS = 5;
    private final Spelling spelling;
    private final Tree scene;
    private final Gpu gpu;
    private final Resources resources;

    private SceneRunner(Spelling spelling, Tree scene, Gpu gpu) {
        this.spelling = spelling;
        this.scene = scene;
        this.gpu = gpu;
        resources = new Resources(gpu, spelling, scene);
    }

    /** What is found in the call, and what is found about it at submit. Mistakes of the set-up are other tests' subject. */
    static List<Report> findings(Spelling spelling, Tree scene) {
        try (FakeGpu device = new FakeGpu(scene)) {
            return new SceneRunner(spelling, scene, device.gpu).play(device.watch);
        }
    }

    /** The bytes that {@link #REPEATS} calls allocate in a command buffer that has held them before. */
    static long allocation(Spelling spelling, Tree scene) {
        try (FakeGpu device = new FakeGpu(scene)) {
            return new SceneRunner(spelling, scene, device.gpu).repeat(device.watch);
        }
    }

    private long repeat(Watch watch) {
        long commands = prepare();
        Runnable call = watch.repeater(
                spelling.command(),
                gpu.send(spelling.name(), arguments(commands)).arguments());
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The least of several rounds counts, since the JVM itself allocates now and then as it compiles.
        long allocated = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            gpu.call("vkBeginCommandBuffer", commands, new Tree());
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < REPEATS; i++) {
                call.run();
            }
            allocated = Math.min(allocated, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return allocated;
    }

    /** Sets the layouts, and returns the command buffer for the call. */
    private long prepare() {
        long commands = gpu.begin();
        setLayout("src", commands);
        setLayout("dst", commands);
        if (scene.isSet("earlier")) {
            gpu.submit(commands);
            return gpu.begin();
        }
        return commands;
    }

    /** Writes the data that the call reads, and returns its arguments. */
    private Tree arguments(long commands) {
        Arguments arguments = new Arguments(spelling, scene, resources.ends());
        writeData(arguments);
        return arguments.ofCall(spelling.isOnHost() ? gpu.device : commands);
    }

    private List<Report> play(Watch watch) {
        long commands = prepare();
        Tree arguments = arguments(commands);
        watch.take();
        gpu.send(spelling.name(), arguments);
        List<Report> found = new ArrayList<>(watch.take());
        gpu.submit(commands);
        watch.take().stream()
                .filter(report -> isRecordedByTheCall(report) || report.vuid().startsWith("VKGUARD"))
                .forEach(found::add);
        return found;
    }

    private boolean isRecordedByTheCall(Report report) {
        return report.recordedBy() != null && report.recordedBy().command().equals(spelling.name());
    }

    private void setLayout(String side, long commands) {
        if (spelling.kind(side) != Spelling.Kind.IMAGE) {
            return;
        }
        long image = resources.ends().get(side).handle();
        Format format = Format.of((int)
                Shorthand.bits("VkFormat", resources.info(side, "Image").getOrDefault("format", "R8G8B8A8_UNORM")));
        Object layout = scene.getOrDefault(side + "Actual", scene.getOrDefault(side + "Layout", "GENERAL"));
        Tree barrier = Gpu.transition(image, format.aspects(), "UNDEFINED", layout);
        if (spelling.isOnHost()) {
            gpu.call(
                    "vkTransitionImageLayout",
                    gpu.device,
                    List.of(Tree.of(
                            "image", image, "newLayout", layout, "subresourceRange", barrier.get("subresourceRange"))));
        } else {
            gpu.barrier(commands, barrier);
        }
    }

    private void writeData(Arguments arguments) {
        if (scene.containsKey("depth")) {
            resources.map("src").putInt((int) scene.number("depthAt", 0), (int) scene.number("depth", 0));
        }
        Struct type = spelling.indirectCommand();
        if (type != null) {
            long at = MemoryUtil.memAddress(resources.map("array")) + scene.number("arrayAt", 0);
            for (Tree command : arguments.regions(type)) {
                gpu.write(new View(type, at), command);
                at += arguments.stride();
            }
        }
    }
}
