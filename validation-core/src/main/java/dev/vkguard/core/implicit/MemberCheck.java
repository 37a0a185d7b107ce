package dev.vkguard.core.implicit;

import dev.vkguard.core.check.CheckContext;

/** One implicit check of a struct or of a command's parameters. Instances are shared between threads. */
abstract class MemberCheck {
    /** Checks the struct at an address. */
    abstract void check(long struct, CheckContext context);

    /** Adds the VUIDs that this can report, and the checks that it leads to. */
    abstract void describe(Coverage coverage);

    /** Adds tests to a screen that only valid values pass, and returns whether that makes this check needless. The struct is at an offset in the screen's. */
    boolean addTo(Screen screen, int offset) {
        return false;
    }
}
