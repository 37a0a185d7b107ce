package dev.vkguard.core.hazard;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Inspection;
import dev.vkguard.core.engine.Monitor;
import dev.vkguard.core.op.Side;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Findings;
import dev.vkguard.core.rule.Run;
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
    static @Nullable Findings findingsOf(Inspection inspection) {
        if (inspection.world().isComplete()) {
            return inspection.findings();
        }
        for (Hazard hazard : Hazard.values()) {
            inspection.findings().notChecked(Gap.LOST_CALL, hazard.id());
        }
        return null;
    }
}
