package dev.vkguard.capture.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.vkguard.capture.play.DamageException;
import dev.vkguard.capture.play.Limits;
import dev.vkguard.core.text.JsonValues;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses the text of one entry. */
final class EntryParser {
    /** A struct in an array takes two levels of JSON, and the entry has a few of its own. */
    private static final int MAX_DEPTH = 2 * Limits.NESTING + 8;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(Limits.ENTRY_CHARS)
                    .build())
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** The old converter leaves the quotes off the enums of an array that is stored in place, and prints floats as C does. */
    private static final Pattern BARE_WORD =
            Pattern.compile("(?<=[\\[,:])(?:VK_\\w++|Unhandled \\w++|-?nan(?:\\(\\w++\\))?|-?inf)(?=[,\\]}])");

    private EntryParser() {}

    static Map<String, @Nullable Object> parse(String text) throws IOException {
        try {
            return parseStrictly(text);
        } catch (JsonParseException e) {
            String mended = BARE_WORD.matcher(text).replaceAll("\"$0\"");
            if (mended.equals(text)) {
                throw e;
            }
            return parseStrictly(mended);
        }
    }

    private static Map<String, @Nullable Object> parseStrictly(String text) throws IOException {
        try (JsonParser json = FACTORY.createParser(text)) {
            json.nextToken();
            try {
                return JsonValues.object(json);
            } catch (StreamConstraintsException e) {
                boolean tooDeep = json.getParsingContext().getNestingDepth() >= MAX_DEPTH;
                throw new DamageException(
                        tooDeep
                                ? "the depth of nested structs is above the limit of " + Limits.NESTING
                                : "a number or a key is too long");
            }
        }
    }
}
