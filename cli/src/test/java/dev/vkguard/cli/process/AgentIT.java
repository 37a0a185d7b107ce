package dev.vkguard.cli.process;

import static dev.vkguard.cli.process.Programs.NO_TRANSFER_DST;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.vkguard.core.testing.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs unchanged LWJGL programs with {@code -javaagent}. */
class AgentIT {
    private static final String EMULATOR = "=driver=emulator";

    /** Loading the system's Vulkan fails with this, as it does where none is installed. */
    private static final String NO_LOADER = "-Dorg.lwjgl.vulkan.libname=no-such-loader";

    @TempDir
    Path folder;

    private Launch agent(String arguments) {
        return new Launch(folder, Launch.java(), "-javaagent:" + Launch.jar() + arguments);
    }

    private static Launch game(Launch java, String lwjgl, Object... asked) {
        return java.with("-cp", Programs.classPath("Game", lwjgl), "com.example.Game")
                .with(asked);
    }

    @ParameterizedTest
    @CsvSource({
        "17, 3.3.1, create-with-provider",
        "17, 3.3.3, create",
        "17, 3.4.3, create-by-name",
        "25, 3.3.3, implicit",
        "25, 3.4.3, implicit"
    })
    void reportsABadCopyAndADestroyedBufferAndLivesOn(int jdk, String lwjgl, String loading) throws IOException {
        Needs.lavapipe();
        Launch java = new Launch(folder, Launch.java(jdk), "-javaagent:" + Launch.jar());
        Launch.Outcome outcome = game(java, lwjgl, loading, "bad-copy", "destroyed")
                .run()
                .exits(0)
                .finds(NO_TRANSFER_DST, "VUID-vkCmdCopyBuffer-dstBuffer-parameter");
        assertThat(outcome.out()).contains("copied 42", "done with LWJGL " + lwjgl.substring(2));
        assertThat(outcome.err())
                .contains(Programs.placeOf("bad-copy"), Programs.placeOf("destroyed"), "vkguard: 2 errors, 0 warnings");
    }

    @ParameterizedTest
    @CsvSource({"asks-parent, 3.3.3", "alone, 3.4.3"})
    void findsLwjglInAChildClassLoader(String parent, String lwjgl) {
        Launch.Outcome outcome = agent(EMULATOR)
                .with("-cp", Programs.classPath("ModLoader", ""), "com.example.ModLoader", parent)
                .with(Programs.classPath("Game", lwjgl), "bad-copy")
                .run()
                .exits(0)
                .finds(NO_TRANSFER_DST);
        assertThat(outcome.out()).contains("done with LWJGL " + lwjgl.substring(2));
    }

    @Test
    void findsLwjglOnTheModulePath() {
        String modules = Needs.root().resolve("cli/target/lwjgl/3.3.3").toString();
        String classes = Splitter.on(File.pathSeparator)
                .splitToList(Programs.classPath("Game", "3.3.3"))
                .get(0);
        agent(EMULATOR)
                .with("-p", modules, "--add-modules", "ALL-MODULE-PATH", "-cp", classes, "com.example.Game", "bad-copy")
                .run()
                .exits(0)
                .finds(NO_TRANSFER_DST);
    }

    @Test
    void runsOnTheEmulatorWithNoLoaderFromACopyOfTheJar() throws IOException {
        Path copy = Files.copy(
                Launch.jar(), Files.createDirectory(folder.resolve("my tools")).resolve("renamed.jar"));
        Launch java = new Launch(folder, Launch.java(), NO_LOADER, "-javaagent:" + copy + EMULATOR);
        // Minecraft's launcher sets this, and so both copies of LWJGL would unpack to one file.
        java.with("-Dorg.lwjgl.system.SharedLibraryExtractPath=" + folder);
        assertThat(game(java, "3.3.3").run().exits(0).finds().out()).contains("copied 42");
    }

    @Test
    void showsTheProgramNoLibrary() throws IOException {
        try (ZipFile jar = new ZipFile(Launch.jar().toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .allMatch(name -> name.matches("dev/vkguard/.*|META-INF/vkguard/.*|META-INF/[^/]*"))
                    .contains(
                            "META-INF/vkguard/linux/x64/org/lwjgl/liblwjgl.so",
                            "META-INF/vkguard/windows/x64/org/lwjgl/lwjgl.dll",
                            "META-INF/vkguard/macos/arm64/org/lwjgl/liblwjgl.dylib");
        }
    }

    @Test
    void findsNothingInAGlfwProgram() {
        Needs.lavapipe();
        Launch.Outcome outcome = window("").exits(0).finds();
        assertThat(outcome.out()).contains("presented 5 frames");
    }

    @Test
    void refusesAWindowOnTheEmulator() {
        Needs.lavapipe();
        window(EMULATOR).exits(1).finds("VKGUARD-emulator-no-window");
    }

    private Launch.Outcome window(String arguments) {
        return agent(arguments)
                .with("-cp", Programs.classPath("Window", "3.4.3"), "com.example.Window")
                .onDisplay()
                .run();
    }

    @Test
    void standsInForTheKhronosLayer() {
        Needs.lavapipe();
        Launch.Outcome outcome = game(agent(""), "3.4.3", "khronos", "bad-copy")
                .variable("VK_LAYER_PATH", folder)
                .run()
                .exits(0)
                .finds(NO_TRANSFER_DST);
        assertThat(outcome.err())
                .contains("VK_LAYER_KHRONOS_validation is not available, so vkguard validates in its place");
    }

    @Test
    void takesSettingsFromArgumentsOverPropertiesOverVariablesOverTheFile() throws IOException {
        Files.writeString(
                folder.resolve("vk_layer_settings.txt"),
                "\uFEFFkhronos_validation.log_filename = ignored.txt\r\nkhronos_validation.message_id_filter = *-parameter\r\n");
        game(
                        agent(EMULATOR).with("-Dvkguard.driver=system", "-Dvkguard.format=json", NO_LOADER),
                        "3.4.3",
                        "bad-copy",
                        "destroyed")
                .variable("VKGUARD_FORMAT", "text")
                .variable("VKGUARD_LOG", "found.json")
                .run()
                .exits(0)
                .finds();
        assertThat(Files.readAllLines(folder.resolve("found.json")))
                .singleElement()
                .asString()
                .startsWith("{\"vuid\":\"" + NO_TRANSFER_DST);
    }

    @Test
    void abortsBeforeTheCall() {
        Launch.Outcome outcome = game(agent(EMULATOR + ",on-error=abort"), "3.4.3", "bad-copy")
                .run()
                .exits(134)
                .finds(NO_TRANSFER_DST);
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void refusesAnUnknownSettingBeforeTheProgramStarts() {
        Launch.Outcome outcome = game(agent("=drivr=emulator"), "3.4.3").run().exits(2);
        assertThat(outcome.err())
                .startsWith("vkguard: the agent argument drivr names no vkguard setting; the valid names are driver,");
        assertThat(outcome.out()).isEmpty();
    }
}
