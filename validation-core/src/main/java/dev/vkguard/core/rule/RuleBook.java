package dev.vkguard.core.rule;

import dev.vkguard.core.call.Call;
import org.jspecify.annotations.Nullable;

/** The rules of a build. {@code codegen} generates the implementation from their declarations. */
public interface RuleBook {
    /** A new lowering that is tied to this {@link Call} object and its command, or null if the command has none. */
    @Nullable
    Lowering lowering(Call call);

    /** The rules of a subject and its supertypes, for a key of the form {@code "command Subject side"}. Null if that type has none of its own. */
    @Nullable
    RuleRun rules(String key);

    /** The VUID that a number stands for. */
    String vuid(int rule);
}
