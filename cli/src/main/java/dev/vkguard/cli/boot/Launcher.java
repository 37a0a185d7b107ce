package dev.vkguard.cli.boot;

import java.io.IOException;
import java.net.URISyntaxException;

/** {@code java -jar vkguard.jar}. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) throws ReflectiveOperationException, IOException, URISyntaxException {
        ClassLoader loader = new PrivateLoader();
        Thread.currentThread().setContextClassLoader(loader);
        loader.loadClass("dev.vkguard.cli.Main")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);
    }
}
