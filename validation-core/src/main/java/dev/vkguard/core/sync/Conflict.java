package dev.vkguard.core.sync;

import static dev.vkguard.core.registry.Vk.*;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_TRANSFER_READ_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_TRANSFER_WRITE_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_TRANSFER_BIT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.check.Recorded;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import org.jspecify.annotations.Nullable;

/** Words one hazard. It names the first pair of accesses that race, and gives a barrier that orders every pair. */
final class Conflict {
    private static final long TRANSFER = VK_PIPELINE_STAGE_TRANSFER_BIT;
    private static final long EVERYTHING = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;

    private final Hazard hazard;
    private Entry earlier;
    private final SyncOp later;
    private long place;
    private final boolean racing;
    private long srcStages;
    private long srcAccess;

    Conflict(Hazard hazard, Entry earlier, SyncOp later, long place, boolean racing) {
        this.hazard = hazard;
        this.earlier = earlier;
        this.later = later;
        this.place = place;
        this.racing = racing;
    }

    /** Widens the suggested barrier, so that it also covers an earlier access. */
    void cover(Access access) {
        srcStages |= stagesOf(access);
        if (access.mode == Access.Mode.WRITE || access.mode == Access.Mode.MARKER) {
            srcAccess = VK_ACCESS_TRANSFER_WRITE_BIT;
        }
    }

    /**
     * Of two accesses that start at one place, names the more recent. A search finds them in an order that depends on earlier
     * searches, such as those of a call that was skipped.
     */
    void prefer(Entry other, SyncOp op, long otherPlace) {
        boolean sameStart = other.firstLevel == earlier.firstLevel
                && other.start == earlier.start
                && other.top == earlier.top
                && (op.aspect == 0 || other.left == earlier.left);
        if (op == later
                && sameStart
                && (other.time > earlier.time || (other.time == earlier.time && other.end > earlier.end))) {
            earlier = other;
            place = otherPlace;
        }
    }

    private static long stagesOf(Access access) {
        return switch (access.mode) {
            case READ, WRITE -> TRANSFER;
            case MARKER -> TRANSFER | access.markerStage;
            case TRANSITION -> EVERYTHING;
        };
    }

    void report(Findings findings, boolean wasRecordedEarlier) {
        boolean aliased = earlier.resource() != later.resource();
        boolean elsewhere = racing || wasRecordedEarlier || earlier.commandBuffer() != later.commandBuffer();
        findings.resume(wasRecordedEarlier ? new Recorded(later.command(), later.origin()) : null);
        findings.under(hazard.id(), later.location())
                .error(
                        "%s %s of %s%s%s, which %s%s%s%s%s%s%s; %s",
                        verb(),
                        later.aspect == 0 ? bytes() : texels(),
                        later.resource(),
                        wasRecordedEarlier ? " in " : "",
                        wasRecordedEarlier ? later.commandBuffer() : "",
                        earlierAction(),
                        aliased ? " through " : "",
                        aliased ? earlier.resource() : "",
                        elsewhere ? " in " : "",
                        elsewhere ? earlier.commandBuffer() : "",
                        racing ? " on " : "",
                        racing ? requireNonNull(earlier.group().queue.queue) : "",
                        lack())
                .hint("%s", racing ? semaphoreHint() : barrierHint());
        findings.resume(null);
    }

    private String verb() {
        return later.mode == Access.Mode.TRANSITION ? "changes the layout of" : later.writes() ? "writes" : "reads";
    }

    private String earlierAction() {
        String action = earlier.mode == Access.Mode.TRANSITION
                ? "wrote with a layout transition"
                : earlier.writes() ? "wrote" : "read";
        return earlier.command() + "()" + whereabouts(earlier.origin()) + " " + action;
    }

    private static String whereabouts(@Nullable Origin origin) {
        if (origin != null && origin.call() >= 0) {
            return " at call " + origin.call();
        }
        StackTraceElement site = origin == null ? null : origin.site();
        return site == null ? "" : " at " + site.getFileName() + ":" + site.getLineNumber();
    }

    private String lack() {
        if (racing) {
            return "nothing makes this command wait for that queue";
        }
        if (!earlier.writes()) {
            return "no barrier makes this wait for that read";
        }
        if (earlier.mode == Access.Mode.MARKER && later.mode == Access.Mode.MARKER) {
            return "a marker waits only for markers at the same or a logically earlier stage";
        }
        return later.mode == Access.Mode.TRANSITION
                ? "no barrier makes that write available first"
                : "no barrier makes that write visible to it";
    }

    /** The first run of bytes that both touch, as offsets in the later command's buffer. */
    private String bytes() {
        long base = ((Buffer) later.resource()).inMemory(0);
        long end = Math.min(earlier.endOfRun(place), later.endOfRun(place));
        return "bytes " + (place - base) + " to " + (end - base - 1);
    }

    private String texels() {
        Image image = (Image) later.resource();
        Format format = requireNonNull(image.format());
        long level = from(Bounds.LEVELS);
        Extent size = image.info().extent();
        long right = last(Bounds.COLUMNS, format.mipSize(size.width(), level, later.aspect, Axis.X));
        long bottom = last(Bounds.ROWS, format.mipSize(size.height(), level, later.aspect, Axis.Y));
        boolean deep = image.info().is3D();
        long depth = deep
                ? format.mipSize(size.depth(), level, later.aspect, Axis.Z)
                : image.info().arrayLayers();
        return "texels (%s, %s) to (%s, %s) of %s of mip %s%s"
                .formatted(
                        from(Bounds.COLUMNS),
                        from(Bounds.ROWS),
                        right,
                        bottom,
                        range(deep ? "slice" : "layer", from(Bounds.SPAN), last(Bounds.SPAN, depth)),
                        level,
                        format.aspects() == later.aspect ? "" : " of " + Names.aspects(later.aspect));
    }

    private static String range(String noun, long first, long last) {
        return first == last ? noun + " " + first : noun + "s " + first + " to " + last;
    }

    private long from(int dimension) {
        return Math.max(earlier.from(dimension), later.from(dimension));
    }

    private long last(int dimension, long size) {
        return Math.min(size, Math.min(earlier.to(dimension), later.to(dimension))) - 1;
    }

    private String semaphoreHint() {
        return "signal a semaphore after the other queue's command, and have this submit wait for it at "
                + stageNames(stagesOf(later));
    }

    private String barrierHint() {
        boolean transitions = later.mode == Access.Mode.TRANSITION;
        long dstAccess = !earlier.writes() || transitions
                ? 0
                : later.writes() ? VK_ACCESS_TRANSFER_WRITE_BIT : VK_ACCESS_TRANSFER_READ_BIT;
        EnumType accesses = EnumType.named("VkAccessFlagBits");
        String barrier = "put a barrier between them with srcStageMask = " + stageNames(srcStages)
                + ", srcAccessMask = " + accesses.namesOf(srcAccess)
                + ", dstStageMask = " + stageNames(stagesOf(later))
                + ", dstAccessMask = " + accesses.namesOf(dstAccess);
        if (transitions && isPipelineBarrier(later)) {
            return barrier + "; or add those source masks to this barrier";
        }
        if (!transitions && earlier.mode == Access.Mode.TRANSITION) {
            return barrier + "; or add those destination masks to the barrier that changed the layout";
        }
        return barrier;
    }

    private static boolean isPipelineBarrier(Access access) {
        return access.command().name().startsWith("vkCmdPipelineBarrier");
    }

    private static String stageNames(long stages) {
        return EnumType.named(stages >>> Integer.SIZE == 0 ? "VkPipelineStageFlagBits" : "VkPipelineStageFlagBits2")
                .namesOf(stages);
    }
}
