package dev.vkguard.benchmarks;

import com.google.common.collect.ImmutableList;
import dev.vkguard.benchmarks.rig.Validator;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** Which JVM measured processes run in, and where vkguard's jar is. */
public final class Jvm {
    @CommandLine.Option(
            names = "--jdk",
            paramLabel = "FOLDER",
            description = "The JDK to measure on. By default, the one that runs this.")
    private Path home = Path.of(System.getProperty("java.home"));

    public String java() {
        return home.resolve("bin/java").toString();
    }

    private static Path ownJar() {
        return Path.of(URI.create(
                Jvm.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    public String vkguardJar() {
        return ownJar().resolveSibling("../../cli/target/vkguard.jar")
                .normalize()
                .toString();
    }

    /** Where the output of the latest measured JVM goes. */
    public String log() {
        return ownJar().resolveSibling("jmh.log").toString();
    }

    /** What follows {@code java} to start a JVM under a validator. For the loader layer that is a second JVM, below {@code vkguard run}. */
    public List<String> arguments(Validator validator) {
        List<String> arguments = new ArrayList<>();
        if (validator.isLoaderLayer()) {
            // Without the status file, the bad call that proves the layer does not make the run fail.
            arguments.addAll(List.of(
                    "-jar",
                    vkguardJar(),
                    "run",
                    "--hazards=" + validator.findsHazards(),
                    "--log=/dev/null",
                    "--",
                    "env",
                    "-u",
                    "VK_VKGUARD_STATUS",
                    java()));
        }
        arguments.addAll(
                List.of("--enable-native-access=ALL-UNNAMED", "--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED"));
        return arguments;
    }

    /** The command that runs a main class of the benchmarks. */
    public List<String> command(List<String> options, Class<?> main, String... arguments) {
        return ImmutableList.<String>builder()
                .add(java())
                .addAll(arguments(Validator.BARE))
                .addAll(options)
                .add("-cp", ownJar().toString(), main.getName())
                .add(arguments)
                .build();
    }
}
