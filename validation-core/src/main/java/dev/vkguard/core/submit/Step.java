package dev.vkguard.core.submit;

/** Something that a recorded command does or needs when it executes. */
public interface Step {
    void replay(Replay replay);
}
