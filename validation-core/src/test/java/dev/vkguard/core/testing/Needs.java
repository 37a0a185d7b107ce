package dev.vkguard.core.testing;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.base.Suppliers;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from the machine. Without it the test is skipped, or fails when {@code CI=true}. */
public final class Needs {
    private static final Supplier<InstalledStack> STACK = Suppliers.memoize(InstalledStack::find);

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
        that(
                STACK.get().hasLavapipe(26, 2, 3),
                "lavapipe 26.2.3 or newer, which .ci/run installs; the loader finds "
                        + (STACK.get().lavapipe() == 0 ? "none" : "an older one"));
    }

    /** One release, since the tests list the ways in which it differs from vkguard. */
    public static void khronosLayer() {
        lavapipe();
        Optional<String> layer = STACK.get().layer();
        that(
                layer.equals(Optional.of("341")),
                "the Khronos layer 1.4.341, which .ci/run installs; the loader finds "
                        + layer.map(patch -> "that of header version " + patch).orElse("none"));
    }

    /** A file such as {@code bin/vkcube}, of the installation whose layers {@code VK_ADD_LAYER_PATH} names. */
    public static Path inStack(String relative) {
        lavapipe();
        Optional<Path> file = Splitter.on(File.pathSeparator)
                .omitEmptyStrings()
                .splitToStream(Strings.nullToEmpty(System.getenv("VK_ADD_LAYER_PATH")))
                .map(layers ->
                        Path.of(layers, "../../..", relative).toAbsolutePath().normalize())
                .filter(Files::exists)
                .findFirst();
        that(file.isPresent(), relative + " from the Vulkan stack that .ci/run installs");
        return file.orElseThrow();
    }

    /** A program on the {@code PATH}. */
    public static void program(String name) {
        that(
                Splitter.on(File.pathSeparator)
                        .splitToStream(System.getenv("PATH"))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
                "the program " + name);
    }
}
