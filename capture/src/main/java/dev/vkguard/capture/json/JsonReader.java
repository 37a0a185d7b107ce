package dev.vkguard.capture.json;

import static dev.vkguard.core.registry.Vk.VK_ERROR_UNKNOWN;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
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
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Collections;
import java.util.Deque;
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

    private static final Pattern LOG_LINE = Pattern.compile("(?m)^[^\\n{]{0,80}\\[gfxrecon].*");

    /** How a capture starts: with a header, or in a piece of one with a call. */
    private static final Pattern START = Pattern.compile(
            "[\\s\\[]*+\\{\\s*+\"(?:header\"\\s*+:\\s*+\\{[^}]*\"(?:source-path|[a-z]+-version)\"|vkFunc\"|index\"\\s*+:\\s*+\\d++\\s*+,\\s*+\"(?:vkFunc|function|annotation|meta)\")");

    private static final Scalar LAYOUT = Registry.scalar("VkImageLayout");

    /** How much of the old form is read ahead, to tell whether the capture is trimmed. */
    private static final int MAX_HELD_CHARS = 1 << 22;

    private record Entry(long index, long line, Map<String, @Nullable Object> members) {}

    private final Entries entries;
    private final Playback playback;
    private final OldForm oldForm;
    private final Deque<Entry> held = new ArrayDeque<>();
    private long heldChars;
    private long index = -1;
    private boolean recognized;

    private JsonReader(Reader in, Playback playback) {
        entries = new Entries(in);
        this.playback = playback;
        oldForm = new OldForm(playback);
    }

    /** Whether the start of a text is that of a capture. */
    public static boolean looksLikeOne(CharSequence start) {
        return START.matcher(LOG_LINE.matcher(start).replaceAll("")).lookingAt();
    }

    /** Plays a whole text. */
    public static void read(Reader in, Playback playback) throws IOException {
        JsonReader reader = new JsonReader(in, playback);
        try {
            reader.allEntries();
        } catch (EOFException e) {
            if (!reader.recognized) {
                throw new DamageException("the file ends inside its first entry");
            }
            playback.cutOff();
        }
        if (!reader.recognized) {
            throw new DamageException("it is empty, so " + NOT_A_CAPTURE);
        }
    }

    private void allEntries() throws IOException {
        for (Entry entry; (entry = nextOrPlayHeld()) != null; ) {
            held.add(entry);
            boolean undecided = entry.members.get("vkFunc") instanceof Map<?, ?> call
                    && oldForm.preview(String.valueOf(call.get("name")), entry.index);
            if (!undecided || heldChars > MAX_HELD_CHARS) {
                playHeld();
            }
        }
        playHeld();
    }

    /** The next entry, or null at the end. If it cannot be read, the ones before it are played first. */
    private @Nullable Entry nextOrPlayHeld() throws IOException {
        try {
            return next();
        } catch (IOException e) {
            playHeld();
            playback.moveTo(index + 1);
            if (e instanceof DamageException damage) {
                throw damage.in("line " + entries.firstLine()).in(recognized ? "block " + (index + 1) : NOT_A_CAPTURE);
            }
            throw e;
        }
    }

    private @Nullable Entry next() throws IOException {
        if (!entries.hasNext()) {
            return null;
        }
        String text = entries.next();
        Map<String, @Nullable Object> members = parse(text);
        if (!recognized && Collections.disjoint(members.keySet(), KINDS)) {
            throw new DamageException("the first object is no header and no call");
        }
        recognized = true;
        heldChars += text.length();
        if (members.containsKey("index")) {
            index = Scalars.integer(members.get("index"));
        } else if (!members.containsKey("header")) {
            index++;
        }
        return new Entry(index, entries.firstLine(), members);
    }

    private void playHeld() throws DamageException {
        heldChars = 0;
        for (Entry entry; (entry = held.poll()) != null; ) {
            playback.moveTo(entry.index);
            try {
                for (Map.Entry<String, @Nullable Object> member : entry.members.entrySet()) {
                    if (KINDS.contains(member.getKey())) {
                        play(member.getKey(), object(member.getValue()));
                    }
                }
            } catch (DamageException e) {
                throw e.in("line " + entry.line).in("block " + Math.max(0, entry.index));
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
            oldForm.before(name);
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
