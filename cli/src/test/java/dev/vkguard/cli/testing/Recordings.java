package dev.vkguard.cli.testing;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.capture.record.Recorder;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.FakeDriver;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.core.testing.Watch;
import dev.vkguard.rules.AllRules;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Small programs, recorded on a fake driver. Its handles differ each time. */
public final class Recordings {
    public static final String OVERRUN = "VUID-vkCmdCopyBuffer-size-00116";
    public static final String TOO_WIDE = "VUID-vkCmdCopyBufferToImage-imageSubresource-07971";

    private Recordings() {}

    @CanIgnoreReturnValue
    public static Path record(Path file, Consumer<Gpu> program) {
        Engine engine = new Watch(AllRules.BOOK, Settings.DEFAULTS).engine();
        try (Recorder recorder = new Recorder(file, engine);
                FakeDriver driver = new FakeDriver(new Tree())) {
            engine.addMonitor(recorder);
            try (Gpu gpu = new Gpu(driver.checkedBy(engine), Tree.parse("instanceExtensions=[VK_EXT_debug_utils]"))) {
                program.accept(gpu);
            }
        }
        return file;
    }

    /** Copies some bytes into a new buffer of 32 that has a name. */
    public static void copy(Gpu gpu, String name, long bytes) {
        long to = gpu.buffer(32).handle();
        gpu.call(
                "vkSetDebugUtilsObjectNameEXT",
                gpu.device,
                Tree.of("objectType", "BUFFER", "objectHandle", to, "pObjectName", name));
        gpu.call("vkCmdCopyBuffer", gpu.begin(), gpu.buffer(1024).handle(), to, List.of(Tree.of("size", bytes)));
    }

    /** Uploads 20 by 8 texels to a compressed image that is 16 wide. */
    public static void tooWide(Gpu gpu) {
        long image = gpu.image(Tree.parse("format=BC7_UNORM")).handle();
        Tree region = Tree.parse("imageSubresource.layerCount=1 imageSubresource.aspectMask=COLOR imageExtent=20x8x1");
        gpu.call("vkCmdCopyBufferToImage", gpu.begin(), gpu.buffer(1024).handle(), image, "GENERAL", List.of(region));
    }
}
