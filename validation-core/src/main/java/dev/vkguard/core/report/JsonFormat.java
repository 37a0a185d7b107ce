package dev.vkguard.core.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.vkguard.api.Finding;
import dev.vkguard.core.registry.Names;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A finding as one line of JSON. The keys are a promise to users, and are listed in {@code docs/findings.md}. */
public final class JsonFormat {
    /** Writes the fields of a JSON object. */
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    // ASCII output reads the same under every console encoding.
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private JsonFormat() {}

    public static String object(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static String format(Report report) {
        return object(json -> {
            json.writeStringField("vuid", report.vuid());
            json.writeStringField("severity", TextFormat.label(report.severity()));
            origin(json, report.origin());
            json.writeStringField("location", report.location());
            json.writeStringField("message", report.message());
            optional(json, "hint", report.hint());
            json.writeArrayFieldStart("objects");
            for (Finding.Handle object : report.objects()) {
                json.writeStartObject();
                json.writeStringField("type", object.type());
                json.writeStringField("handle", Names.hex(object.handle()));
                optional(json, "name", object.name());
                json.writeEndObject();
            }
            json.writeEndArray();
            Origin recorded = report.recordedBy();
            if (recorded != null) {
                json.writeObjectFieldStart("recordedBy");
                origin(json, recorded);
                json.writeEndObject();
            }
            Details details = report.details();
            if (details != null) {
                details.write(json);
            }
            optional(json, "link", report.link());
        });
    }

    private static void origin(JsonGenerator json, Origin origin) throws IOException {
        json.writeStringField("command", origin.command());
        optional(json, "file", Optional.ofNullable(origin.file()));
        if (origin.call() >= 0) {
            json.writeNumberField("call", origin.call());
        }
        if (origin.frame() > 0) {
            json.writeNumberField("frame", origin.frame());
        }
        site(json, origin.site());
    }

    /** Writes a {@code site} field, if there is a line of a program for it. */
    public static void site(JsonGenerator json, @Nullable StackTraceElement site) throws IOException {
        if (site != null) {
            json.writeObjectFieldStart("site");
            json.writeStringField("class", site.getClassName());
            json.writeStringField("method", site.getMethodName());
            optional(json, "file", Optional.ofNullable(site.getFileName()));
            json.writeNumberField("line", site.getLineNumber());
            json.writeEndObject();
        }
    }

    /** Writes a string field if there is a value for it. */
    public static void optional(JsonGenerator json, String key, Optional<String> value) throws IOException {
        if (value.isPresent()) {
            json.writeStringField(key, value.get());
        }
    }
}
