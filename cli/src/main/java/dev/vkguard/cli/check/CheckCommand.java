package dev.vkguard.cli.check;

import static java.util.Objects.requireNonNull;

import dev.vkguard.cli.Main;
import dev.vkguard.cli.report.FileResult;
import dev.vkguard.cli.report.OutputFormat;
import dev.vkguard.cli.report.ReportWriter;
import dev.vkguard.cli.report.Totals;
import dev.vkguard.core.report.TextFormat;
import dev.vkguard.core.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vkguard check}. */
@Command(name = "check", description = "Checks captures, with no GPU.")
public final class CheckCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE|DIR")
    private List<String> arguments = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT")
    private String format = "text";

    @Option(names = "--repeat-limit")
    private String limit = "10";

    @Override
    public Integer call() throws IOException {
        CommandLine command = requireNonNull(spec).commandLine();
        OutputFormat chosen = OutputFormat.parse(format, "--format");
        ReportWriter writer = chosen.writer(command.getOut(), false);
        Checker checker = new Checker(Settings.ofProcess().with("repeat-limit", limit, "--repeat-limit"));
        Totals totals = new Totals();
        for (Input input : Inputs.of(arguments)) {
            FileResult result = checker.check(input);
            writer.add(result);
            totals.add(result);
            result.failure()
                    .ifPresent(cause ->
                            command.getErr().println(TextFormat.printable("vkguard: " + result.file() + ": " + cause)));
        }
        writer.finish(totals);
        if (chosen != OutputFormat.TEXT) {
            command.getErr().println(totals.summary());
        }
        return totals.anyUnreadable() ? Main.FAILED : totals.anyErrors() ? Main.ERRORS_FOUND : Main.CLEAN;
    }
}
