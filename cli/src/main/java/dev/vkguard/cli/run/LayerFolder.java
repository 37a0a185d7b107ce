package dev.vkguard.cli.run;

import static java.util.Objects.requireNonNull;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.vkguard.api.Driver;
import dev.vkguard.layer.loader.RunStatus;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A temporary folder in which the Vulkan loader finds the layer, so that the jar works wherever it is copied. */
final class LayerFolder implements AutoCloseable {
    private static final String SHIM = "libVkLayer_vkguard.so";
    private static final String MANIFEST = "VkLayer_vkguard.json";
    private static final String DRIVER_MANIFEST = "emulator_icd.json";

    /** What the loader takes {@code XDG_DATA_DIRS} to be when it is not set. */
    private static final String DEFAULT_DATA_FOLDERS = "/usr/local/share:/usr/share";

    private final Path root;
    private final Path layers;
    private final Path status;

    LayerFolder() throws IOException {
        String shim = System.getProperty("os.arch") + "/" + SHIM;
        if (!System.getProperty("os.name").equals("Linux")) {
            throw new IllegalArgumentException(
                    "run works only on Linux; for a Java program, use -javaagent:vkguard.jar");
        }
        if (LayerFolder.class.getResource(shim) == null) {
            throw new IllegalArgumentException(
                    "run needs the layer's C shim, and this jar has none for " + System.getProperty("os.arch")
                            + "; install a C compiler (on Debian, gcc and libc6-dev), delete the jar and build it again");
        }
        root = Files.createTempDirectory("vkguard-run").toAbsolutePath();
        layers = Files.createDirectories(root.resolve("vulkan/implicit_layer.d"));
        status = Files.createFile(root.resolve("status"));
        extract(shim, layers.resolve(SHIM));
        extract(MANIFEST, layers.resolve(MANIFEST));
        extract(DRIVER_MANIFEST, root.resolve(DRIVER_MANIFEST));
    }

    private static void extract(String resource, Path file) throws IOException {
        try (InputStream bytes = requireNonNull(LayerFolder.class.getResourceAsStream(resource), resource)) {
            Files.copy(bytes, file);
        }
    }

    RunStatus status() {
        return new RunStatus(status);
    }

    /**
     * Switches the layer on in a process's variables. As an implicit layer it comes before the program's own layers. It
     * also spares the program the warning that the loader sends to debug messengers for {@code VK_INSTANCE_LAYERS}.
     */
    void enableIn(Map<String, String> variables, Driver driver) {
        // This works with every loader, unless the variable below takes its place.
        prepend(variables, "XDG_DATA_DIRS", root.toString(), DEFAULT_DATA_FOLDERS);
        if (variables.containsKey("VK_IMPLICIT_LAYER_PATH")) {
            prepend(variables, "VK_IMPLICIT_LAYER_PATH", layers.toString(), "");
        }
        if (driver == Driver.EMULATOR) {
            variables.put("VK_DRIVER_FILES", root.resolve(DRIVER_MANIFEST).toString());
            variables.put("VK_ICD_FILENAMES", root.resolve(DRIVER_MANIFEST).toString());
        }
        variables.put("VK_VKGUARD_JAR", jar().toString());
        variables.put("VK_VKGUARD_JAVA_HOME", System.getProperty("java.home"));
        variables.put(RunStatus.VARIABLE, status.toString());
    }

    private static void prepend(Map<String, String> variables, String name, String first, String unset) {
        String rest = variables.getOrDefault(name, "").isEmpty() ? unset : variables.get(name);
        variables.put(name, first + ("".equals(rest) ? "" : ":" + rest));
    }

    private static Path jar() {
        return Path.of(URI.create(LayerFolder.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
    }

    @Override
    public synchronized void close() {
        try {
            MoreFiles.deleteRecursively(root, RecursiveDeleteOption.ALLOW_INSECURE);
        } catch (IOException gone) {
            // It was closed already, or stays behind among the temporary files.
        }
    }
}
