package dev.vkguard.core.testing;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from the machine. Without it the test is skipped, or fails when {@code CI=true}. */
public final class Needs {
    private Needs() {}

    /** The top folder of the checkout. */
    public static Path root() {
        return Path.of(System.getProperty("project.root", ".")).toAbsolutePath().normalize();
    }

    public static void that(boolean present, String what) {
        if (!present && "true".equals(System.getenv("CI"))) {
            throw new AssertionError("CI must have " + what);
        }
        Assumptions.assumeTrue(present, "this test needs " + what);
    }

    /** A file or folder in the shared material beside the checkout. */
    public static Path shared(String relative) {
        Path path = root().resolveSibling("shared").resolve(relative);
        that(Files.exists(path), "../shared/" + relative);
        return path;
    }

    public static void lavapipe() {
        that(hasManifest("icd.d", "lvp_icd"), "lavapipe (Debian package mesa-vulkan-drivers)");
    }

    public static void khronosLayer() {
        lavapipe();
        that(
                hasManifest("explicit_layer.d", "VkLayer_khronos_validation"),
                "the Khronos layer (Debian package vulkan-validationlayers)");
    }

    /** A program on the {@code PATH}. */
    public static void program(String name) {
        that(
                Splitter.on(File.pathSeparator)
                        .splitToStream(System.getenv("PATH"))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
                "the program " + name);
    }

    private static boolean hasManifest(String folder, String prefix) {
        String[] names = new File("/usr/share/vulkan", folder).list();
        return names != null && Stream.of(names).anyMatch(name -> name.startsWith(prefix));
    }
}
