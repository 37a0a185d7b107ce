package dev.vkguard.cli.process;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.vkguard.core.testing.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Builds the programs in {@code src/test/resources/programs}, each once. */
final class Programs {
    static final String NO_TRANSFER_DST = "VUID-vkCmdCopyBuffer-dstBuffer-00120";

    private static final Path SOURCES = Needs.root().resolve("cli/src/test/resources/programs");
    private static final Path TARGET = Needs.root().resolve("cli/target");
    private static final Map<String, String> BUILT = new HashMap<>();

    private Programs() {}

    /** The class path of a Java program that is compiled against a version of LWJGL, or with "" against none. */
    static synchronized String classPath(String program, String lwjgl) {
        return BUILT.computeIfAbsent(program + lwjgl, name -> {
            Path classes = TARGET.resolve("programs").resolve(name);
            File[] jars = lwjgl.isEmpty()
                    ? new File[0]
                    : TARGET.resolve("lwjgl/" + lwjgl).toFile().listFiles();
            String path = Stream.concat(
                            Stream.of(classes.toFile()), Stream.of(jars).sorted())
                    .map(File::getPath)
                    .collect(joining(File.pathSeparator));
            String source = SOURCES.resolve(program + ".java").toString();
            assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                            .run(
                                    null,
                                    null,
                                    null,
                                    "--release",
                                    "17",
                                    "-nowarn",
                                    "-cp",
                                    path,
                                    "-d",
                                    classes.toString(),
                                    source))
                    .isZero();
            return path;
        });
    }

    /** Where a stack trace places the line of the game that ends in a comment. */
    static String placeOf(String comment) throws IOException {
        int index = Iterables.indexOf(
                Files.readAllLines(SOURCES.resolve("Game.java")), line -> line.endsWith("// " + comment));
        return "at com.example.Game.play(Game.java:" + (index + 1) + ")";
    }

    static synchronized String copier() {
        Needs.program("cc");
        Needs.that(
                Files.exists(Path.of("/usr/include/vulkan/vulkan.h")),
                "the Vulkan headers (Debian package libvulkan-dev)");
        return BUILT.computeIfAbsent("copier", name -> {
            Path program = TARGET.resolve(name);
            new Launch(TARGET, "cc", "-pthread", "-o", program, SOURCES.resolve("copier.c"), "-lvulkan")
                    .run()
                    .exits(0);
            return program.toString();
        });
    }
}
