package dev.vkguard.core.sync;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Declarations;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.check.Scratch;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Monitor;
import dev.vkguard.core.rule.RuleHost;
import dev.vkguard.core.rule.Run;
import dev.vkguard.core.rule.Side;
import org.jspecify.annotations.Nullable;

/** Finds hazards in the commands that one engine sees recorded. {@link QueueHazards} finds those of submits. */
public final class HazardMonitor implements Monitor {
    private static final Scratch<Boolean> ON = new Scratch<>(
            context -> RuleHost.of(context).monitors().stream().anyMatch(HazardMonitor.class::isInstance));

    /** What follows a command: its readers, or else the stages in which it may access anything. */
    private static final class Plan {
        final TracksAccesses.Reader[] readers;
        final long unmodelled;

        Plan(Command command, Declarations declarations) {
            readers = declarations
                    .forCommand(TracksAccesses.class, command, TracksAccesses.Reader.class)
                    .toArray(new TracksAccesses.Reader[0]);
            boolean acts = command.name().startsWith("vkCmd") && command.isAction();
            unmodelled = !acts ? 0 : command.name().contains("Copy") ? StageSets.ALL : StageSets.SHADERS;
        }
    }

    private final Declarations declarations;

    /** Every field of a plan is final, so threads may share a plain array. A race only builds one twice. */
    private final @Nullable Plan[] plans = new Plan[Command.MAX_COMMANDS];

    public HazardMonitor(Declarations declarations) {
        this.declarations = declarations;
    }

    /** Whether the engine that runs a call looks for hazards. */
    static boolean isOn(CheckContext context) {
        return context.scratch(ON);
    }

    private Plan plan(Command command) {
        Plan plan = plans[command.index()];
        if (plan == null) {
            plan = new Plan(command, declarations);
            plans[command.index()] = plan;
        }
        return plan;
    }

    @Override
    public void check(Call call) {
        TracksAccesses.Reader[] readers = plan(call.command()).readers;
        CheckContext context = CheckContext.of(call);
        SyncRecorder recorder = readers.length == 0 ? null : SyncRecorder.of(CommandBuffer.of(context));
        if (recorder != null) {
            recorder.open(context);
            for (TracksAccesses.Reader reader : readers) {
                reader.read(call, recorder);
            }
            recorder.probe(findingsOf(context));
        }
    }

    @Override
    public void after(Call call) {
        Plan plan = plan(call.command());
        boolean followed = plan.readers.length != 0 || plan.unmodelled != 0;
        SyncRecorder recorder = followed ? SyncRecorder.of(CommandBuffer.of(CheckContext.of(call))) : null;
        if (recorder != null && plan.readers.length != 0) {
            recorder.close();
        } else if (recorder != null) {
            recorder.addUnmodelled(plan.unmodelled);
            recorder.commit();
        }
    }

    @Override
    public Run runFor(Command command, Class<?> subjectType, Side side) {
        Run barriers = BarrierOps.runFor(subjectType);
        return barriers != Run.NOTHING ? barriers : CopyRuns.of(command, subjectType, side);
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
