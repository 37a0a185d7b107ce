package dev.vkguard.core.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkguard.api.ReportFormat;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Consumer;

/** Writes findings in the chosen format, to the chosen file or else to a console stream. Thread-safe. */
public final class Log implements Consumer<Report>, AutoCloseable {
    private final ReportFormat format;
    private final PrintStream console;
    private final Optional<Path> file;
    private PrintStream out;

    /** @throws UncheckedIOException if the log file cannot be written */
    public Log(Settings settings, PrintStream console) {
        this(settings, console, false);
    }

    private Log(Settings settings, PrintStream console, boolean append) {
        this.console = console;
        format = settings.get(Setting.FORMAT);
        file = settings.get(Setting.LOG);
        out = file.map(path -> open(path, append)).orElse(console);
    }

    /** A log that adds to its file, which several processes can then share. */
    public static Log appending(Settings settings, PrintStream console) {
        return new Log(settings, console, true);
    }

    private static PrintStream open(Path file, boolean append) {
        try {
            // Opening it this way first gives an exception that names the cause.
            Files.newOutputStream(
                            file,
                            StandardOpenOption.CREATE,
                            append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING)
                    .close();
            // A channel would close for good when one of the program's threads is interrupted.
            return new PrintStream(new BufferedOutputStream(new FileOutputStream(file.toFile(), true)), false, UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the log " + file + ": " + FileErrors.cause(e), e);
        }
    }

    @Override
    public synchronized void accept(Report report) {
        String text = format == ReportFormat.JSON ? JsonFormat.format(report) : TextFormat.formatWithSpec(report);
        out.println(text);
        // This also flushes, so the finding is out before the driver can crash on the call.
        if (out.checkError() && out != console) {
            System.err.println("vkguard: cannot write the log " + file.orElseThrow()
                    + "; findings go to the console from here on");
            close();
            out.println(text);
        }
    }

    @Override
    public synchronized void close() {
        if (out != console) {
            out.close();
            out = console;
        }
    }
}
