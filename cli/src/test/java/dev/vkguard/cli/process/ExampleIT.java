package dev.vkguard.cli.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.testing.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds {@code examples/junit} outside the checkout, against this build's jars as {@code mvn install} lays them out. */
class ExampleIT {
    private static final List<String> MODULES =
            List.of("bindings", "validation-core", "validation-rules", "emulator", "capture", "layer-shim");

    @TempDir
    Path folder;

    @Test
    void failsTheTestWithTheBadCopyAndPassesTheOthers() throws IOException {
        Needs.program("mvn");
        Path project = copy(Needs.root().resolve("examples/junit"), folder.resolve("project"));
        Launch.Outcome outcome = new Launch(
                        project, "mvn", "--batch-mode", "-Dmaven.repo.local=" + repository(), "test")
                .variable("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
                .run()
                .exits(1);
        assertThat(outcome.out())
                .contains("Tests run: 3, Failures: 1, Errors: 0", "CopyTest.copiesIntoAVertexBuffer")
                .contains("vkguard found 1 error:", Programs.NO_TRANSFER_DST)
                .containsPattern("at com.example.Gpu.copy\\(Gpu.java:\\d+\\)");
    }

    /** JUnit would warn of each link that it had to delete. */
    @AfterEach
    void removeLinks() throws IOException {
        try (Stream<Path> files = Files.walk(folder, 2)) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    private static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(each -> !each.startsWith(from.resolve("target")))
                    .toList()) {
                Files.copy(file, to.resolve(from.relativize(file).toString()));
            }
        }
        return to;
    }

    /** A local repository with vkguard from this build, and links to the user's for everything else. */
    private Path repository() throws IOException {
        Path repository = Files.createDirectory(folder.resolve("repository"));
        for (File group : new File(System.getProperty("local.repository")).listFiles()) {
            if (!group.getName().equals("dev")) {
                Files.createSymbolicLink(repository.resolve(group.getName()), group.toPath());
            }
        }
        install(repository, "vkguard-parent", Needs.root().resolve("pom.xml"));
        for (String module : MODULES) {
            Path source = Needs.root().resolve(module);
            install(repository, module, source.resolve("pom.xml"));
            install(repository, module, source.resolve("target/" + module + "-" + version() + ".jar"));
        }
        return repository;
    }

    private static void install(Path repository, String artifact, Path file) throws IOException {
        Path home = Files.createDirectories(repository.resolve("dev/vkguard/" + artifact + "/" + version()));
        Files.copy(file, home.resolve(artifact + "-" + version() + (file.endsWith("pom.xml") ? ".pom" : ".jar")));
    }

    private static String version() {
        return System.getProperty("project.version");
    }
}
