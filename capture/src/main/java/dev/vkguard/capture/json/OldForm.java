package dev.vkguard.capture.json;

import dev.vkguard.capture.play.CaptureWarning;
import dev.vkguard.capture.play.Playback;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes up for what the old converter drops: a trimmed capture's markers and layouts, and calls newer than itself. */
final class OldForm {
    /** The blocks that begin resource set-up, fill one resource, and end it. */
    private static final int RESOURCE_SETUP_BLOCKS = 3;

    private static final Pattern WRITER = Pattern.compile("\"gfxrecon-version\":\\s*\"([1-9][\\d.]*)");
    private static final Pattern BEFORE_RESOURCE_SETUP =
            Pattern.compile("vkBind\\w+Memory\\w*|vkGet\\w+(MemoryRequirements|Address)\\w*");
    private static final Pattern AFTER_RESOURCE_SETUP =
            Pattern.compile("vk(MapMemory|CreateCommandPool|Cmd|Queue)\\w*");
    private static final Pattern OWN_WORK = Pattern.compile("vk(Queue|Acquire|Wait|Reset|DeviceWait)\\w*");

    private final Playback playback;
    private String previous = "";
    private long previousIndex;
    private boolean decided;
    private @Nullable String newerWriter;
    private boolean outdated;

    OldForm(Playback playback) {
        this.playback = playback;
    }

    /** Reads the annotation in which the capture layer gives its version. */
    void annotation(String data) {
        Matcher version = WRITER.matcher(data);
        newerWriter = version.find() ? version.group(1) : newerWriter;
    }

    /** Whether the converter was older than the capture. It then prints garbage after a struct that it does not know. */
    boolean isOutdated() {
        return outdated;
    }

    /** Runs before each call in the old form. */
    void before(String command) {
        if (newerWriter != null) {
            playback.warn(
                    CaptureWarning.OLD_CONVERTER,
                    "the capture was written by GFXReconstruct " + newerWriter
                            + " and converted by an older version, which"
                            + " drops the calls and structs that it does not know; check the .gfxr file instead");
            playback.engine().objects().markIncomplete();
            newerWriter = null;
            outdated = true;
        }
        if (playback.isSynthetic() && OWN_WORK.matcher(command).matches()) {
            playback.setSynthetic(false);
        }
    }

    /**
     * Looks at a call ahead of its turn, and returns whether it is still open if the calls so far are a trimmed capture's
     * set-up. That only shows at the end of the resources.
     */
    boolean preview(String command, long index) {
        if (decided) {
            return false;
        }
        // Before any memory is mapped, only a trimmed capture has so many blocks that the converter leaves out.
        boolean trimmed = index - previousIndex > RESOURCE_SETUP_BLOCKS
                && BEFORE_RESOURCE_SETUP.matcher(previous).matches();
        if (trimmed) {
            playback.discoverTrimming();
        }
        decided = trimmed || AFTER_RESOURCE_SETUP.matcher(command).matches();
        previous = command;
        previousIndex = index;
        return !decided;
    }
}
