package com.example;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs the game in a class loader of its own. The arguments are "asks-parent" or "alone", a class path, and the game's. */
public final class ModLoader {
    public static void main(String[] arguments) throws Exception {
        List<URL> jars = new ArrayList<>();
        for (String entry : arguments[1].split(File.pathSeparator)) {
            jars.add(new File(entry).toURI().toURL());
        }
        ClassLoader parent = arguments[0].equals("alone") ? null : ClassLoader.getSystemClassLoader();
        new URLClassLoader(jars.toArray(new URL[0]), parent)
                .loadClass("com.example.Game")
                .getMethod("main", String[].class)
                .invoke(null, (Object) Arrays.copyOfRange(arguments, 2, arguments.length));
    }
}
