package dev.vkguard.cli.boot;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.security.cert.Certificate;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads vkguard and its libraries from its jar, apart from the program's classes.
 *
 * <p>An agent's jar is on the program's class path. Libraries of plain Java are renamed in it. Those with native code
 * cannot be, so they lie in a folder where only this loader looks.
 */
final class PrivateLoader extends ClassLoader {
    private static final String HIDDEN = "META-INF/vkguard/";
    private static final int FIRST_VERSIONED_RELEASE = 9;

    static {
        registerAsParallelCapable();
    }

    private final URL location;
    private final ZipFile jar;
    private final ProtectionDomain domain;

    PrivateLoader() throws IOException, URISyntaxException {
        super("vkguard", getPlatformClassLoader());
        location = PrivateLoader.class.getProtectionDomain().getCodeSource().getLocation();
        jar = new ZipFile(new File(location.toURI()));
        domain = new ProtectionDomain(new CodeSource(location, (Certificate[]) null), null, this, null);
        String version = PrivateLoader.class.getPackage().getImplementationVersion();
        definePackage("dev.vkguard.cli", null, null, null, null, version, null, null);
    }

    /** Loads LWJGL's native library in a way that a program's own LWJGL neither changes nor notices. */
    void isolateLwjgl() throws ReflectiveOperationException {
        loadClass("dev.vkguard.layer.PrivateLwjgl").getMethod("load").invoke(null);
    }

    /** What to tell the user of a failure to start. These two kinds of exception carry a message for users. */
    static String explain(Throwable failure) {
        Throwable cause = failure instanceof InvocationTargetException ? failure.getCause() : failure;
        boolean explained = cause instanceof IllegalArgumentException || cause instanceof UncheckedIOException;
        return "vkguard: " + (explained && cause != null ? cause.getMessage() : "cannot start: " + cause);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("dev.vkguard.") && !name.startsWith("org.lwjgl.")) {
            return super.loadClass(name, resolve);
        }
        // Asking the parent first would cost an exception for each class.
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ZipEntry entry = entry(name.replace('.', '/').concat(".class"));
        if (entry == null) {
            throw new ClassNotFoundException(name);
        }
        try (InputStream in = jar.getInputStream(entry)) {
            byte[] bytes = in.readNBytes((int) entry.getSize());
            return defineClass(name, bytes, 0, bytes.length, domain);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private @Nullable ZipEntry entry(String path) {
        ZipEntry entry = jar.getEntry(path);
        for (int release = Runtime.version().feature();
                entry == null && release >= FIRST_VERSIONED_RELEASE;
                release--) {
            entry = jar.getEntry(HIDDEN + "META-INF/versions/" + release + "/" + path);
        }
        return entry != null ? entry : jar.getEntry(HIDDEN.concat(path));
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String path) {
        ZipEntry entry = entry(path);
        try {
            return entry == null ? super.getResourceAsStream(path) : jar.getInputStream(entry);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected @Nullable URL findResource(String path) {
        ZipEntry entry = entry(path);
        try {
            return entry == null
                    ? null
                    : URI.create("jar:" + location + "!/" + entry.getName()).toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected Enumeration<URL> findResources(String path) {
        URL found = findResource(path);
        return Collections.enumeration(found == null ? List.of() : List.of(found));
    }
}
