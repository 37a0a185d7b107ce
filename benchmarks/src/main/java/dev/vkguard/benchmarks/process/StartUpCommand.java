package dev.vkguard.benchmarks.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.math.Quantiles;
import dev.vkguard.api.Driver;
import dev.vkguard.benchmarks.Jvm;
import dev.vkguard.benchmarks.Markdown;
import dev.vkguard.benchmarks.rig.Rig;
import dev.vkguard.benchmarks.rig.StackVersions;
import dev.vkguard.benchmarks.rig.Validator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lwjgl.vulkan.VK;
import picocli.CommandLine;

/** Prints how much longer a program takes to open a device under vkguard, beside the time of a JVM that only loads LWJGL. */
@CommandLine.Command(name = "start-up", description = "The time that vkguard adds to a program that creates a device.")
public final class StartUpCommand implements Callable<Integer> {
    private static final int ROUNDS = 9;

    @CommandLine.Mixin
    private Jvm jvm = new Jvm();

    /** The measured program. Its argument is a validator, or missing to only load LWJGL. */
    public static final class Program {
        private Program() {}

        public static void main(String[] arguments) {
            if (arguments.length == 0) {
                requireNonNull(VK.getFunctionProvider());
            } else {
                new Rig(Validator.valueOf(arguments[0]), Driver.SYSTEM).close();
            }
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.println(StackVersions.describe(true));
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put("a JVM that loads LWJGL", jvm.command(List.of(), Program.class));
        commands.put("a device, bare", jvm.command(List.of(), Program.class, "BARE"));
        commands.put("a device, install()", jvm.command(List.of(), Program.class, "VKGUARD_HAZARDS"));
        commands.put("a device, agent", jvm.command(List.of("-javaagent:" + jvm.vkguardJar()), Program.class, "BARE"));
        commands.put("a device, Khronos", jvm.command(List.of(), Program.class, "KHRONOS"));
        ListMultimap<String, Long> times = ArrayListMultimap.create();
        // They take turns, so that a busy spell of the machine falls on all of them.
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                times.put(command.getKey(), time(command.getValue()));
            }
        }
        List<String> names = List.copyOf(commands.keySet());
        double[] medians = names.stream()
                .mapToDouble(name -> Quantiles.median().compute(times.get(name)))
                .toArray();
        Markdown.header(List.of("Process", "Time", "Added, in JVMs that load LWJGL"));
        for (int i = 0; i < medians.length; i++) {
            Markdown.row(List.of(
                    names.get(i),
                    Markdown.time(medians[i]),
                    i < 2 ? "" : Markdown.number((medians[i] - medians[1]) / medians[0])));
        }
        return 0;
    }

    private static long time(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command + " failed:\n" + output);
        }
        return System.nanoTime() - start;
    }
}
