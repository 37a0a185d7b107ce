package dev.vkguard.cli.run;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import dev.vkguard.api.Driver;
import dev.vkguard.cli.Main;
import dev.vkguard.cli.SettingOptions;
import dev.vkguard.core.report.FileErrors;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.layer.Chain;
import dev.vkguard.layer.Session;
import dev.vkguard.layer.loader.RunStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vkguard run}. */
@Command(
        name = "run",
        description = {
            "Runs any Vulkan program under the validation layer.",
            "The exit status is the program's, or 1 if that was 0 and errors were found."
        },
        showEndOfOptionsDelimiterInUsageHelp = true,
        modelTransformer = RunCommand.Options.class)
public final class RunCommand implements Callable<Integer> {
    private static final int SECONDS_TO_STOP = 5;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "PROGRAM", description = "The program, with its arguments.")
    private List<String> program = new ArrayList<>();

    /** The settings' flags, of which none is looked for after the program's name. */
    static final class Options implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            command.parser().stopAtPositional(true);
            return new SettingOptions().transform(command);
        }
    }

    @Override
    public Integer call() throws InterruptedException {
        Settings settings = Settings.ofProcess().overriddenBy(SettingOptions.given(requireNonNull(spec)));
        try (LayerFolder folder = new LayerFolder()) {
            prepare(settings);
            ProcessBuilder builder = new ProcessBuilder(program).inheritIO();
            builder.environment().putAll(settings.asVariables());
            folder.enableIn(builder.environment(), settings.get(Setting.DRIVER));
            Process process = start(builder);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(process, folder)));
            return verdict(process.waitFor(), folder.status());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot use the folder for temporary files: " + FileErrors.cause(e), e);
        }
    }

    /** Shows a mistake in a file before the program starts, and empties the log to which its processes will append. */
    private static void prepare(Settings settings) {
        try (Session session = Session.open(settings, false)) {
            if (settings.get(Setting.DRIVER) == Driver.EMULATOR) {
                Chain.emulator(settings, session::reportFromBelow);
            }
        }
    }

    private Process start(ProcessBuilder builder) {
        try {
            return builder.start();
        } catch (IOException e) {
            String cause =
                    String.valueOf(Throwables.getRootCause(e).getMessage()).replaceFirst("^.*error[=:] ?\\d+,? ", "");
            throw new UncheckedIOException("cannot run " + program.get(0) + ": " + cause.strip(), e);
        }
    }

    /** Passes on a request to stop, such as that of {@code timeout}, and gives the program time to tidy up. */
    private static void stop(Process process, LayerFolder folder) {
        process.destroy();
        try {
            process.waitFor(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        folder.close();
    }

    private int verdict(int exitStatus, RunStatus status) throws IOException {
        if (!status.has(RunStatus.Event.STARTED)) {
            requireNonNull(spec)
                    .commandLine()
                    .getErr()
                    .println(
                            "vkguard: nothing was checked, because the layer did not start;"
                                    + " the program created no Vulkan instance, or is not a 64-bit program that uses the Vulkan loader");
        }
        return exitStatus == Main.CLEAN && status.has(RunStatus.Event.FOUND_ERROR) ? Main.ERRORS_FOUND : exitStatus;
    }
}
