package dev.vkguard.core.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import dev.vkguard.core.text.JsonValues;
import java.io.File;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The spec's own sentences, from the {@code validusage.json} that a Vulkan SDK or a Linux package has installed. */
public final class SpecText {
    /** A sentence, with the version of the spec that it is from. That may be older than vkguard's. */
    public record Quote(String version, String text) {}

    private static final String FILE = "vulkan/registry/validusage.json";
    private static final long MAX_BYTES = 64L << 20;
    private static final Pattern TAG = Pattern.compile("<[^>]*>");
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,5})|([a-z]+));");
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", " ");
    private static final Supplier<SpecText> INSTALLED = Suppliers.memoize(() -> find(System.getenv()));

    private final Optional<Path> file;
    private final Map<String, Optional<Quote>> quotes = new HashMap<>();

    /** The file's bytes as Latin-1. Searching them is many times quicker than parsing them. */
    private SoftReference<String> content = new SoftReference<>(null);

    private SpecText(Optional<Path> file) {
        this.file = file;
    }

    /** The file on this machine. Without one, it quotes nothing. */
    public static SpecText installed() {
        return INSTALLED.get();
    }

    static SpecText find(Map<String, String> variables) {
        Stream<String> sdk = Stream.ofNullable(variables.get("VULKAN_SDK")).map(root -> root + "/share");
        Stream<String> system = Splitter.on(File.pathSeparator)
                .omitEmptyStrings()
                .splitToStream(variables.getOrDefault("XDG_DATA_DIRS", ""));
        return new SpecText(Streams.concat(sdk, system, Stream.of("/usr/local/share", "/usr/share"))
                .map(folder -> new File(folder, FILE))
                .filter(candidate -> candidate.isFile() && candidate.length() <= MAX_BYTES)
                .map(File::toPath)
                .findFirst());
    }

    public synchronized Optional<Quote> quote(String vuid) {
        return file.isEmpty() || !vuid.startsWith("VUID-")
                ? Optional.empty()
                : quotes.computeIfAbsent(vuid, this::search);
    }

    private Optional<Quote> search(String vuid) {
        try {
            String text = content.get();
            if (text == null) {
                text = Files.readString(file.orElseThrow(), StandardCharsets.ISO_8859_1);
                content = new SoftReference<>(text);
            }
            if (objectAround(text, vuid).get("text") instanceof String html
                    && objectAround(text, "api version").get("api version") instanceof String version) {
                return Optional.of(new Quote(version, plain(html)));
            }
            return Optional.empty();
        } catch (IOException e) {
            // The quote is an extra, and a finding is whole without it.
            return Optional.empty();
        }
    }

    /** The object in which a string is first used. */
    private static Map<String, @Nullable Object> objectAround(String text, String string) throws IOException {
        int at = text.indexOf('"' + string + '"');
        int start = at < 0 ? -1 : text.lastIndexOf('{', at);
        if (start < 0) {
            return new HashMap<>();
        }
        int longestEntry = 1 << 16;
        String entry = text.substring(start, Math.min(text.length(), start + longestEntry));
        try (JsonParser json = new JsonFactory().createParser(entry.getBytes(StandardCharsets.ISO_8859_1))) {
            json.nextToken();
            return JsonValues.object(json);
        }
    }

    private static String plain(String html) {
        String text = ENTITY.matcher(TAG.matcher(html).replaceAll(""))
                .replaceAll(entity -> Matcher.quoteReplacement(
                        entity.group(1) != null
                                ? Character.toString(Integer.parseInt(entity.group(1)))
                                : ENTITIES.getOrDefault(entity.group(2), entity.group())));
        return CharMatcher.whitespace().trimAndCollapseFrom(text, ' ');
    }
}
