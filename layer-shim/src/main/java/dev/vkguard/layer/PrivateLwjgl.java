package dev.vkguard.layer;

import dev.vkguard.core.report.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Library;
import org.lwjgl.system.Platform;

/**
 * Starts vkguard's own copy of LWJGL beside a program's. Left to itself, LWJGL would follow the program's system
 * properties, overwrite the program's native library with another version, and add to the program's library path.
 */
public final class PrivateLwjgl {
    private PrivateLwjgl() {}

    /** Must run before any other class of this class loader's LWJGL is used. */
    public static void load() throws IOException, IllegalAccessException {
        for (java.lang.reflect.Field field : Configuration.class.getFields()) {
            if (field.get(null) instanceof Configuration<?> option) {
                option.set(null);
            }
        }
        Configuration.MEMORY_ALLOCATOR.set("system");
        Path library = extract();
        try {
            Configuration.LIBRARY_NAME.set(library.toString());
            Library.initialize();
        } catch (UnsatisfiedLinkError e) {
            throw new IllegalArgumentException(
                    "cannot load " + library + " (" + e.getMessage()
                            + "); set java.io.tmpdir to a folder that allows programs to run",
                    e);
        } finally {
            // Windows does not delete a library that is in use.
            if (!library.toFile().delete()) {
                library.toFile().deleteOnExit();
            }
        }
    }

    private static Path extract() throws IOException {
        String name = System.mapLibraryName("lwjgl");
        String platform = (Platform.get().getName() + "/" + Platform.getArchitecture()).toLowerCase(Locale.ROOT);
        try (InputStream bytes = Library.class.getResourceAsStream("/" + platform + "/org/lwjgl/" + name)) {
            if (bytes == null) {
                throw new IllegalArgumentException("this jar has no native library for " + platform);
            }
            // Files.createTempFile would spend tens of milliseconds on a secure name. Creating it anew is as safe.
            Path file = Path.of(
                            System.getProperty("java.io.tmpdir"),
                            "vkguard-" + Long.toHexString(new Random().nextLong()) + "-" + name)
                    .toAbsolutePath();
            try {
                Files.copy(bytes, file);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot write " + file + ": " + FileErrors.cause(e), e);
            }
            return file;
        }
    }
}
