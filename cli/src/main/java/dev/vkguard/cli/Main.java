package dev.vkguard.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkguard.cli.check.CheckCommand;
import dev.vkguard.cli.check.WarmUp;
import dev.vkguard.cli.demo.DemoCommand;
import dev.vkguard.cli.run.RunCommand;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.report.TextFormat;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code vkguard} command. */
@Command(
        name = "vkguard",
        description = "Validates the use of Vulkan, in a running program or in a capture.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {DemoCommand.class, CheckCommand.class, RunCommand.class, RulesCommand.class, ExplainCommand.class
        })
public final class Main {
    /** No error was found. */
    public static final int CLEAN = 0;

    /** The program or the capture breaks a rule. */
    public static final int ERRORS_FOUND = 1;

    /** The command line is wrong, or a file could not be read or written. */
    public static final int FAILED = 2;

    private Main() {}

    public static void main(String[] arguments) {
        if (arguments.length > 1 && arguments[0].equals("check")) {
            WarmUp.begin();
        }
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    /** Runs a command line, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    // A path or a program's argument may start with @.
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setOverwrittenOptionsAllowed(true)
                    .setParameterExceptionHandler(Main::wrongUsage)
                    .setExecutionExceptionHandler(Main::failed)
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("vkguard: out of memory; give Java a larger heap with -Xmx");
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
    }

    private static int wrongUsage(ParameterException mistake, String[] arguments) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        err.println("vkguard: " + TextFormat.printable(String.valueOf(mistake.getMessage())));
        UnmatchedArgumentException.printSuggestions(mistake, err);
        command.usage(err);
        return FAILED;
    }

    /** A command throws one of these two with a message for the user. Anything else is a bug. */
    private static int failed(Exception fault, CommandLine command, ParseResult parsed) {
        boolean explained = fault instanceof IllegalArgumentException || fault instanceof UncheckedIOException;
        String message = explained ? String.valueOf(fault.getMessage()) : "internal error: " + fault;
        command.getErr().println("vkguard: " + TextFormat.printable(message));
        return FAILED;
    }

    /** The version of the jar, or {@code unreleased} when the classes are not in one. */
    public static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unreleased");
    }

    /** Answers {@code --version}. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"vkguard " + version() + " (Vulkan " + Registry.version() + ")"};
        }
    }
}
