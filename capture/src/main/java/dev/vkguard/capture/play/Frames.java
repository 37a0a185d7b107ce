package dev.vkguard.capture.play;

/** Counts frames. Old captures end one at each present; newer ones add a marker, also where nothing is presented. */
public final class Frames {
    private long first = 1;
    private long ended;
    private boolean presentAwaitsMarker;

    /** Says with which frame a trimmed capture starts. */
    public void startAt(long frame) {
        first = Math.max(1, frame);
    }

    void present() {
        ended++;
        presentAwaitsMarker = true;
    }

    /** Notes a marker for the end of a frame. */
    public void marker() {
        ended += presentAwaitsMarker ? 0 : 1;
        presentAwaitsMarker = false;
    }

    /** The number of the frame that is being drawn, counted from 1. */
    public long current() {
        return first + ended;
    }

    public long ended() {
        return ended;
    }
}
