package dev.vkguard.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.capture.testing.Java;
import dev.vkguard.capture.testing.LargeCapture;
import dev.vkguard.capture.testing.Played;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shows that memory does not grow with a capture's length. {@code tools/bench-check} does the same with 2 GB. */
class StreamingTest {
    @TempDir
    Path folder;

    /** Plays a file, and prints the number of findings and of frames. */
    public static void main(String[] arguments) throws IOException {
        Played played = Played.of(Path.of(arguments[0]));
        System.out.println(played.ids().size() + " " + played.frames());
    }

    @Test
    void checksACaptureThatIsLargerThanTheHeap() throws IOException, InterruptedException {
        String file = folder.resolve("large.gfxr").toString();
        LargeCapture.main(new String[] {file, "70000000"});

        Process check = new ProcessBuilder(Java.command("-Xmx48m", StreamingTest.class.getName(), file))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();

        assertThat(new String(check.getInputStream().readAllBytes(), UTF_8).strip())
                .matches("0 \\d{4}");
        assertThat(check.waitFor()).isZero();
    }
}
