package dev.vkguard.core.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/**
 * Ids and patterns of ids, in which {@code *} stands for any text and {@code ?} for one character. A number, in decimal or
 * hexadecimal, stands for the id that has it as its {@code messageIdNumber}.
 */
public final class VuidPatterns {
    private final List<Pattern> patterns = new ArrayList<>();
    private final Set<Integer> numbers = new HashSet<>();

    private VuidPatterns() {}

    /** Reads a list that is separated by commas, semicolons or spaces. */
    public static VuidPatterns parse(String text) {
        VuidPatterns parsed = new VuidPatterns();
        for (StringTokenizer items = new StringTokenizer(text, ",; \t\r\n"); items.hasMoreTokens(); ) {
            parsed.add(items.nextToken());
        }
        return parsed;
    }

    private void add(String item) {
        if (item.matches("0[xX]\\p{XDigit}{1,8}")) {
            numbers.add(Integer.parseUnsignedInt(item.substring(2), 16));
        } else if (item.matches("-?\\d{1,10}")) {
            numbers.add((int) Long.parseLong(item));
        } else {
            String regex =
                    Pattern.quote(item).replaceAll("\\*+", "\\\\E.*\\\\Q").replace("?", "\\E.\\Q");
            patterns.add(Pattern.compile(regex, Pattern.CASE_INSENSITIVE));
        }
    }

    public boolean matches(String vuid) {
        for (Pattern pattern : patterns) {
            if (pattern.matcher(vuid).matches()) {
                return true;
            }
        }
        return !numbers.isEmpty() && numbers.contains(MessageIds.of(vuid));
    }
}
