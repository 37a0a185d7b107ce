package dev.vkguard.core.track;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Tracker;
import dev.vkguard.core.commandbuffer.CommandTracker;
import dev.vkguard.core.queue.PendingTracker;
import dev.vkguard.core.queue.SubmitTracker;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.resource.MemoryTracker;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The trackers of one command, by when they run. */
public final class Tracking {
    private final Tracker[] check;
    private final Tracker[] before;
    private final Tracker[] after;
    private final boolean tracksFailure;

    private Tracking(Command command) {
        String name = command.canonicalName();
        check = present(SubmitTracker.check(name));
        before = present(
                CommandTracker.before(command),
                MemoryTracker.before(name),
                PendingTracker.before(name),
                Destruction.of(command));
        after = present(
                Creation.of(command),
                CommandTracker.after(name),
                MemoryTracker.after(name),
                PhysicalDeviceTracker.after(name),
                SubmitTracker.after(name),
                PendingTracker.after(name),
                NameTracker.after(name));
        // These can fail for some of their elements and succeed for others, or their failure is itself a fact.
        tracksFailure = name.matches(
                "vkBind\\w+Memory(2|ARM)|vkQueueSubmit2?|vkCreate(\\w+Pipelines[A-Z]*|ShadersEXT)|vkEndCommandBuffer|vkGetPhysicalDeviceImageFormatProperties2?");
    }

    public static Tracking of(Command command) {
        return new Tracking(command);
    }

    private static Tracker[] present(@Nullable Tracker... trackers) {
        return Stream.of(trackers).filter(Objects::nonNull).toArray(Tracker[]::new);
    }

    /** Runs with the rules, since what it finds counts against the call. */
    public void check(Call call) {
        run(check, call);
    }

    /** Runs before the call is forwarded. A handle is retired here, before the driver can give it to another thread. */
    public void before(Call call) {
        run(before, call);
    }

    public void after(Call call) {
        boolean failed = call.failed();
        if (tracksFailure || !failed) {
            run(after, call);
        }
        if (failed) {
            PendingTracker.failed(call, CheckContext.of(call));
        }
    }

    private static void run(Tracker[] trackers, Call call) {
        for (Tracker tracker : trackers) {
            CheckContext context = CheckContext.of(call);
            if (context.receiver() != null || call.command().dispatchType() == null) {
                tracker.track(call, context);
            }
        }
    }
}
