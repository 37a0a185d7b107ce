package dev.vkguard.core.object;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.report.Origin;

/** Where calls come from: a running program or a capture. */
public interface Source {
    /** Whether calls are seen as they happen. */
    boolean isLive();

    /** Whether no call is missing, so that a handle which was never seen or was destroyed is surely invalid. */
    default boolean seesEveryCall() {
        return isLive();
    }

    /** The place of the present call. It may be slow, since it may walk the stack. */
    Origin origin(String command);

    /** The index of the present call in a capture, or -1. */
    default long position() {
        return -1;
    }

    /** The capture's id for the thread that made the present call. */
    default long thread() {
        return 0;
    }

    /** Whether the present call was made up by a capture tool to rebuild the state at the start of a trimmed file. */
    default boolean isSynthetic() {
        return false;
    }

    /**
     * Sends a query of vkguard's own straight to the driver. Its first argument is a physical device or a device.
     * Returns false if there is no driver to ask.
     */
    default boolean ask(Call query) {
        return false;
    }

    /** Whether a listener, such as a debug messenger, can ask for a call to be dropped. */
    default boolean maySkip() {
        return false;
    }

    /** Whether one has asked for that on this thread since this was last called. */
    default boolean takeSkipRequest() {
        return false;
    }
}
