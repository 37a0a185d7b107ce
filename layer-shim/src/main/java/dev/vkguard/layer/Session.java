package dev.vkguard.layer;

import dev.vkguard.api.Driver;
import dev.vkguard.capture.record.Recorder;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Log;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.Reporter;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.layer.debug.Delivery;
import dev.vkguard.layer.debug.Labels;
import dev.vkguard.layer.debug.Messengers;
import dev.vkguard.rules.AllRules;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of validation: its settings, its engine and where its findings go. */
public final class Session implements AutoCloseable {
    /** What a shell shows for a process that called C's {@code abort()}. */
    private static final int ABORT_STATUS = 134;

    private final Settings settings;
    private final LayerSettingsFile file;
    private final Console console = new Console();
    private final Messengers messengers = new Messengers();
    private final Labels labels = new Labels();
    private final LiveSource source = new LiveSource(this::receiver, messengers);
    private final Reporter reporter;
    private final Log log;
    private final Engine engine;
    private final @Nullable Recorder recorder;
    private final ThreadLocal<Boolean> inListener = new ThreadLocal<>();

    /** A session with exactly these settings. */
    public Session(Settings settings) {
        this(settings, LayerSettingsFile.none(), false);
    }

    private Session(Settings settings, LayerSettingsFile file, boolean sharesLog) {
        this.settings = settings;
        this.file = file;
        reporter = new Reporter(settings);
        PrintStream stream = file.logsToStandardOutput() ? System.out : System.err;
        log = sharesLog ? Log.appending(settings, stream) : new Log(settings, stream);
        reporter.addListener(report -> {
            if (file.logs(report.severity())) {
                log.accept(report);
            }
        });
        addListener(this::callBack);
        engine = new Engine(AllRules.BOOK, settings, reporter, source);
        Path recording = settings.get(Setting.RECORD).orElse(null);
        recorder = recording == null ? null : new Recorder(recording, engine);
        if (recorder != null) {
            engine.addMonitor(recorder);
        }
    }

    /**
     * A session whose settings are those given, or else the process's, or else those of {@code vk_layer_settings.txt}.
     *
     * @param sharesLog whether other processes write to the same log, so that it must not be emptied
     * @throws IllegalArgumentException if a setting has an unknown name or value
     * @throws UncheckedIOException if a file that the settings name cannot be used
     */
    public static Session open(Settings given, boolean sharesLog) {
        WarmUp.registry();
        LayerSettingsFile file =
                LayerSettingsFile.find(System.getenv(), Path.of("").toAbsolutePath());
        return new Session(file.settings().overriddenBy(Settings.ofProcess()).overriddenBy(given), file, sharesLog);
    }

    public Settings settings() {
        return settings;
    }

    public Engine engine() {
        return engine;
    }

    public Reporter reporter() {
        return reporter;
    }

    public Console console() {
        return console;
    }

    LiveSource source() {
        return source;
    }

    Messengers messengers() {
        return messengers;
    }

    Labels labels() {
        return labels;
    }

    /** The object that a call is made on, which may be destroyed. Null if there is none, or it was never seen. */
    private @Nullable VulkanObject receiver(Call call) {
        Scalar type = call.command().dispatchType();
        return type == null ? null : engine.objects().find(type, call.argument(0), null);
    }

    /** Adds code of the program's. It may call Vulkan, but is not told what those calls break, lest it never return. */
    public void addListener(Consumer<? super Report> listener) {
        reporter.addListener(report -> {
            if (inListener.get() == null) {
                inListener.set(true);
                try {
                    listener.accept(report);
                } finally {
                    inListener.remove();
                }
            }
        });
    }

    private void callBack(Report report) {
        Call call = Call.innermost();
        if (call != null) {
            new Delivery(messengers, labels).deliver(report, call, receiver(call));
        }
    }

    /** Reports what was found below the layer, inside the present call, and adds the program's line to it. */
    public void reportFromBelow(Report report) {
        reporter.report(
                report.vuid(),
                report.severity(),
                () -> new Report(
                        report.vuid(),
                        report.severity(),
                        report.location(),
                        report.message(),
                        report.hint(),
                        report.objects(),
                        source.origin(report.command()),
                        report.recordedBy(),
                        report.drawing()));
    }

    /** Says that validation is on, for the ways in that leave no trace in the program's code. */
    public void announce() {
        String driver =
                settings.get(Setting.DRIVER) == Driver.EMULATOR ? ", on the emulator, which has no windows" : "";
        Path path = file.path().orElse(null);
        console.say("validation is on" + driver + (path == null ? "" : ", with settings from " + path));
    }

    /** Closes the files, and sums up. */
    public void finish() {
        close();
        console.say(reporter.tally().summary());
    }

    /** Ends the process. Shutdown hooks do not run, since they could wait for a lock that this thread holds. */
    void abort() {
        try {
            console.say("ending the process, because on-error is abort");
            finish();
            System.out.flush();
        } finally {
            Runtime.getRuntime().halt(ABORT_STATUS);
        }
    }

    @Override
    public void close() {
        if (recorder != null) {
            recorder.close();
        }
        log.close();
    }
}
