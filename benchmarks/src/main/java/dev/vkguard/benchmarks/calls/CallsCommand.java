package dev.vkguard.benchmarks.calls;

import static java.util.Objects.requireNonNull;

import dev.vkguard.api.Driver;
import dev.vkguard.benchmarks.Jvm;
import dev.vkguard.benchmarks.Markdown;
import dev.vkguard.benchmarks.rig.StackVersions;
import dev.vkguard.benchmarks.rig.Validator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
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
            names = "--rounds",
            description = "How often the cells of a row take turns. Each shows its quickest.")
    private int rounds = 1;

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
        System.out.println(StackVersions.describe(validators.stream().anyMatch(Validator::isKhronos)));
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
        Map<Validator, Measurer.Cost> costs = measure(measurer, workload, 1);
        Measurer.Cost bare = requireNonNull(costs.get(Validator.BARE));
        List<String> cells = new ArrayList<>(List.of(workload.name(), Markdown.time(bare.nanos())));
        for (Validator validator : validators) {
            Measurer.Cost cost = costs.get(validator);
            if (cost == null) {
                cells.add("-");
                continue;
            }
            long bytes = Math.max(0, Math.round(cost.bytes() - bare.bytes()));
            cells.add(
                    Markdown.time(cost.nanos() - bare.nanos()) + (validator.isInstalled() ? ", " + bytes + " B" : ""));
            if (HEADLINE.matcher(workload.name()).matches()) {
                headline.computeIfAbsent(validator, unused -> new ArrayList<>()).add(cost.nanos() - bare.nanos());
            }
        }
        Markdown.row(cells);
    }

    /** The costs under each validator that can run the workload. */
    private Map<Validator, Measurer.Cost> measure(Measurer measurer, Workload workload, int threadCount) {
        Map<Validator, Measurer.Cost> costs = new EnumMap<>(Validator.class);
        for (int round = 0; round < Math.max(1, rounds); round++) {
            columns()
                    .filter(each -> workload.driver() == Driver.SYSTEM || each == Validator.BARE || each.isInstalled())
                    .forEach(each -> costs.merge(
                            each,
                            measurer.measure(workload, each, threadCount),
                            BinaryOperator.minBy(Comparator.comparingDouble(Measurer.Cost::nanos))));
        }
        return costs;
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
        Map<Validator, Measurer.Cost> one = measure(measurer, workload, 1);
        Map<Validator, Measurer.Cost> two = measure(measurer, workload, 2);
        List<String> cells = new ArrayList<>(List.of(workload.name()));
        columns().forEach(validator -> {
            Measurer.Cost alone = one.get(validator);
            Measurer.Cost paired = two.get(validator);
            cells.add(alone == null || paired == null ? "-" : Markdown.number(2 * alone.nanos() / paired.nanos()));
        });
        Markdown.row(cells);
    }
}
