package dev.vkguard.core.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads JSON into maps, lists, strings, numbers, booleans and null, and works on such trees. */
public final class JsonValues {
    private JsonValues() {}

    /** The members of the object whose start is the parser's present token. */
    public static Map<String, @Nullable Object> object(JsonParser json) throws IOException {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (String key; (key = json.nextFieldName()) != null; ) {
            json.nextToken();
            members.put(key, value(json));
        }
        return members;
    }

    /** The value that starts at the parser's present token. */
    public static @Nullable Object value(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> object(json);
            case START_ARRAY -> {
                List<@Nullable Object> elements = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    elements.add(value(json));
                }
                yield elements;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NULL -> null;
            default -> json.getText();
        };
    }

    /** A copy of a value that must be an object. An absent one is empty. */
    public static Map<String, Object> object(@Nullable Object value, String what) {
        Map<String, Object> members = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, member) -> members.put(String.valueOf(name), member));
        } else if (value != null) {
            throw new IllegalArgumentException(what + " must be a JSON object");
        }
        return members;
    }

    /** A value that must be an array. An absent one is empty. */
    public static List<?> array(@Nullable Object value, String what) {
        if (value != null && !(value instanceof List<?>)) {
            throw new IllegalArgumentException(what + " must be a JSON array");
        }
        return value == null ? List.of() : (List<?>) value;
    }

    /** Joins two objects at every depth. Where both have a plain value or an array, the later one holds. */
    public static Object overlay(Object earlier, Object later) {
        if (!(earlier instanceof Map<?, ?> && later instanceof Map<?, ?>)) {
            return later;
        }
        Map<String, Object> joined = object(earlier, "");
        object(later, "").forEach((name, value) -> joined.merge(name, value, JsonValues::overlay));
        return joined;
    }
}
