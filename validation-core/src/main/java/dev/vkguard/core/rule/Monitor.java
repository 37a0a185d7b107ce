package dev.vkguard.core.rule;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.registry.Command;

/**
 * Follows the calls of one engine with state of its own. Its methods run on the caller's thread, and a fault
 * in one is reported like any other fault of vkguard.
 */
public interface Monitor {
    /** Runs after the rules, if the arguments can be read. What it finds counts against the call. It may only stage changes. */
    default void check(Call call) {}

    /** Runs when the call is sure to be forwarded, while the objects that it destroys are still alive. */
    default void before(Call call) {}

    /** Runs in place of {@link #before} and {@link #after} for a call that is not forwarded. It has nothing to take back. */
    default void skipped(Call call) {}

    /** Runs when the call has returned and has been tracked. Calls that are only observed come here too. */
    default void after(Call call) {}

    /** What to run after the rules each time that a lowered command has a subject of this type checked. */
    default Run runFor(Command command, Class<?> subjectType, Side side) {
        return Run.NOTHING;
    }
}
