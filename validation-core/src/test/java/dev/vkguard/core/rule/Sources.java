package dev.vkguard.core.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.codegen.processor.DeclarationProcessor;
import dev.vkguard.core.registry.Table;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A module of rules that is compiled in a test, against a registry with VUIDs of the test's choice. */
final class Sources {
    private static final String PACKAGE = "sample";
    private static final String HEADER = """
            package sample;
            import dev.vkguard.core.call.*;
            import dev.vkguard.core.check.*;
            import dev.vkguard.core.object.*;
            import dev.vkguard.core.rule.*;
            import dev.vkguard.core.view.*;
            """;

    private final Path folder;
    private final List<Path> files = new ArrayList<>();
    private final Map<String, List<String>> vuids = new TreeMap<>();

    Sources(Path folder) throws IOException {
        this.folder = folder;
        add("Anchor", "public final class Anchor {}");
    }

    /** Gives an owner statements with these ends, in place of its own. */
    void setVuids(String owner, List<String> tails) {
        vuids.put(owner, tails);
    }

    void add(String name, String source) throws IOException {
        files.add(Files.writeString(folder.resolve(name + ".java"), HEADER + source));
    }

    void addRules(String name, String methods) throws IOException {
        add(name, "/** Rules. */ @Example(wrong = \"a\", right = \"b\") final class " + name + " {" + methods + "}");
    }

    Path classes() {
        return folder.resolve("classes");
    }

    /** Compiles it all, and returns the errors. */
    List<String> compile() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            List<String> options = List.of(
                    "-d",
                    Files.createDirectories(classes()).toString(),
                    "-Avkguard.registry=" + writeRegistry(),
                    "-Avkguard.index=" + PACKAGE);
            JavaCompiler.CompilationTask task = compiler.getTask(
                    null, manager, diagnostics, options, null, manager.getJavaFileObjectsFromPaths(files));
            task.setProcessors(List.of(new DeclarationProcessor()));
            task.call();
        }
        return diagnostics.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .map(each -> each.getMessage(Locale.ROOT))
                .toList();
    }

    private Path writeRegistry() throws IOException {
        Path registry = Files.createDirectories(folder.resolve("registry"));
        for (String name : List.of("commands", "structs", "scalars", "vuids")) {
            Table table = Table.named(name);
            Map<String, String> rows = new TreeMap<>();
            table.names().forEach(row -> rows.put(row, String.join("\t", table.cells(row))));
            if (name.equals("vuids")) {
                vuids.forEach((owner, tails) -> rows.put(owner, "\t" + String.join("\t", tails)));
            }
            Files.write(
                    registry.resolve(name + ".tsv"),
                    rows.entrySet().stream()
                            .map(row -> row.getKey() + "\t" + row.getValue())
                            .toList());
        }
        return registry;
    }

    /** Compiles it all, which must succeed, and loads it. */
    RuleBook book() throws IOException, ClassNotFoundException {
        assertThat(compile()).isEmpty();
        ClassLoader loader = new URLClassLoader(new URL[] {classes().toUri().toURL()}, Sources.class.getClassLoader());
        return RuleBook.of(loader.loadClass(PACKAGE + ".Anchor"));
    }
}
