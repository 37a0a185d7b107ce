package dev.vkguard.core.testing;

import dev.vkguard.core.report.Fingerprint;
import dev.vkguard.core.report.Report;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps a list of the messages that the tests of a module have drawn. */
public final class Messages {
    private static final Path FILE = Path.of("target", "messages.txt");
    private static final Set<String> NOTED = new HashSet<>();

    private Messages() {}

    /** Notes a finding as a baseline would hold it. The first note of a test run drops the list of the run before. */
    public static synchronized void note(Report report) {
        Fingerprint finding = Fingerprint.of(report);
        String line = String.join(
                "\t", finding.vuid(), finding.command(), finding.message().replace('\n', ' '));
        try {
            if (NOTED.isEmpty()) {
                Files.writeString(FILE, "");
            }
            if (NOTED.add(line)) {
                Files.writeString(FILE, line + "\n", StandardOpenOption.APPEND);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The messages of a module's latest test run. */
    public static List<String> of(String module) throws IOException {
        return Files.readAllLines(Needs.root().resolve(module).resolve(FILE)).stream()
                .map(line -> line.substring(line.lastIndexOf('\t') + 1))
                .toList();
    }
}
