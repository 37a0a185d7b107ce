package dev.vkguard.capture.json;

import dev.vkguard.capture.play.Playback;
import java.util.Locale;

/** What vkguard's recorder adds to the converter's newer form. */
public final class RecordingFormat {
    /** In the header: the version of these additions. */
    public static final String VERSION_KEY = "vkguard-recording";

    public static final int VERSION = 1;

    /** In a call that was not simply forwarded: {@code skipped} or {@code observed}. */
    public static final String FATE_KEY = "vkguard-fate";

    /** In a {@code FillMemoryCommand}: the bytes in Base64. */
    public static final String BYTES_KEY = "vkguard-bytes";

    /** What stands for the target of a pointer that is not written. It is the converter's own wording. */
    public static final String NO_DATA = "[Binary data]";

    private RecordingFormat() {}

    public static String nameOf(Playback.Fate fate) {
        return fate.name().toLowerCase(Locale.ROOT);
    }
}
