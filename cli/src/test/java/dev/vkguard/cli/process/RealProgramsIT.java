package dev.vkguard.cli.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import dev.vkguard.core.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Vulkan programs give the same output under {@code run} as without it, and no false alarm. */
class RealProgramsIT {
    /** zink destroys its device with objects alive, and sets blend state for no attachments. */
    private static final String ZINKS_OWN_ERRORS =
            "VUID-vkDestroyDevice-device-05137|VUID-vkCmdSetColor(BlendEquation|BlendEnable|WriteMask)EXT-attachmentCount-arraylength";

    @TempDir
    Path folder;

    private Launch run(String... program) {
        Needs.lavapipe();
        Needs.program("cc");

        return new Launch(folder, Launch.java(), "-jar", Launch.jar(), "run", "--")
                .with((Object[]) program)
                .variable("VKGUARD_RECORD", "calls.jsonl");
    }

    /** Finding nothing proves something only if the calls came by. */
    @AfterEach
    void theLayerSawTheWork() throws IOException {
        Path calls = folder.resolve("calls.jsonl");
        if (Files.exists(calls)) {
            assertThat(Pattern.compile("\"(vkQueueSubmit|vkCopyMemoryToImage)")
                            .matcher(Files.readString(calls))
                            .find())
                    .as("a submit or a host copy was recorded")
                    .isTrue();
        }
    }

    /** With {@code --validate} it asks for the Khronos layer, and fails on any message of that layer or the loader. */
    @Test
    void vkcubeBesideTheKhronosLayer() {
        Needs.khronosLayer();
        vkcube("--validate").exits(0).finds();
    }

    /** To stage its texture, it makes a preinitialized image with optimal tiling, which the spec forbids. */
    @Test
    void vkcubeWithAStagedTexture() {
        vkcube("--use_staging").exits(1).finds("VUID-VkImageCreateInfo-initialLayout-12478");
    }

    private Launch.Outcome vkcube(String option) {
        String[] program = {Needs.inStack("bin/vkcube").toString(), "--c", "30", option};
        // The loader would warn of a second Khronos layer in the system's folders.
        Path layers = Needs.inStack("share/vulkan/explicit_layer.d");
        Launch.Outcome alone = new Launch(folder, (Object[]) program)
                .variable("VK_LAYER_PATH", layers)
                .onDisplay()
                .run()
                .exits(0);
        Launch.Outcome checked =
                run(program).variable("VK_LAYER_PATH", layers).onDisplay().run();
        assertThat(checked.out()).isEqualTo(alone.out());
        return checked;
    }

    @Test
    void ffmpegUploadsAndDownloadsTheSameFrames() {
        String[] program = ObjectArrays.concat(
                Needs.inStack("bin/ffmpeg").toString(),
                ("-v error -init_hw_device vulkan=gpu -filter_hw_device gpu -f lavfi -i testsrc=size=96x64:rate=5:duration=1"
                                + " -vf format=rgba,hwupload,hwdownload,format=rgba -f framemd5 -")
                        .split(" ", -1));
        Launch.Outcome checked = run(program).run().exits(0).finds();
        assertThat(checked.out())
                .isEqualTo(new Launch(folder, (Object[]) program).run().exits(0).out());
    }

    /** It enables VK_EXT_debug_marker without VK_EXT_debug_report, which that needs. */
    @Test
    void vkd3dGears() {
        Needs.program("vkd3d-gears");
        endless("vkd3d-gears").run().exits(124).finds("VUID-vkCreateDevice-ppEnabledExtensionNames-01387");
    }

    @Test
    void glxgearsOverZink() {
        Needs.program("glxgears");
        // OpenGL would load the system's XCB libraries first, and those lack functions that lavapipe calls.
        Launch.Outcome checked = endless("glxgears")
                .variable(
                        "LD_PRELOAD",
                        Needs.inStack("lib/libxcb-dri3.so.0") + ":" + Needs.inStack("lib/libxcb-present.so.0"))
                .variable("MESA_LOADER_DRIVER_OVERRIDE", "zink")
                .variable("LIBGL_ALWAYS_SOFTWARE", "true")
                .variable("GALLIUM_DRIVER", "zink")
                .run()
                .exits(124);
        assertThat(checked.findings()).as(checked.err()).allMatch(vuid -> vuid.matches(ZINKS_OWN_ERRORS));
    }

    /** Stops a program that never ends, once the recording shows that it has submitted ten times. */
    private Launch endless(String program) {
        String script = """
                "$0" & program=$!
                until [ "$(cat calls.jsonl 2>/dev/null | grep -c '"vkQueueSubmit')" -ge 10 ]; do
                    kill -0 $program || exit 3
                    sleep 0.2
                done
                kill $program; wait $program; exit 124
                """;
        return run("sh", "-c", script, program).onDisplay();
    }
}
