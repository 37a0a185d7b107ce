package dev.vkguard.core.profile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON, with the comments and trailing commas that profiles hold, into maps and lists. */
final class JsonTree {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private static final Pattern NUMBER = Pattern.compile("0|-?[1-9]\\d{0,19}(\\.\\d{1,20})?");

    private JsonTree() {}

    /** Reads a document that is one object. A member whose value is {@code null} is left out. */
    static Map<String, Object> read(InputStream in) throws IOException {
        try (JsonParser parser = JSON.createParser(in)) {
            if (parser.nextToken() == null) {
                throw new IllegalArgumentException("it is empty");
            }
            Map<String, Object> root = object(value(parser), "the document");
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

    private static Object value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> members(parser);
            case START_ARRAY -> elements(parser);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> numberOrText(parser.getText());
        };
    }

    /** Exporters quote the numbers that JavaScript cannot hold. One that is meant as text prints as it was written. */
    private static Object numberOrText(String text) {
        return NUMBER.matcher(text).matches() ? new BigDecimal(text) : text;
    }

    private static Map<String, Object> members(JsonParser parser) throws IOException {
        Map<String, Object> members = new LinkedHashMap<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                members.put(name, value(parser));
            }
        }
        return members;
    }

    private static List<Object> elements(JsonParser parser) throws IOException {
        List<Object> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            elements.add(value(parser));
        }
        return elements;
    }

    /** A copy of a value that must be an object. An absent one is empty. */
    static Map<String, Object> object(@Nullable Object value, String what) {
        Map<String, Object> members = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, member) -> members.put(String.valueOf(name), member));
        } else if (value != null) {
            throw new IllegalArgumentException(what + " must be a JSON object");
        }
        return members;
    }

    /** A value that must be an array. An absent one is empty. */
    static List<?> array(@Nullable Object value, String what) {
        if (value != null && !(value instanceof List<?>)) {
            throw new IllegalArgumentException(what + " must be a JSON array");
        }
        return value == null ? List.of() : (List<?>) value;
    }

    /** Joins two objects at every depth. Where both have a plain value or an array, the later one holds. */
    static Object overlay(Object earlier, Object later) {
        if (!(earlier instanceof Map<?, ?> && later instanceof Map<?, ?>)) {
            return later;
        }
        Map<String, Object> joined = object(earlier, "");
        object(later, "").forEach((name, value) -> joined.merge(name, value, JsonTree::overlay));
        return joined;
    }
}
