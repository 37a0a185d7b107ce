package dev.vkguard.cli.check;

import static java.util.Objects.requireNonNull;

import dev.vkguard.capture.play.ProfileFacts;
import dev.vkguard.cli.Main;
import dev.vkguard.cli.report.FileResult;
import dev.vkguard.cli.report.OutputFormat;
import dev.vkguard.cli.report.ReportWriter;
import dev.vkguard.cli.report.Totals;
import dev.vkguard.core.profile.Profile;
import dev.vkguard.core.report.Baseline;
import dev.vkguard.core.report.FileErrors;
import dev.vkguard.core.report.Fingerprint;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.report.TextFormat;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vkguard check}. */
@Command(
        name = "check",
        description = "Checks GFXReconstruct captures and vkguard recordings, with no GPU.",
        modelTransformer = CheckSettings.Flags.class,
        footer = "%nExit status: 0 clean, 1 errors found, 2 wrong usage or a file that could not be read.")
public final class CheckCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|DIR",
            description = "A .gfxr file or its JSON, plain or gzipped; a folder to search; or - for standard input.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = "--profile-overrides",
            description = "Let the profile override the capture's facts: would it be valid on that GPU?")
    private boolean profileOverrides;

    @Option(
            names = "--write-baseline",
            paramLabel = "FILE",
            description = "Accept every finding, and write them to this file.")
    private @Nullable Path newBaseline;

    @Override
    public Integer call() throws IOException, InterruptedException {
        CommandLine command = requireNonNull(spec).commandLine();
        CheckSettings options = CheckSettings.of(spec);
        Settings settings = options.settings();
        Checker checker = new Checker(settings, profile(settings), newBaseline != null);
        List<Input> inputs = Inputs.of(arguments);
        Optional<Path> log = settings.get(Setting.LOG);
        Stream.concat(log.stream(), Stream.ofNullable(newBaseline)).forEach(output -> requireNoInput(output, inputs));

        PrintWriter err = command.getErr();
        Totals totals;
        try (PrintWriter file = log.map(CheckCommand::open).orElse(null)) {
            PrintWriter out = file == null ? command.getOut() : file;
            totals = check(inputs, checker, options.format().writer(out, file == null && Terminal.wantsColour()), err);
            if (out.checkError()) {
                err.println("vkguard: cannot write the report to "
                        + log.map(Path::toString).orElse("standard output"));
                return Main.FAILED;
            }
        }
        if (options.format() != OutputFormat.TEXT || log.isPresent()) {
            totals.summary().lines().forEach(err::println);
        }
        if (totals.anyUnreadable()) {
            if (newBaseline != null) {
                err.println("vkguard: the baseline was not written, since it would lack what the unread files hold");
            }
            return Main.FAILED;
        }
        if (newBaseline != null) {
            writeBaseline(newBaseline, checker.fingerprints(), err);
            return Main.CLEAN;
        }
        return totals.anyErrors() ? Main.ERRORS_FOUND : Main.CLEAN;
    }

    private Optional<ProfileFacts> profile(Settings settings) {
        Optional<Path> file = settings.get(Setting.PROFILE);
        if (profileOverrides && file.isEmpty()) {
            throw new IllegalArgumentException("--profile-overrides needs --profile FILE");
        }
        return file.map(path -> new ProfileFacts(Profile.read(path), profileOverrides));
    }

    private static Totals check(List<Input> inputs, Checker checker, ReportWriter writer, PrintWriter err)
            throws IOException, InterruptedException {
        Totals totals = new Totals();
        Progress progress = new Progress(err, Terminal.wantsProgress(), inputs);
        Function<Input, FileResult> check = input -> {
            FileResult result = checker.check(input, progress::watch);
            writer.prepare(result);
            return result;
        };
        Batch.run(inputs, check, progress, result -> {
            writer.add(result);
            totals.add(result);
            result.failure()
                    .ifPresent(cause -> err.println(TextFormat.printable("vkguard: " + result.file() + ": " + cause)));
        });
        writer.finish(totals);
        return totals;
    }

    private static void requireNoInput(Path output, List<Input> inputs) {
        if (inputs.stream().anyMatch(input -> input.isAt(output))) {
            throw new IllegalArgumentException(output + " is a capture to check, and would be overwritten");
        }
    }

    private static PrintWriter open(Path file) {
        try {
            return new PrintWriter(Files.newBufferedWriter(file));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + FileErrors.cause(e), e);
        }
    }

    private static void writeBaseline(Path file, Set<Fingerprint> findings, PrintWriter err) {
        try {
            Files.writeString(file, Baseline.format(findings));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the baseline " + file + ": " + FileErrors.cause(e), e);
        }
        err.println(TextFormat.printable("wrote " + Tally.plural(findings.size(), "distinct finding") + " to " + file));
    }
}
