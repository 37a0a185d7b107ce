package dev.vkguard.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.escape.Escaper;
import com.google.common.hash.Hashing;
import com.google.common.net.PercentEscaper;
import dev.vkguard.api.Severity;
import dev.vkguard.cli.Main;
import dev.vkguard.core.report.Fingerprint;
import dev.vkguard.core.report.JsonFormat;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.TextFormat;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** A SARIF 2.1.0 log with one run. */
final class SarifReport implements ReportWriter {
    private static final Escaper PATH_SEGMENT = new PercentEscaper("-._~", false);

    private final JsonGenerator json;
    private final SortedMap<String, Optional<String>> links = new TreeMap<>();
    private final Map<String, String> failures = new LinkedHashMap<>();

    SarifReport(PrintWriter out) throws IOException {
        json = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build()
                .createGenerator(out)
                .useDefaultPrettyPrinter();
        json.writeStartObject();
        json.writeStringField(
                "$schema",
                "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json");
        json.writeStringField("version", "2.1.0");
        json.writeArrayFieldStart("runs");
        json.writeStartObject();
        json.writeArrayFieldStart("results");
    }

    @Override
    public void add(FileResult result) throws IOException {
        for (Report finding : result.findings()) {
            links.computeIfAbsent(finding.vuid(), vuid -> finding.link());
            element(unused -> result(result.file(), finding));
        }
        result.failure().ifPresent(cause -> failures.put(result.file(), cause));
    }

    private void result(String file, Report finding) throws IOException {
        json.writeStringField("ruleId", finding.vuid());
        json.writeStringField(
                "level", finding.severity() == Severity.INFO ? "note" : TextFormat.label(finding.severity()));
        message(TextFormat.sentence(finding)
                + finding.hint().map(hint -> "; hint: " + hint).orElse(""));
        locations(file, finding.command());
        String fingerprint = Hashing.sha256()
                .hashString(Fingerprint.of(finding).toString(), UTF_8)
                .toString();
        object("partialFingerprints", unused -> json.writeStringField("vkguard/v1", fingerprint));
        if (finding.origin().call() >= 0) {
            object("properties", unused -> {
                json.writeNumberField("call", finding.origin().call());
                json.writeNumberField("frame", finding.origin().frame());
            });
        }
    }

    /** In SARIF's plain text, braces make placeholders and {@code [text](target)} makes a link. */
    private void message(String text) throws IOException {
        String plain =
                TextFormat.printable(text).replace("{", "{{").replace("}", "}}").replace("](", "\\]\\(");
        object("message", unused -> json.writeStringField("text", plain));
    }

    private void locations(String file, String command) throws IOException {
        json.writeArrayFieldStart("locations");
        element(location -> {
            object(
                    "physicalLocation",
                    physical -> object("artifactLocation", artifact -> json.writeStringField("uri", uri(file))));
            if (!command.isEmpty()) {
                json.writeArrayFieldStart("logicalLocations");
                element(logical -> {
                    json.writeStringField("name", TextFormat.printable(command));
                    json.writeStringField("kind", "function");
                });
                json.writeEndArray();
            }
        });
        json.writeEndArray();
    }

    private static String uri(String file) {
        if (new File(file).isAbsolute()) {
            return "file://" + new File(file).toURI().toASCIIString().substring("file:".length());
        }
        return Splitter.on(CharMatcher.anyOf("/" + File.separator))
                .splitToStream(file)
                .map(PATH_SEGMENT::escape)
                .collect(joining("/"));
    }

    @Override
    public void finish(Totals totals) throws IOException {
        json.writeEndArray();
        object("tool", tool -> object("driver", driver -> driver()));
        json.writeArrayFieldStart("invocations");
        element(unused -> invocation(totals));
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private void driver() throws IOException {
        json.writeStringField("name", "vkguard");
        json.writeStringField("version", Main.version());
        json.writeArrayFieldStart("rules");
        for (Map.Entry<String, Optional<String>> rule : links.entrySet()) {
            element(unused -> {
                json.writeStringField("id", rule.getKey());
                JsonFormat.optional(json, "helpUri", rule.getValue());
            });
        }
        json.writeEndArray();
    }

    private void invocation(Totals totals) throws IOException {
        json.writeBooleanField("executionSuccessful", failures.isEmpty());
        json.writeArrayFieldStart("toolExecutionNotifications");
        for (Map.Entry<String, String> failure : failures.entrySet()) {
            element(unused -> {
                json.writeStringField("level", "error");
                message(failure.getKey() + ": " + failure.getValue());
                locations(failure.getKey(), "");
            });
        }
        for (String line : totals.summary().lines().toList()) {
            element(unused -> {
                json.writeStringField("level", "note");
                message(line.strip());
            });
        }
        json.writeEndArray();
    }

    private void object(String name, JsonFormat.Fields fields) throws IOException {
        json.writeFieldName(name);
        element(fields);
    }

    private void element(JsonFormat.Fields fields) throws IOException {
        json.writeStartObject();
        fields.write(json);
        json.writeEndObject();
    }
}
