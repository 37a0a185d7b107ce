package dev.vkguard.capture.json;

import static dev.vkguard.core.registry.Vk.VK_ERROR_UNKNOWN;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.vkguard.capture.play.CaptureWarning;
import dev.vkguard.capture.play.DamageException;
import dev.vkguard.capture.play.Playback;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.Base64;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** Reads a capture's JSON, in the old or the new form, one entry at a time. */
public final class JsonReader {
    private static final String NOT_A_CAPTURE = "it is neither a .gfxr capture nor the JSON of gfxrecon-convert";
    private static final Set<String> KINDS =
            Set.of("header", "vkFunc", "function", "meta", "annotation", "state", "frame", "method");

    /** How an entry starts, after any log lines. */
    private static final Pattern START = Pattern.compile(
            "(?:[\\s\\[]|gfxrecon][^\\n]*+)*+\\{\\s*+\"(?:header\"\\s*+:\\s*+\\{[^}]*\"(?:source-path|[a-z]+-version)\"|vkFunc\"|index\"\\s*+:\\s*+\\d++\\s*+,\\s*+\"(?:vkFunc|function|annotation|meta)\")");

    private static final Scalar LAYOUT = Registry.scalar("VkImageLayout");

    private final Entries entries;
    private final Playback playback;
    private final OldForm oldForm;
    private boolean recognized;

    private JsonReader(Reader in, Playback playback) {
        entries = new Entries(in);
        this.playback = playback;
        oldForm = new OldForm(playback);
    }

    /** Whether the start of a text is that of a capture. */
    public static boolean looksLikeOne(CharSequence start) {
        return START.matcher(start).lookingAt();
    }

    /** Plays a whole text. */
    public static void read(Reader in, Playback playback) throws IOException {
        JsonReader reader = new JsonReader(in, playback);
        try {
            reader.allEntries();
        } catch (DamageException e) {
            DamageException placed = e.in("line " + reader.entries.firstLine());
            throw reader.recognized ? placed.in("block " + playback.position()) : placed.in(NOT_A_CAPTURE);
        } catch (EOFException e) {
            if (!reader.recognized) {
                throw new DamageException("the file ends inside its first entry");
            }
            playback.warn(
                    CaptureWarning.CUT_OFF, "the file is cut off in its last entry; the ones before it were checked");
        }
        if (!reader.recognized) {
            throw new DamageException("it is empty, so " + NOT_A_CAPTURE);
        }
    }

    private void allEntries() throws IOException {
        while (entries.hasNext()) {
            // This is the index of an entry that has none, or that is too damaged to tell.
            long before = playback.position();
            playback.moveTo(before + 1);
            Map<String, @Nullable Object> entry = parse(entries.next());
            if (!recognized && Collections.disjoint(entry.keySet(), KINDS)) {
                throw new DamageException("the first object is no header and no call");
            }
            recognized = true;
            if (entry.containsKey("index")) {
                playback.moveTo(Scalars.integer(entry.get("index")));
            } else if (entry.containsKey("header")) {
                playback.moveTo(before);
            }
            for (Map.Entry<String, @Nullable Object> member : entry.entrySet()) {
                if (KINDS.contains(member.getKey())) {
                    play(member.getKey(), object(member.getValue()));
                }
            }
        }
    }

    private Map<String, @Nullable Object> parse(String text) throws IOException {
        try {
            return EntryParser.parse(text);
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            boolean atEnd =
                    place == null || place.getLineNr() >= text.strip().lines().count();
            if (!entries.isClosed() && atEnd && !entries.hasNext()) {
                throw new EOFException();
            }
            String cause = entries.isClosed() ? e.getOriginalMessage() : "the entry is not closed";
            throw new DamageException("invalid JSON: " + cause);
        }
    }

    private void play(String kind, Map<?, ?> body) throws DamageException {
        switch (kind) {
            case "header" -> header(body);
            case "vkFunc", "function" -> call(body, kind.equals("vkFunc"));
            case "meta" ->
                meta(String.valueOf(body.get("name")), body.get("args") instanceof Map<?, ?> args ? args : Map.of());
            case "annotation" -> oldForm.annotation(String.valueOf(body.get("data")));
            case "state" -> {
                playback.setSynthetic("BeginMarker".equals(body.get("marker_type")));
                playback.frames().startAt(Scalars.integer(body.get("frame_number")));
            }
            case "frame" -> {
                if ("EndMarker".equals(body.get("marker_type"))) {
                    playback.frames().marker();
                }
            }
            default -> {
                // A Direct3D call.
            }
        }
    }

    private void header(Map<?, ?> header) throws DamageException {
        Object version = header.get(RecordingFormat.VERSION_KEY);
        if (version != null) {
            if (!version.equals(RecordingFormat.VERSION)) {
                throw new DamageException("the recording has version " + Scalars.describe(version)
                        + ", and this vkguard reads " + RecordingFormat.VERSION);
            }
            playback.markOwnRecording();
        }
    }

    private void call(Map<?, ?> body, boolean old) throws DamageException {
        if (!(body.get("name") instanceof String name)) {
            throw Scalars.unexpected("the name of a command", body.get("name"));
        }
        Command command = Registry.findCommand(name);
        if (command == null) {
            if (name.startsWith("vk")) {
                playback.lose(name, "vkguard does not know this command");
            }
            return;
        }
        if (old) {
            oldForm.before(name, playback.position());
        }
        Playback.Fate fate = fate(body.get(RecordingFormat.FATE_KEY));
        try (Call call = Call.open(command, new long[0])) {
            TreeDecoder.decode(object(body.get("args")), call, playback.arguments(), fate);
            if (command.returns() instanceof Scalar type) {
                call.setResult(
                        Scalars.read(type, type.values(), body.get("return")).orElse(VK_ERROR_UNKNOWN));
            }
            playback.play(call, Scalars.integer(body.get("thread")), fate);
        } catch (DamageException e) {
            if (!oldForm.isOutdated()) {
                throw e.in(name);
            }
            playback.lose(name, "the converter garbled the arguments");
        }
    }

    private static Playback.Fate fate(@Nullable Object name) {
        for (Playback.Fate fate : Playback.Fate.values()) {
            if (name != null && RecordingFormat.nameOf(fate).equals(name)) {
                return fate;
            }
        }
        return Playback.Fate.FORWARDED;
    }

    private void meta(String name, Map<?, ?> args) throws DamageException {
        switch (name) {
            case "FillMemoryCommand" -> fill(args);
            case "InitImageCommand" ->
                playback.initialLayout(Scalars.integer(args.get("image_id")), (int)
                        Scalars.read(LAYOUT, LAYOUT.values(), args.get("layout"))
                                .orElse(-1));
            case "SetDevicePropertiesCommand" ->
                playback.deviceVersion(Scalars.integer(args.get("physical_device_id")), (int)
                        Scalars.integer(args.get("api_version")));
            default -> {
                // No rule needs the others.
            }
        }
    }

    private void fill(Map<?, ?> args) throws DamageException {
        long memory = Scalars.integer(args.get("memory_id"));
        if (!(args.get(RecordingFormat.BYTES_KEY) instanceof String text)) {
            playback.fill(memory, 0, 0, 0);
            return;
        }
        try (Arena arena = new Arena()) {
            byte[] bytes = Base64.getDecoder().decode(text);
            long address = arena.allocate(bytes.length);
            MemoryUtil.memByteBuffer(address, bytes.length).put(bytes);
            playback.fill(memory, Scalars.integer(args.get("offset")), address, bytes.length);
        } catch (IllegalArgumentException e) {
            throw Scalars.unexpected("Base64", text);
        }
    }

    private static Map<?, ?> object(@Nullable Object value) throws DamageException {
        if (value instanceof Map<?, ?> members) {
            return members;
        }
        throw Scalars.unexpected("an object", value);
    }
}
