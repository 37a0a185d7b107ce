package dev.vkguard.emulator.queue;

import static java.util.stream.Collectors.joining;

import dev.vkguard.api.Severity;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.Reporter;
import dev.vkguard.emulator.resource.CannotExecute;
import java.util.ArrayDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The emulator's own findings. They are held back until the call ends, because a listener may call Vulkan and must
 * not find a queue half way through a command.
 */
public final class Notices {
    private final Consumer<Report> listener;
    private final ThreadLocal<ArrayDeque<Report>> held = ThreadLocal.withInitial(ArrayDeque::new);
    private final AtomicBoolean toldOfShaders = new AtomicBoolean();

    public Notices(Consumer<Report> listener) {
        this.listener = listener;
    }

    public void shadersDoNotRun(String command) {
        if (!toldOfShaders.getAndSet(true)) {
            add(
                    "VKGUARD-emulator-no-shaders",
                    Severity.INFO,
                    command,
                    "the emulator runs no shaders, so this and all other draws and dispatches do nothing");
        }
    }

    public void cannotExecute(String command, CannotExecute cause) {
        add(
                "VKGUARD-emulator-cannot-execute",
                Severity.WARNING,
                command,
                "the emulator cannot " + cause.getMessage()
                        + ", so the command was not executed and its destination keeps its old contents");
    }

    public void refused(String command, String reason) {
        add("VKGUARD-emulator-refused", Severity.WARNING, command, "the emulator refused the call: " + reason);
    }

    public void noWindow(String command, String extension) {
        add(
                "VKGUARD-emulator-no-window",
                Severity.ERROR,
                command,
                "the program asks for " + extension
                        + ", but the emulator cannot show a window; run it headless, or with driver=system");
    }

    void deviceLost(String command, String reason) {
        add("VKGUARD-emulator-device-lost", Severity.WARNING, command, "the device is lost at this command: " + reason);
    }

    void deviceLostOnRequest(String command) {
        add(
                "VKGUARD-emulator-device-lost",
                Severity.INFO,
                command,
                "the device is lost at this command, as lose-device-at asks");
    }

    public void internalError(String command, Throwable fault) {
        add(
                Reporter.INTERNAL_ERROR,
                Severity.ERROR,
                command,
                "the emulator failed: " + fault
                        + Stream.of(fault.getStackTrace())
                                .limit(1)
                                .map(frame -> " at " + frame)
                                .collect(joining()));
    }

    private void add(String id, Severity severity, String command, String message) {
        held.get().add(Report.of(id, severity, message, new Origin(command, null, -1, null)));
    }

    /** Hands this thread's findings to the listener. */
    public void deliver() {
        ArrayDeque<Report> reports = held.get();
        for (Report report = reports.poll(); report != null; report = reports.poll()) {
            listener.accept(report);
        }
    }
}
