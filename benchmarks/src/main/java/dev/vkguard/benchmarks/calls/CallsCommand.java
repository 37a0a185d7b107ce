package dev.vkguard.benchmarks.calls;

import dev.vkguard.api.Driver;
import dev.vkguard.benchmarks.Jvm;
import dev.vkguard.benchmarks.Markdown;
import dev.vkguard.benchmarks.rig.Validator;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Prints what each validator adds to each workload. */
@CommandLine.Command(
        name = "calls",
        description = "The time that vkguard and the Khronos layer add to each kind of call.",
        showDefaultValues = true)
public final class CallsCommand implements Runnable {
    private static final Pattern HEADLINE = Pattern.compile("(buffer-copy|upload|image-copy|blit)-1");

    @CommandLine.Mixin
    private Jvm jvm = new Jvm();

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "REGEX",
            description = "The workloads to measure, such as 'buffer-copy-1' or '.*-1000'.")
    private Pattern only = Pattern.compile(".*");

    @CommandLine.Option(names = "--under", split = ",", description = "The validators to set beside the bare driver.")
    private List<Validator> validators =
            Stream.of(Validator.values()).filter(each -> each != Validator.BARE).toList();

    @CommandLine.Option(names = "--seconds", description = "How long each cell is measured, after it has warmed up.")
    private double seconds = 1;

    @CommandLine.Option(
            names = "--threads",
            description = "Also show how many times as many calls two threads record as one.")
    private boolean threads;

    private final Map<Validator, List<Double>> headline = new EnumMap<>(Validator.class);

    @Override
    public void run() {
        Measurer measurer = new Measurer(jvm, seconds);
        List<Workload> workloads = Workload.ALL.stream()
                .filter(workload -> only.matcher(workload.name()).matches())
                .toList();
        Markdown.header(titles("Added to a call"));
        workloads.forEach(workload -> printCosts(measurer, workload));
        printHeadline();
        if (threads) {
            Markdown.header(titles("Two threads"));
            workloads.forEach(workload -> printScaling(measurer, workload));
        }
    }

    private Stream<Validator> columns() {
        return Stream.concat(Stream.of(Validator.BARE), validators.stream());
    }

    private List<String> titles(String first) {
        return Stream.concat(Stream.of(first), columns().map(Validator::title)).toList();
    }

    private void printCosts(Measurer measurer, Workload workload) {
        Measurer.Cost bare = measurer.measure(workload, Validator.BARE, 1);
        List<String> cells = new ArrayList<>(List.of(workload.name(), Markdown.time(bare.nanos())));
        for (Validator validator : validators) {
            if (workload.driver() == Driver.EMULATOR && !validator.isInstalled()) {
                cells.add("-");
                continue;
            }
            Measurer.Cost cost = measurer.measure(workload, validator, 1);
            long bytes = Math.max(0, Math.round(cost.bytes() - bare.bytes()));
            cells.add(
                    Markdown.time(cost.nanos() - bare.nanos()) + (validator.isInstalled() ? ", " + bytes + " B" : ""));
            if (HEADLINE.matcher(workload.name()).matches()) {
                headline.computeIfAbsent(validator, unused -> new ArrayList<>()).add(cost.nanos() - bare.nanos());
            }
        }
        Markdown.row(cells);
    }

    private void printHeadline() {
        System.out.println();
        headline.forEach((validator, added) -> {
            List<Double> rival = headline.get(validator.findsHazards() ? Validator.KHRONOS_SYNC : Validator.KHRONOS);
            if (rival != null && !validator.isKhronos()) {
                System.out.println(validator.title() + " adds " + Markdown.time(geometricMean(added))
                        + " to a one-region transfer, which is 1/"
                        + Markdown.number(geometricMean(rival) / geometricMean(added)) + " of the Khronos layer's "
                        + Markdown.time(geometricMean(rival)));
            }
        });
    }

    private static double geometricMean(List<Double> values) {
        return Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow());
    }

    private void printScaling(Measurer measurer, Workload workload) {
        Markdown.row(Stream.concat(
                        Stream.of(workload.name()),
                        columns()
                                .map(validator -> Markdown.number(2
                                        * measurer.measure(workload, validator, 1)
                                                .nanos()
                                        / measurer.measure(workload, validator, 2)
                                                .nanos())))
                .toList());
    }
}
