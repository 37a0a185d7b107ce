package dev.vkguard.core.engine;

import com.google.common.base.Suppliers;
import com.google.common.collect.ObjectArrays;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.api.OnError;
import dev.vkguard.api.Severity;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Declarations;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.object.Source;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.pointer.Pointers;
import dev.vkguard.core.queue.Queues;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.Reporter;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.rule.Monitor;
import dev.vkguard.core.rule.RuleBook;
import dev.vkguard.core.rule.RuleHost;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.sync.HazardMonitor;
import dev.vkguard.core.threading.Claims;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks calls and tracks their effects. It does not know whether they are live or captured. Thread-safe. */
public final class Engine implements RuleHost {
    /** What becomes of a call. */
    public enum Verdict {
        FORWARD,
        SKIP,
        ABORT
    }

    private final RuleBook book;
    private final @Nullable Plan[] plans;
    private final Reporter reporter;
    private final ObjectRegistry objects;
    private final OnError onError;
    private final boolean live;
    private Monitor[] monitors = {};

    public Engine(RuleBook book, Settings settings, Reporter reporter, Source source) {
        this.book = book;
        plans = Plan.sharedBy(book);
        this.reporter = reporter;
        objects = new ObjectRegistry(source, settings.get(Setting.STACKS));
        live = source.isLive();
        onError = live ? settings.get(Setting.ON_ERROR) : OnError.REPORT;
        if (settings.get(Setting.HAZARDS)) {
            monitors = new Monitor[] {new HazardMonitor(book.declarations())};
        }
    }

    /** Adds a monitor. That must happen before the first call. */
    public void addMonitor(Monitor monitor) {
        monitors = ObjectArrays.concat(monitors, monitor);
    }

    @Override
    public List<Monitor> monitors() {
        return List.of(monitors);
    }

    @Override
    public RuleBook book() {
        return book;
    }

    public Reporter reporter() {
        return reporter;
    }

    @Override
    public Declarations declarations() {
        return book.declarations();
    }

    @Override
    public Pointers pointers() {
        return book.implicit().pointers();
    }

    @Override
    public Tally tally() {
        return reporter.tally();
    }

    @Override
    public String vuid(int rule) {
        return book.vuid(rule);
    }

    /** Works out the checks of a command ahead of its first call. */
    public static void prepare(RuleBook book, Command command) {
        Plan.sharedBy(book)[command.index()] = new Plan(command, book);
    }

    @Override
    public ObjectRegistry objects() {
        return objects;
    }

    /** Whether a call may be dropped for what is found at submit, so that its effects must be kept apart until then. */
    @Override
    public boolean skipsErrors() {
        return onError == OnError.SKIP || objects.source().maySkip();
    }

    /** Checks a call and reports what it breaks. If it is to be forwarded, {@link #after} must follow. Never throws. */
    public Verdict before(Call call) {
        CheckContext context = CheckContext.of(call);
        try {
            Plan plan = begin(call, context);
            if (live && !plan.sync.claimReceiver(context) && plan.recordsCommand) {
                context.markContended();
            }
            validate(call, plan, context);
            Verdict verdict = verdict(context);
            if (verdict == Verdict.FORWARD) {
                for (Monitor monitor : monitors) {
                    monitor.before(call);
                }
                plan.tracking.record(call, context);
            } else {
                discard(call, context);
            }
            return verdict;
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            discardStaged(context);
            Claims.of(context).release();
            fail(call, fault);
            return live && context.wouldCrash() ? Verdict.SKIP : Verdict.FORWARD;
        }
    }

    /** Drops what validation staged for a call that is not forwarded. */
    private void discard(Call call, CheckContext context) {
        for (Monitor monitor : monitors) {
            monitor.skipped(call);
        }

        discardStaged(context);
        Claims.of(context).release();
    }

    private static void discardStaged(CheckContext context) {
        CommandBuffer commandBuffer = CommandBuffer.of(context);
        if (commandBuffer != null) {
            commandBuffer.staged().discard();
        }
    }

    /** Tracks a call that has returned. Never throws. */
    public void after(Call call) {
        CheckContext context = CheckContext.of(call);
        try {
            plan(call.command()).tracking.recordResult(call, context);
            for (Monitor monitor : monitors) {
                monitor.after(call);
            }
            flush(context);
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            fail(call, fault);
        } finally {
            Claims.of(context).release();
        }
    }

    /** Tracks a call without checking it: one that vkguard made itself, or one of which parts are missing. */
    @Override
    public void observe(Call call) {
        CheckContext context = CheckContext.of(call);
        try {
            Plan plan = begin(call, context);
            CommandBuffer commandBuffer = CommandBuffer.of(context);
            if (commandBuffer != null && plan.recordsCommand) {
                // What a command does to layouts and data is staged by its rules.
                commandBuffer.recording().loseTrack();
            }
            plan.tracking.validate(call, context);
            plan.tracking.record(call, context);
        } catch (RuntimeException fault) {
            fail(call, fault);
            return;
        }
        after(call);
    }

    private Plan begin(Call call, CheckContext context) {
        Plan plan = plan(call.command());
        context.begin(this, call.command(), plan.receiverType, call.argument(0));
        return plan;
    }

    private Plan plan(Command command) {
        Plan plan = plans[command.index()];
        if (plan == null) {
            plan = new Plan(command, book);
            plans[command.index()] = plan;
        }
        return plan;
    }

    private void validate(Call call, Plan plan, CheckContext context) {
        // A trimmed capture's set-up is the tool's work, except for the commands that the program had recorded.
        if (!live && !plan.recordsCommand && objects.source().isSynthetic()) {
            plan.tracking.validate(call, context);
            return;
        }
        ExplicitRules rules = ExplicitRules.of(context);
        rules.begin();
        plan.implicit.check(call.arguments(), context);
        if (context.isUnreadable()) {
            return;
        }
        if (live) {
            plan.sync.claimOthers(call.arguments(), context);
        }
        if (context.receiver() == null && plan.receiverType != null) {
            return;
        }
        rules.checkStructs(call, plan.implicit);
        // A command buffer from a pool that was never seen is known only by its handle.
        if (plan.receiverType != Types.COMMAND_BUFFER || CommandBuffer.of(context) != null) {
            rules.checkCommand(call);
        }
        if (!live || !context.wouldCrash()) {
            plan.tracking.validate(call, context);
            for (Monitor monitor : monitors) {
                monitor.check(call);
            }
            if (plan.submits) {
                Queues.validate(call, context);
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
