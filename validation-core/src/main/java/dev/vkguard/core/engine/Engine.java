package dev.vkguard.core.engine;

import com.google.common.base.Suppliers;
import com.google.common.collect.ObjectArrays;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.api.OnError;
import dev.vkguard.api.Severity;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.object.Source;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.Reporter;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.RuleBook;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.sync.HazardMonitor;
import java.util.List;
import java.util.function.Supplier;

/** Checks calls and tracks their effects. It does not know whether they are live or captured. Thread-safe. */
public final class Engine {
    /** What becomes of a call. */
    public enum Verdict {
        FORWARD,
        SKIP,
        ABORT
    }

    private final RuleBook book;
    private final Reporter reporter;
    private final ObjectRegistry objects;
    private final OnError onError;
    private final boolean live;
    private Monitor[] monitors = {};

    public Engine(RuleBook book, Settings settings, Reporter reporter, Source source) {
        this.book = book;
        this.reporter = reporter;
        objects = new ObjectRegistry(source, settings.get(Setting.STACKS));
        live = source.isLive();
        onError = live ? settings.get(Setting.ON_ERROR) : OnError.REPORT;
        if (settings.get(Setting.HAZARDS)) {
            monitors = new Monitor[] {new HazardMonitor()};
        }
    }

    /** Adds a monitor. That must happen before the first call. */
    public void addMonitor(Monitor monitor) {
        monitors = ObjectArrays.concat(monitors, monitor);
    }

    public List<Monitor> monitors() {
        return List.of(monitors);
    }

    public RuleBook book() {
        return book;
    }

    public Reporter reporter() {
        return reporter;
    }

    public ObjectRegistry objects() {
        return objects;
    }

    /** Whether a call may be dropped for what is found at submit, so that replaying it must be undoable. */
    public boolean skipsErrors() {
        return onError == OnError.SKIP || objects.source().maySkip();
    }

    /** Checks a call and reports what it breaks. If it is to be forwarded, {@link #after} must follow. Never throws. */
    public Verdict before(Call call) {
        CheckContext context = CheckContext.of(call);
        try {
            Plan plan = begin(call);
            if (live && !plan.sync.claimReceiver(context) && plan.recordsCommand) {
                context.markContended();
            }
            CommandBuffer commandBuffer = context.commandBuffer();
            int steps = commandBuffer == null ? 0 : commandBuffer.recording().size();
            int uses = commandBuffer == null ? 0 : commandBuffer.uses().size();
            check(call, plan, context);
            Verdict verdict = verdict(context);
            if (verdict == Verdict.FORWARD) {
                for (Monitor monitor : monitors) {
                    monitor.before(call);
                }
                plan.tracking.before(call);
            } else {
                takeBack(call, steps, uses);
                context.claims().release();
            }
            return verdict;
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            context.claims().release();
            fail(call, fault);
            return live && context.wouldCrash() ? Verdict.SKIP : Verdict.FORWARD;
        }
    }

    /** Undoes what checking a call changed, given how many steps and uses its command buffer had before. */
    private void takeBack(Call call, int steps, int uses) {
        for (Monitor monitor : monitors) {
            monitor.skipped(call);
        }
        CheckContext.of(call).undo();
        CommandBuffer commandBuffer = CheckContext.of(call).commandBuffer();
        if (commandBuffer != null) {
            commandBuffer
                    .recording()
                    .truncate(Math.min(steps, commandBuffer.recording().size()));
            commandBuffer.uses().truncate(uses);
        }
    }

    /** Tracks a call that has returned. Never throws. */
    public void after(Call call) {
        try {
            Plan.of(call.command()).tracking.after(call);
            for (Monitor monitor : monitors) {
                monitor.after(call);
            }
            flush(CheckContext.of(call));
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            fail(call, fault);
        } finally {
            CheckContext.of(call).claims().release();
        }
    }

    /** Tracks a call without checking it: one that vkguard made itself, or one of which parts are missing. */
    public void observe(Call call) {
        try {
            Plan plan = begin(call);
            CommandBuffer commandBuffer = CheckContext.of(call).commandBuffer();
            if (commandBuffer != null && plan.recordsCommand) {
                // What a command does to layouts and data is noted when it is checked.
                commandBuffer.recording().loseTrack();
            }
            plan.tracking.check(call);
            plan.tracking.before(call);
        } catch (RuntimeException fault) {
            fail(call, fault);
            return;
        }
        after(call);
    }

    private Plan begin(Call call) {
        Plan plan = Plan.of(call.command());
        CheckContext.of(call).begin(this, call.command(), plan.receiverType, call.argument(0));
        return plan;
    }

    private void check(Call call, Plan plan, CheckContext context) {
        // A trimmed capture's set-up is the tool's work, except for the commands that the program had recorded.
        if (!live && !plan.recordsCommand && objects.source().isSynthetic()) {
            plan.tracking.check(call);
            return;
        }
        plan.implicit.check(call.arguments(), context);
        if (context.isUnreadable()) {
            return;
        }
        if (live) {
            plan.sync.claimOthers(call.arguments(), context);
        }
        if (context.device() == null) {
            return;
        }
        // A command buffer from a pool that was never seen is known only by its handle.
        boolean lowerable = plan.receiverType != Types.COMMAND_BUFFER || context.commandBuffer() != null;
        Lowering lowering = lowerable ? context.lowering(call) : null;
        if (lowering != null) {
            lowering.run();
        }
        if (!live || !context.wouldCrash()) {
            plan.tracking.check(call);
            for (Monitor monitor : monitors) {
                monitor.check(call);
            }
        }
    }

    private Verdict verdict(CheckContext context) {
        boolean anyFindings = context.findings().size() != 0;
        boolean errors = flush(context);
        boolean vetoed = anyFindings && objects.source().takeSkipRequest();
        if (errors && onError == OnError.ABORT) {
            return Verdict.ABORT;
        }
        return vetoed || (errors && onError == OnError.SKIP) || (live && context.wouldCrash())
                ? Verdict.SKIP
                : Verdict.FORWARD;
    }

    /** Reports the call's findings, and returns whether any is an error that is not muted. */
    @CanIgnoreReturnValue
    private boolean flush(CheckContext context) {
        if (context.findings().size() == 0) {
            return false;
        }
        Supplier<Origin> origin = Suppliers.memoize(
                () -> objects.source().origin(context.command().name()));
        boolean errors = false;
        for (Draft draft : context.findings().drain()) {
            boolean counts = reporter.report(
                    draft.vuid(), draft.severity(), () -> draft.toReport(origin.get(), context.receiver()));
            errors |= counts && draft.severity() == Severity.ERROR;
        }
        return errors;
    }

    private void fail(Call call, Throwable fault) {
        // The call's effects are lost, so from here on the absence of an effect proves nothing.
        objects.markIncomplete();
        flush(CheckContext.of(call));
        if (live || !(fault instanceof Native.NullAddressException)) {
            reportFault(call.command(), fault);
        }
    }

    /** Reports a bug in vkguard. It is a warning, since the program has done nothing wrong. */
    public void reportFault(Command command, Throwable fault) {
        StackTraceElement[] stack = fault.getStackTrace();
        String message = "vkguard failed on this call and did not check it whole: " + fault
                + (stack.length == 0 ? "" : " at " + stack[0]);
        reporter.report(Report.of(
                Reporter.INTERNAL_ERROR,
                Severity.WARNING,
                message,
                objects.source().origin(command.name())));
    }
}
