package dev.vkguard.layer;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Log;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.Reporter;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.state.VulkanObject;
import dev.vkguard.rules.AllRules;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of validation: its settings, its engine and where its findings go. */
public final class Session implements AutoCloseable {
    /** What a shell shows for a process that called C's {@code abort()}. */
    private static final int ABORT_STATUS = 134;

    private final Settings settings;
    private final Reporter reporter;
    private final Log log;
    private final Engine engine;
    private final LiveSource source = new LiveSource(this::receiver);
    private final ThreadLocal<Boolean> inListener = new ThreadLocal<>();

    /** @throws UncheckedIOException if a file that the settings name cannot be used */
    public Session(Settings settings) {
        this.settings = settings;
        reporter = new Reporter(settings);
        log = new Log(settings, System.err);
        reporter.addListener(log);
        engine = new Engine(AllRules.BOOK, settings, reporter, source);
    }

    public Settings settings() {
        return settings;
    }

    public Engine engine() {
        return engine;
    }

    LiveSource source() {
        return source;
    }

    /** The object that a call is made on, which may be destroyed. Null if there is none, or it was never seen. */
    @Nullable
    VulkanObject receiver(Call call) {
        Scalar type = call.command().dispatchType();
        return type == null ? null : engine.world().find(type, call.argument(0), null);
    }

    public Reporter reporter() {
        return reporter;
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

    /** Tells the user something that is no finding. */
    public static void say(String text) {
        System.err.println("vkguard: " + text);
    }

    /** Ends the process. Shutdown hooks do not run, since they could wait for a lock that this thread holds. */
    void abort() {
        try {
            close();
            say("ending the process, because on-error is abort; "
                    + reporter.tally().summary());
            System.out.flush();
        } finally {
            Runtime.getRuntime().halt(ABORT_STATUS);
        }
    }

    @Override
    public void close() {
        log.close();
    }
}
