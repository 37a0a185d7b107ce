package dev.vkguard.layer.breadcrumb;

import static dev.vkguard.core.registry.Vk.*;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.View;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the trail of a command buffer while it is recorded, and puts marks between its commands where Vulkan allows
 * them. The first mark waits for the first work, which may resume a render pass.
 */
final class BreadcrumbRecorder {
    /** Where recording is. */
    private enum Place {
        OUTSIDE,
        INLINE_PASS,
        /** A subpass that may only execute secondary command buffers. */
        SECONDARY_PASS,
        SUSPENDED,
        VIDEO
    }

    private final Trail trail;
    private final MarkerWriter writer;
    private final boolean everyCommand;
    private Place place;
    private boolean recording = true;
    private boolean suspending;
    private boolean hasWorked;
    private boolean startIsDue = true;
    private boolean finishIsDue;
    private boolean hasUnmarkedWork;
    private int lastStarted;
    private int lastFinished;

    BreadcrumbRecorder(Trail trail, MarkerWriter writer, boolean everyCommand, boolean continuesPass) {
        this.trail = trail;
        this.writer = writer;
        this.everyCommand = everyCommand;
        place = continuesPass ? Place.INLINE_PASS : Place.OUTSIDE;
    }

    Trail trail() {
        return trail;
    }

    boolean isRecording() {
        return recording;
    }

    /** Runs before a command is forwarded. The secondaries are those that it executes. */
    void before(Call call, Role role, @Nullable StackTraceElement site, List<Trail> secondaries) {
        if (role.works() && !hasWorked && resumes(call, role, secondaries)) {
            trail.resumes = true;
            place = Place.SUSPENDED;
        }
        hasWorked |= role.works();
        if (role.isLabel()) {
            markBoundary();
        }
        if (role == Role.BEGIN_LABEL) {
            View label = call.view().struct(call.view().has("pLabelInfo") ? "pLabelInfo" : "pMarkerInfo");
            trail.labels = trail.labels.begin(label.string(label.has("pLabelName") ? "pLabelName" : "pMarkerName"));
        }
        List<Crumb.Secondary> executed = enlist(secondaries);
        if (role.works() && startIsDue && canMark()) {
            lastStarted = mark(Slot.Word.STARTED);
            startIsDue = everyCommand;
        }
        trail.crumbs.add(new Crumb(
                call.command(),
                Arguments.of(call),
                trail.labels,
                site,
                role.works(),
                lastStarted,
                lastFinished,
                executed));
    }

    void after(Call call, Role role, List<Trail> secondaries) {
        if (role == Role.END_LABEL) {
            trail.labels = trail.labels.end();
        }
        move(call.view(), role, secondaries);
        hasUnmarkedWork |= role.works();
        finishIsDue |= role.works() && everyCommand;
        markFinishIfDue();
    }

    /** Runs before the command buffer is ended. */
    void end() {
        trail.suspends = place == Place.SUSPENDED;
        if (recording && hasWorked && lastFinished <= trail.crumbs.size() && canMark()) {
            mark(Slot.Word.FINISHED);
        }
        recording = false;
    }

    private static boolean resumes(Call call, Role role, List<Trail> secondaries) {
        return role == Role.BEGIN_RENDERING
                ? call.view().struct("pRenderingInfo").hasAny("flags", VK_RENDERING_RESUMING_BIT)
                : secondaries.stream().anyMatch(secondary -> secondary.resumes);
    }

    /** A secondary that has run before in this recording has its slot cleared first, where a fill is allowed. */
    private List<Crumb.Secondary> enlist(List<Trail> secondaries) {
        if (secondaries.isEmpty()) {
            return List.of();
        }
        Multiset<Trail> uses = HashMultiset.create(secondaries);
        List<Crumb.Secondary> executed = new ArrayList<>();
        for (Trail secondary : secondaries) {
            boolean again = trail.secondaries.contains(secondary);
            boolean cleared = again && place == Place.OUTSIDE && trail.slot != null;
            for (Trail each : secondary.withSecondaries()) {
                if (cleared && each.slot != null) {
                    writer.fill(trail.commandBuffer, each.slot, 0);
                }
                trail.secondaries.add(each);
            }
            executed.add(new Crumb.Secondary(secondary, uses.count(secondary) > 1 || (again && !cleared)));
        }
        return executed;
    }

    private void move(View arguments, Role role, List<Trail> secondaries) {
        switch (role) {
            case ENTER_SUBPASS -> {
                View holder = arguments.has("contents") ? arguments : arguments.struct("pSubpassBeginInfo");
                place = holder.getInt("contents") == VK_SUBPASS_CONTENTS_INLINE
                        ? Place.INLINE_PASS
                        : Place.SECONDARY_PASS;
            }
            case BEGIN_RENDERING -> {
                View info = arguments.struct("pRenderingInfo");
                suspending = info.hasAny("flags", VK_RENDERING_SUSPENDING_BIT);
                place = info.hasAny("flags", VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT)
                        ? Place.SECONDARY_PASS
                        : Place.INLINE_PASS;
            }
            case END_PASS -> {
                place = suspending ? Place.SUSPENDED : Place.OUTSIDE;
                suspending = false;
            }
            case BEGIN_VIDEO -> place = Place.VIDEO;
            case END_VIDEO -> place = Place.OUTSIDE;
            case EXECUTE -> {
                for (Trail secondary : secondaries) {
                    if (secondary.resumes || secondary.suspends) {
                        place = secondary.suspends ? Place.SUSPENDED : Place.OUTSIDE;
                    }
                }
            }
            default -> {}
        }
    }

    private void markBoundary() {
        startIsDue = true;
        finishIsDue |= hasUnmarkedWork;
        markFinishIfDue();
    }

    private void markFinishIfDue() {
        if (finishIsDue && canMark()) {
            lastFinished = mark(Slot.Word.FINISHED);
            finishIsDue = false;
            hasUnmarkedWork = false;
        }
    }

    private boolean canMark() {
        return trail.slot != null && (place == Place.OUTSIDE || (place == Place.INLINE_PASS && writer.hasMarkers()));
    }

    @CanIgnoreReturnValue
    private int mark(Slot.Word word) {
        int value = trail.crumbs.size() + 1;
        writer.write(trail.commandBuffer, requireNonNull(trail.slot), word, value);
        return value;
    }
}
