package dev.vkguard.core.sync;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Monitor;
import dev.vkguard.core.rule.Run;
import dev.vkguard.core.rule.Side;
import org.jspecify.annotations.Nullable;

/** Finds hazards in the calls of one engine. All of its state is attached to the engine's objects. */
public final class HazardMonitor implements Monitor {
    @Override
    public void check(Call call) {
        Roles.of(call.command()).check(call);
    }

    @Override
    public void before(Call call) {
        Roles.of(call.command()).before(call);
    }

    @Override
    public void skipped(Call call) {
        Roles.of(call.command()).skipped(call);
    }

    @Override
    public void after(Call call) {
        Roles.of(call.command()).after(call);
    }

    @Override
    public Run runFor(Command command, Class<?> subjectType, Side side) {
        return CopyRuns.of(command, subjectType, side);
    }

    /** Where a call's hazards go. It is null once a call has been lost, since that may have been the barrier. */
    static @Nullable Findings findingsOf(CheckContext context) {
        if (context.objects().isComplete()) {
            return context.findings();
        }
        for (Hazard hazard : Hazard.values()) {
            context.findings().notChecked(Gap.LOST_CALL, hazard.id());
        }
        return null;
    }
}
