package dev.vkguard.layer;

import dev.vkguard.core.call.Call;

/** What the layer does for a few commands besides checking them. The other commands pay nothing for it. */
public interface Follower {
    /** Whether this is to hear of a command. No two followers may want the same one. */
    boolean follows(String command);

    /** Runs before the call is checked, so its arguments may be anything. */
    default void before(Call call) {}

    /** Runs when the call has succeeded and has been tracked. */
    default void after(Call call) {}
}
