package dev.vkguard.core.commandbuffer;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.check.Recorded;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.report.Origin;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rest of a rule, which is done each time that its command is submitted. A {@link Recording} reuses its instances,
 * so the rule sets all of their values each time.
 */
public abstract class Deferred implements Step {
    private @Nullable Command command;
    private @Nullable Origin origin;
    private int rule;

    /** Has the rest of the running rule done each time that the command is submitted. The caller fills in the step. */
    public static <T extends Deferred> T atSubmit(Findings findings, Class<T> type, Supplier<T> factory) {
        return requireNonNull(CommandBuffer.of(findings.context())).staged().defer(type, factory, findings);
    }

    final void continueRule(Findings findings) {
        rule = findings.rule();
        command = findings.command();
        origin = findings.originToKeep();
    }

    @Override
    public final void replay(Replay replay) {
        if (!replay.isChecking()) {
            return;
        }
        Findings findings = replay.findings();
        findings.enterRule(rule);
        findings.resume(new Recorded(requireNonNull(command), origin));
        check(replay);
        findings.resume(null);
    }

    /** Findings are under the rule's VUID, and name the recorded command. */
    protected abstract void check(Replay replay);
}
