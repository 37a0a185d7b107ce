package dev.vkguard.rules.testing.differential;

import java.util.Set;
import java.util.function.Supplier;

/**
 * The ids of the errors that vkguard and the Khronos layer report for a call.
 *
 * @param text the call in words, with what its objects were created from
 */
public record Outcome(TestCall call, Supplier<String> text, Set<String> ours, Set<String> theirs) {
    boolean isClean() {
        return ours.isEmpty() && theirs.isEmpty();
    }

    @Override
    public String toString() {
        return text.get() + "\n    vkguard " + ours + "\n    Khronos " + theirs;
    }
}
