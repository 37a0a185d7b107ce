package dev.vkguard.rules.testing.differential;

import dev.vkguard.core.testing.Client;
import dev.vkguard.core.testing.Tree;

/** A call to make, with its arguments by name. */
public record TestCall(String command, Tree arguments) {
    /** With the arguments in order, as {@link Client#call} takes them. */
    public static TestCall of(String command, Object... arguments) {
        return new TestCall(command, Client.named(command, arguments));
    }
}
