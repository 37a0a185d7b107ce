package dev.vkguard.cli.process;

import static dev.vkguard.cli.process.Programs.NO_TRANSFER_DST;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Joiner;
import dev.vkguard.core.testing.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs small programs under the loader layer. */
class RunIT {
    @TempDir
    Path folder;

    @BeforeEach
    void needsTheLoaderAndTheShim() {
        Needs.lavapipe();
        Needs.program("cc");
    }

    private Launch run(Object... arguments) {
        return new Launch(folder, Launch.java(), "-jar", Launch.jar(), "run").with(arguments);
    }

    private Launch copier(Object... asked) {
        return run("--", Programs.copier()).with(asked);
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 25})
    void leavesAValidProgramAsItIs(int jdk) {
        Launch.Outcome outcome = new Launch(folder, Launch.java(jdk), "-jar", Launch.jar(), "run", Programs.copier())
                .with("instances", "threads", "atexit", "habits", "--help")
                .variable("LC_ALL", "C.UTF-8")
                .run()
                .exits(0);
        assertThat(outcome.out()).isEqualTo("copied 42\nlocale C, depth 1000\nwaited at exit 0\n");
        assertThat(outcome.err()).isEqualTo("vkguard: validation is on\nvkguard: 0 errors, 0 warnings\n");
    }

    @Test
    void exitsWithOneForErrorsOnAnyThreadEvenWithoutExitHandlers() {
        String[] fiveTimes = Collections.nCopies(5, NO_TRANSFER_DST).toArray(String[]::new);
        copier("bad-copy", "threads", "quick-exit").run().exits(1).finds(fiveTimes);
    }

    @Test
    void passesOnTheProgramsOwnFailure() {
        copier("bad-copy", "fail").run().exits(7).finds(NO_TRANSFER_DST);
    }

    @Test
    void letsAProgramCrashAsItWouldAlone() {
        copier("crash").run().exits(139);
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("hs_err"));
    }

    @Test
    void skipsACallWhenTheProgramsMessengerSaysSo() {
        assertThat(copier("bad-copy", "messenger").run().exits(1).out())
                .isEqualTo("copier heard " + NO_TRANSFER_DST + "\ncopied 0\n");
    }

    @Test
    void aborts() {
        assertThat(run("--on-error", "abort", "--", Programs.copier(), "bad-copy", "atexit")
                        .run()
                        .exits(134)
                        .out())
                .isEmpty();
    }

    @Test
    void givesTheLoaderTheEmulatorAsItsDriver() {
        Launch.Outcome outcome = run("--driver=emulator", "--", Programs.copier(), "name", "instances", "threads")
                .run()
                .exits(0)
                .finds();
        assertThat(outcome.out()).contains("vkguard", "copied 42").doesNotContain("llvmpipe");
    }

    @ParameterizedTest
    @ValueSource(strings = {"system", "emulator"})
    void leavesBreadcrumbsWithoutDisturbingTheProgram(String driver) {
        assertThat(run("--breadcrumbs", "--driver", driver, "--", Programs.copier(), "threads")
                        .run()
                        .exits(0)
                        .finds()
                        .out())
                .isEqualTo("copied 42\n");
    }

    @Test
    void saysWhereTheEmulatedDeviceWasLost() {
        run("--breadcrumbs", "--driver=emulator", "--lose-device-at=1", "--", Programs.copier())
                .run()
                .exits(99)
                .finds("VKGUARD-emulator-device-lost", "VKGUARD-device-lost");
    }

    @Test
    void keepsOneLogForAllProcessesWhereverTheyRun() throws IOException {
        Path log = Files.writeString(folder.resolve("log.json"), "an earlier run\n");
        run(
                        "--log=log.json",
                        "--format=json",
                        "--",
                        "sh",
                        "-c",
                        "\"$0\" bad-copy; cd /; \"$0\" bad-copy",
                        Programs.copier())
                .run()
                .exits(1);
        assertThat(Files.readAllLines(log)).hasSize(2).allMatch(line -> line.contains(NO_TRANSFER_DST));
    }

    @Test
    void recordsWhatCheckThenJudgesAlike() {
        run("--record", "calls.jsonl", "--", Programs.copier(), "bad-copy")
                .run()
                .exits(1);
        assertThat(new Launch(folder, Launch.java(), "-jar", Launch.jar(), "check", "calls.jsonl")
                        .run()
                        .exits(1)
                        .out())
                .contains(NO_TRANSFER_DST, "1 error");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "VK_LAYER_VKGUARD_validation:VK_LAYER_KHRONOS_validation",
                "VK_LAYER_KHRONOS_validation:VK_LAYER_VKGUARD_validation"
            })
    void stacksWithAnotherLayerWithoutRun(String layers) {
        Needs.khronosLayer();
        Launch.Outcome outcome = new Launch(folder, Programs.copier(), "bad-copy", "instances")
                .variable(
                        "VK_ADD_LAYER_PATH",
                        Joiner.on(File.pathSeparator)
                                .skipNulls()
                                .join(Launch.jar().getParent(), System.getenv("VK_ADD_LAYER_PATH")))
                .variable("VK_INSTANCE_LAYERS", layers)
                .run()
                .exits(0)
                .finds(NO_TRANSFER_DST);
        // That layer writes to standard output. It sees the program's mistake, and none in vkguard's own queries.
        assertThat(Pattern.compile("VUID-[\\w-]+")
                        .matcher(outcome.out())
                        .results()
                        .map(MatchResult::group)
                        .distinct())
                .containsExactly(NO_TRANSFER_DST);
    }

    @Test
    void joinsTheJvmOfAJavaProgram() throws IOException {
        Launch.Outcome outcome = run(
                        "--", Launch.java(), "-cp", Programs.classPath("Game", "3.3.3"), "com.example.Game", "bad-copy")
                .run()
                .exits(1)
                .finds(NO_TRANSFER_DST);
        assertThat(outcome.err()).contains(Programs.placeOf("bad-copy"), "vkguard: 1 error");
    }

    @Test
    void saysWhenNothingWasChecked() {
        assertThat(run("true").run().exits(0).err()).startsWith("vkguard: nothing was checked");
    }

    @Test
    void namesAProgramThatCannotBeRun() {
        assertThat(run("./absent").run().exits(2).err())
                .startsWith("vkguard: cannot run ./absent: ")
                .contains("No such file");
    }

    @Test
    void saysWhatIsMissingWithoutTheShim() throws IOException {
        Path jar = Files.copy(Launch.jar(), folder.resolve("vkguard.jar"));
        try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(jar)) {
            Files.delete(zip.getPath("dev/vkguard/cli/run", System.getProperty("os.arch"), "libVkLayer_vkguard.so"));
        }
        assertThat(new Launch(folder, Launch.java(), "-jar", jar, "run", "true")
                        .run()
                        .exits(2)
                        .err())
                .contains("install a C compiler");
    }
}
