package dev.vkguard.layer;

import dev.vkguard.core.call.Call;
import java.util.function.Consumer;

/** What the layer does for one command besides checking it. Most commands have none, and so pay nothing. */
public interface Follower {
    /** Runs before the call is checked, so its arguments may be anything. */
    default void before(Call call) {}

    /** Runs when the call has succeeded and has been tracked. */
    default void after(Call call) {}

    static Follower beforeCall(Consumer<Call> action) {
        return new Follower() {
            @Override
            public void before(Call call) {
                action.accept(call);
            }
        };
    }

    static Follower afterCall(Consumer<Call> action) {
        return new Follower() {
            @Override
            public void after(Call call) {
                action.accept(call);
            }
        };
    }
}
