package dev.vkguard.capture.testing;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.capture.record.Recorder;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.FakeDriver;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.core.testing.Watch;
import dev.vkguard.rules.AllRules;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** A device on a fake driver whose calls are checked as live ones and recorded. */
public final class Live implements AutoCloseable {
    public final Gpu gpu;

    private final Watch watch;
    private final Recorder recorder;
    private final FakeDriver driver;

    public Live(Path file, Settings settings, Tree options) {
        watch = new Watch(AllRules.BOOK, settings);
        recorder = new Recorder(file, watch.engine());
        watch.engine().addMonitor(recorder);
        driver = new FakeDriver(new Tree());
        gpu = new Gpu(driver.checkedBy(watch.engine()), options);
    }

    /** Records a program, and returns what it got live. */
    @CanIgnoreReturnValue
    public static List<Report> record(Path file, Settings settings, Consumer<Gpu> program) {
        Live live = new Live(file, settings, new Tree());
        try (live) {
            program.accept(live.gpu);
        }
        return live.watch.take();
    }

    /** Uploads a depth image, and copies past the end of a buffer. */
    public static void sample(Gpu gpu) {
        Gpu.Bound large = gpu.buffer(1024);
        Gpu.Bound image = gpu.image(Tree.parse("format=D32_SFLOAT"));
        gpu.map(large).putFloat(0, 0.5f);
        long commands = gpu.begin();
        gpu.barrier(commands, Gpu.transition(image.handle(), "DEPTH", "UNDEFINED", "GENERAL"));
        upload(gpu, commands, large, image, "DEPTH");
        gpu.call("vkCmdCopyBuffer", commands, large.handle(), gpu.buffer(32).handle(), List.of(Tree.parse("size=64")));
        gpu.submit(commands);
    }

    public static void upload(Gpu gpu, long commands, Gpu.Bound buffer, Gpu.Bound image, String aspect) {
        Tree region =
                Tree.parse("imageSubresource.layerCount=1 imageExtent=16x16x1 imageSubresource.aspectMask=" + aspect);
        gpu.call("vkCmdCopyBufferToImage", commands, buffer.handle(), image.handle(), "GENERAL", List.of(region));
    }

    @Override
    public void close() {
        gpu.close();
        recorder.close();
        driver.close();
    }
}
