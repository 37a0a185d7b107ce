package dev.vkguard.benchmarks;

import dev.vkguard.benchmarks.calls.CallsCommand;
import dev.vkguard.benchmarks.process.LongRunCommand;
import dev.vkguard.benchmarks.process.StartUpCommand;
import dev.vkguard.benchmarks.rig.StackVersions;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code java -jar benchmarks/target/benchmarks.jar}. */
@CommandLine.Command(
        name = "benchmarks",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        description = "Measures vkguard on lavapipe, beside the bare driver and the Khronos layer.",
        subcommands = {CallsCommand.class, StartUpCommand.class, LongRunCommand.class})
public final class Main {
    @CommandLine.Command(name = "jmh", description = "JMH's own command line. Put its options after --.")
    void jmh(@CommandLine.Parameters(paramLabel = "ARGUMENT") String @Nullable [] arguments) throws IOException {
        org.openjdk.jmh.Main.main(arguments == null ? new String[0] : arguments);
    }

    @CommandLine.Command(
            name = "stack",
            description = "The releases of the driver and the Khronos layer that get loaded.")
    void stack() {
        System.out.println(StackVersions.describe(true));
    }

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }
}
