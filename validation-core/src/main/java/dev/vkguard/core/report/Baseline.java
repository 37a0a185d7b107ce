package dev.vkguard.core.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.text.JsonValues;
import dev.vkguard.core.text.TextInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Findings that are known and accepted. The file has a JSON object for each, as {@code format=json} prints them, and
 * may start with one that gives the format's version.
 */
public final class Baseline {
    private static final Baseline EMPTY = new Baseline(Set.of());

    private static final String VERSION_KEY = "vkguard-baseline";
    private static final int VERSION = 1;

    private final Set<Fingerprint> accepted;
    private final Set<String> vuids = new HashSet<>();

    private Baseline(Set<Fingerprint> accepted) {
        this.accepted = accepted;
        for (Fingerprint finding : accepted) {
            vuids.add(finding.vuid());
        }
    }

    /**
     * The baseline that the settings name, or the empty one.
     *
     * @throws IllegalArgumentException with the file's name and the cause, if it cannot be used
     */
    public static Baseline of(Settings settings) {
        Optional<Path> file = settings.get(Setting.BASELINE);
        return file.isPresent() ? read(file.get()) : EMPTY;
    }

    private static Baseline read(Path file) {
        String problem = "cannot read the baseline " + file + ": ";
        try (JsonParser json = new JsonFactory().createParser(TextInput.read(file))) {
            Set<Fingerprint> accepted = new HashSet<>();
            for (JsonToken token; (token = json.nextToken()) != null; ) {
                if (token == JsonToken.START_OBJECT) {
                    fingerprint(json).ifPresent(accepted::add);
                } else if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
                    throw new JsonParseException(json, "this is not a finding");
                }
            }
            return new Baseline(accepted);
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr() + ": ";
            throw new IllegalArgumentException(
                    problem + place + e.getOriginalMessage() + "; `vkguard check --write-baseline FILE` writes one", e);
        } catch (IOException e) {
            throw new IllegalArgumentException(problem + FileErrors.cause(e), e);
        }
    }

    private static Optional<Fingerprint> fingerprint(JsonParser json) throws IOException {
        Map<String, @Nullable Object> entry = JsonValues.object(json);
        Object version = entry.get(VERSION_KEY);
        if (version != null) {
            if (!version.toString().equals(String.valueOf(VERSION))) {
                throw new JsonParseException(json, "it has version " + version + ", and this vkguard reads " + VERSION);
            }
            return Optional.empty();
        }
        if (entry.get("vuid") instanceof String vuid
                && entry.get("command") instanceof String command
                && entry.get("message") instanceof String message) {
            return Optional.of(Fingerprint.of(vuid, command, message));
        }
        throw new JsonParseException(json, "a finding needs \"vuid\", \"command\" and \"message\"");
    }

    /** The text of a file that accepts these findings. It is sorted, so that it changes little between runs. */
    public static String format(Collection<Fingerprint> findings) {
        Stream<String> lines = findings.stream()
                .map(finding -> JsonFormat.object(json -> {
                    json.writeStringField("vuid", finding.vuid());
                    json.writeStringField("command", finding.command());
                    json.writeStringField("message", finding.message());
                }))
                .distinct()
                .sorted();
        String header = JsonFormat.object(json -> json.writeNumberField(VERSION_KEY, VERSION));
        return Stream.concat(Stream.of(header), lines).collect(joining("\n", "", "\n"));
    }

    /** Whether a finding is accepted. It is only built if the baseline has its id. */
    boolean accepts(String vuid, Supplier<Report> finding) {
        return vuids.contains(vuid) && accepted.contains(Fingerprint.of(finding.get()));
    }
}
