package dev.vkguard.layer.loader;

import dev.vkguard.api.Driver;
import dev.vkguard.api.Severity;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.layer.Chain;
import dev.vkguard.layer.Functions;
import dev.vkguard.layer.Layer;
import dev.vkguard.layer.Session;
import java.nio.file.Path;
import java.util.function.Supplier;

/** The Java side of {@code VK_LAYER_VKGUARD_validation}. A process has one, which serves all its instances. */
public final class LoaderLayer implements Supplier<long[]>, Runnable {

    private final Session session;
    private final long[] functions;

    /**
     * @throws IllegalArgumentException if a setting has an unknown name or value
     * @throws UncheckedIOException if a file that the settings name cannot be used
     */
    public LoaderLayer() {
        String statusFile = System.getenv(RunStatus.VARIABLE);
        session = Session.open(Settings.DEFAULTS, statusFile != null);
        Layer layer = Chain.forLoader(session, new LoaderLinks().getInstanceProcAddr())
                .layer();
        boolean emulated = session.settings().get(Setting.DRIVER) == Driver.EMULATOR;
        functions = new long[] {
            layer.getInstanceProcAddr(),
            layer.export(Functions.GET_DEVICE_PROC_ADDR, 0),
            emulated ? Chain.emulator(session.settings(), session::reportFromBelow) : 0
        };
        if (statusFile != null) {
            RunStatus status = new RunStatus(Path.of(statusFile));
            status.tell(RunStatus.Event.STARTED);
            session.reporter().addListener(report -> {
                if (report.severity() == Severity.ERROR) {
                    status.tell(RunStatus.Event.FOUND_ERROR);
                }
            });
        }
        session.announce();
    }

    /** The layer's two look-up functions, then the emulator's or 0. */
    @Override
    public long[] get() {
        return functions.clone();
    }

    /** Sums up when the process exits. Calls that come later still are checked. */
    @Override
    public void run() {
        session.finish();
    }
}
