package dev.vkguard.core.settings;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Ids and patterns of ids, in which {@code *} stands for any text and {@code ?} for one character. */
public final class VuidPatterns {
    private final List<Pattern> patterns;

    private VuidPatterns(List<Pattern> patterns) {
        this.patterns = patterns;
    }

    /** Reads a list that is separated by commas, semicolons or spaces. */
    public static VuidPatterns parse(String text) {
        return new VuidPatterns(Stream.of(text.split("[,;\\s]+", -1))
                .filter(glob -> !glob.isEmpty())
                .map(glob ->
                        Pattern.quote(glob).replaceAll("\\*+", "\\\\E.*\\\\Q").replace("?", "\\E.\\Q"))
                .map(regex -> Pattern.compile(regex, Pattern.CASE_INSENSITIVE))
                .toList());
    }

    public boolean matches(String vuid) {
        return patterns.stream().anyMatch(pattern -> pattern.matcher(vuid).matches());
    }
}
