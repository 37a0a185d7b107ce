package dev.vkguard.layer;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.api.Driver;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.emulator.Emulator;
import dev.vkguard.layer.breadcrumb.Breadcrumbs;
import dev.vkguard.layer.debug.DebugExtensions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A layer with all that is below it, down to the driver. */
public final class Chain implements AutoCloseable {
    private final List<Stage> stages = new ArrayList<>();
    private final Layer layer;

    /** The function pointers keep the stages for ever, so those reach the session only through this. */
    private final AtomicReference<@Nullable Session> open;

    private Chain(Session session, @Nullable LongSupplier system, long belowLoader) {
        open = new AtomicReference<>(session);
        long next = belowLoader;
        if (system != null) {
            boolean emulated = session.settings().get(Setting.DRIVER) == Driver.EMULATOR;
            long driver = emulated ? emulator(session.settings(), this::report) : system.getAsLong();
            next = add(new DebugExtensions(driver, emulated, session.messengers(), session.console()::say));
        }
        if (session.settings().get(Setting.BREADCRUMBS)) {
            next = add(new Breadcrumbs(next, session.settings().get(Setting.BREADCRUMB_EVERY), open::get));
        }
        layer = new Layer(session, next);
        stages.add(layer);
    }

    private long add(Stage stage) {
        stages.add(stage);
        return stage.getInstanceProcAddr();
    }

    private void report(Report report) {
        Session session = open.get();
        if (session != null) {
            session.reportFromBelow(report);
        }
    }

    /** A chain that the program calls directly. The system's function is not asked for if the emulator is the driver. */
    public static Chain forProgram(Session session, LongSupplier system) {
        return new Chain(session, system, 0);
    }

    /** A chain that the Vulkan loader calls. The loader picks the driver, and offers the debug extensions by itself. */
    public static Chain forLoader(Session session, long next) {
        return new Chain(session, null, next);
    }

    /** The {@code vkGetInstanceProcAddr} of the emulator that some settings describe. */
    @CanIgnoreReturnValue
    public static long emulator(Settings settings, Consumer<Report> listener) {
        Emulator emulator = new Emulator(settings, listener);
        emulator.loseDeviceAt(settings.get(Setting.LOSE_DEVICE_AT));
        return emulator.getInstanceProcAddr();
    }

    public Layer layer() {
        return layer;
    }

    /** Stops checking. The function pointers go on forwarding for as long as an instance is alive. */
    @Override
    public void close() {
        open.set(null);
        layer.close();
        if (!layer.hasInstances()) {
            stages.forEach(Stage::retire);
        }
    }
}
