package dev.vkguard.core.commandbuffer;

/** Something that a recorded command does or needs when it executes. */
public interface Step {
    void replay(Replay replay);
}
