package dev.vkguard.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.testing.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process that a test starts in a folder of its own. */
final class Launch {
    private static final int SECONDS = 180;

    /** What a process left behind. */
    record Outcome(int status, String out, String err) {
        /** The ids of the findings in text, whatever their severity. */
        List<String> findings() {
            return Pattern.compile("^(?:error|warning|info) (\\S+)$", Pattern.MULTILINE)
                    .matcher(err)
                    .results()
                    .map(match -> match.group(1))
                    .toList();
        }

        @CanIgnoreReturnValue
        Outcome exits(int expected) {
            assertThat(status).as("%s", this).isEqualTo(expected);
            return this;
        }

        /** Checks that the layer ran, and found exactly these. */
        @CanIgnoreReturnValue
        Outcome finds(String... vuids) {
            assertThat(err).contains("vkguard: validation is on");
            assertThat(findings()).as(err).containsExactly(vuids);
            return this;
        }
    }

    private final Path folder;
    private final ProcessBuilder builder;

    Launch(Path folder, Object... words) {
        this.folder = folder;
        builder = new ProcessBuilder(new ArrayList<>()).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("VKGUARD_"));
        with(words);
    }

    static Path jar() {
        return Needs.root().resolve("cli/target/vkguard.jar");
    }

    /** The {@code java} of a release: the one that runs the tests, or one in {@code /usr/lib/jvm}. */
    static Path java(int release) {
        if (release == Runtime.version().feature()) {
            return java();
        }
        File[] homes = new File("/usr/lib/jvm").listFiles((unused, name) -> name.contains("-" + release + "-"));
        Needs.that(homes != null && homes.length > 0, "JDK " + release + " in /usr/lib/jvm");
        return homes[0].toPath().resolve("bin/java");
    }

    static Path java() {
        return Path.of(System.getProperty("java.home"), "bin", "java");
    }

    /** Adds words to the command line. */
    @CanIgnoreReturnValue
    Launch with(Object... words) {
        Stream.of(words).map(Object::toString).forEach(builder.command()::add);
        return this;
    }

    @CanIgnoreReturnValue
    Launch variable(String name, Object value) {
        builder.environment().put(name, value.toString());
        return this;
    }

    /** Gives the process an X server of its own. */
    @CanIgnoreReturnValue
    Launch onDisplay() {
        Needs.program("xvfb-run");
        builder.command().addAll(0, List.of("xvfb-run", "--auto-servernum"));
        return this;
    }

    Outcome run() {
        try {
            Path out = Files.createTempFile(folder, "out", ".txt");
            Path err = Files.createTempFile(folder, "err", ".txt");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(SECONDS, TimeUnit.SECONDS)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                throw new AssertionError(builder.command() + " did not end: " + read(err));
            }
            return new Outcome(process.exitValue(), read(out), read(err));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(builder.command() + " could not be run", e);
        }
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
