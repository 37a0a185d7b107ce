package dev.vkguard.core.profile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.vkguard.core.text.JsonValues;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The JSON that profiles are written in, with comments, trailing commas and quoted numbers. */
final class ProfileJson {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private static final Pattern NUMBER = Pattern.compile("0|-?[1-9]\\d{0,19}(\\.\\d{1,20})?");

    private ProfileJson() {}

    /** Reads a document that is one object. A member whose value is {@code null} is left out. */
    static Map<String, Object> read(InputStream in) throws IOException {
        try (JsonParser parser = JSON.createParser(in)) {
            if (parser.nextToken() == null) {
                throw new IllegalArgumentException("it is empty");
            }
            Map<String, Object> root = JsonValues.object(plain(JsonValues.value(parser)), "the document");
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "more text follows the document");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new IllegalArgumentException("it is not valid JSON" + place + ": " + e.getOriginalMessage(), e);
        }
    }

    /** A value without the members that are null, and with its quoted numbers as numbers. */
    private static Object plain(@Nullable Object value) {
        if (value instanceof Map<?, ?> members) {
            Map<Object, Object> kept = new LinkedHashMap<>();
            members.forEach((name, member) -> {
                if (member != null) {
                    kept.put(name, plain(member));
                }
            });
            return kept;
        }
        if (value instanceof List<?> elements) {
            return elements.stream().map(ProfileJson::plain).toList();
        }
        return value instanceof Number || value instanceof Boolean ? value : numberOrText(String.valueOf(value));
    }

    /** Exporters quote the numbers that JavaScript cannot hold. One that is meant as text prints as it was written. */
    private static Object numberOrText(String text) {
        return NUMBER.matcher(text).matches() ? new BigDecimal(text) : text;
    }
}
