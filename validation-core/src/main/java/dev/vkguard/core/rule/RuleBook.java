package dev.vkguard.core.rule;

import dev.vkguard.core.call.Call;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of a build. {@code codegen} generates the implementation from their declarations. */
public interface RuleBook {
    /** A new lowering that is tied to this {@link Call} object and its command, or null if the command has none. */
    @Nullable
    Lowering lowering(Call call);

    /** The runs, one for each package of rules, for a key of the form {@code "command Subject side"}. */
    List<Run> runs(String key);

    /** The VUID that a number stands for. */
    String vuid(int rule);
}
