package dev.vkguard.core.track;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Inspection;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Vuids;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The trackers of one command, by when they run. */
public final class Tracking {
    private final @Nullable Tracker check;
    private final @Nullable Tracker before;
    private final @Nullable Tracker destruction;
    private final @Nullable Tracker creation;
    private final @Nullable Tracker after;
    private final boolean tracksFailure;
    private final boolean lowered;

    private Tracking(Command command) {
        String name = command.canonicalName();
        lowered = Vuids.isInCopyChapter(name);
        check = SubmitTracker.check(name);
        Tracker recording = CommandTracker.before(command, lowered);
        before = recording != null ? recording : MemoryTracker.before(name);
        destruction = Destruction.of(command);
        creation = Creation.of(command);
        after = Stream.of(
                        CommandTracker.after(name),
                        MemoryTracker.after(name),
                        QueryTracker.after(name),
                        SubmitTracker.after(name),
                        NameTracker.after(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        // These can fail for some of their elements and succeed for others.
        tracksFailure =
                name.matches("vkBind\\w+Memory(2|ARM)|vkQueueSubmit2?|vkCreate(\\w+Pipelines[A-Z]*|ShadersEXT)");
    }

    public static Tracking of(Command command) {
        return new Tracking(command);
    }

    /** Whether the command has a lowering, which also records what the command does when it executes. */
    public boolean isLowered() {
        return lowered;
    }

    /** Runs with the rules, since what it finds counts against the call. */
    public void check(Call call) {
        run(check, call);
    }

    /** Runs before the call is forwarded. A handle is retired here, before the driver can give it to another thread. */
    public void before(Call call) {
        run(before, call);
        run(destruction, call);
    }

    public void after(Call call) {
        if (tracksFailure || !call.failed()) {
            run(creation, call);
            run(after, call);
        }
    }

    private static void run(@Nullable Tracker tracker, Call call) {
        Inspection inspection = call.inspection();
        if (tracker != null && (inspection.receiver() != null || call.command().dispatchType() == null)) {
            tracker.track(call, inspection);
        }
    }
}
