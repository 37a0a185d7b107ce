package dev.vkguard.cli.boot;

import java.io.IOException;
import java.net.URISyntaxException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the loader layer's C shim calls. */
public final class ShimEntry {
    private static volatile @Nullable Runnable layer;

    private ShimEntry() {}

    /**
     * Starts the layer, and returns its function pointers, or null after saying why it cannot start.
     *
     * @param joined whether the JVM is the program's. If not, it never shuts down, and the shim calls {@link #finish}.
     */
    public static long @Nullable [] start(boolean joined) {
        try {
            PrivateLoader loader = new PrivateLoader();
            loader.isolateLwjgl();
            Object started = loader.loadClass("dev.vkguard.layer.loader.LoaderLayer")
                    .getConstructor()
                    .newInstance();
            layer = (Runnable) started;
            if (joined) {
                Runtime.getRuntime().addShutdownHook(new Thread(layer, "vkguard summary"));
            }
            return (long[]) ((Supplier<?>) started).get();
        } catch (ReflectiveOperationException | IOException | URISyntaxException e) {
            System.err.println(PrivateLoader.explain(e));
            return null;
        }
    }

    public static void finish() {
        Runnable started = layer;
        if (started != null) {
            started.run();
        }
    }
}
