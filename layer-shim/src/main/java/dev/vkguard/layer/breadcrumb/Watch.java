package dev.vkguard.layer.breadcrumb;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The breadcrumbs of one device: its slots, its queues and what has been submitted to them. Thread-safe. */
final class Watch {
    final long device;
    final MarkerWriter writer;

    private final Slots slots;
    private final Separators separators;
    private final Map<Long, Line> lines = new LinkedHashMap<>();
    private boolean lost;

    Watch(Downstream driver, long device, Slots slots, boolean hasMarkers) {
        this.device = device;
        this.slots = slots;
        writer = new MarkerWriter(driver, hasMarkers);
        separators = new Separators(driver, device, slots, writer);
    }

    Slot takeSlot() {
        return slots.take();
    }

    synchronized void addQueue(long queue, int family) {
        lines.putIfAbsent(queue, new Line(queue, family));
    }

    synchronized void relabel(long queue, UnaryOperator<Labels> change) {
        Line line = requireNonNull(lines.get(queue));
        line.labels = change.apply(line.labels);
    }

    synchronized void beginSubmit(long queue) {
        Line line = requireNonNull(lines.get(queue));
        line.prune();
        line.submits++;
    }

    /**
     * Notes that a trail is about to be submitted, and sees to it that its slots do not show an earlier execution.
     *
     * @return a command buffer that must run just before it, or 0
     */
    synchronized long submit(long queue, Trail trail, boolean maySeparate) {
        Line line = requireNonNull(lines.get(queue));
        Execution execution = new Execution(trail, line.submits, line.labels);
        line.executions.add(execution);
        line.labels = line.labels.then(trail.labels);
        boolean pending = false;
        for (Trail each : trail.withSecondaries()) {
            Execution last = each.lastExecution;
            if (last != null && each.simultaneous && each.slot != null && !last.isOver()) {
                pending = true;
                last.handOverTo(execution);
            } else if (last != null && each.slot != null) {
                last.end();
            }
            each.lastExecution = execution;
        }
        if (!pending) {
            Streams.stream(trail.withSecondaries())
                    .filter(each -> !each.retired)
                    .map(each -> each.slot)
                    .filter(Objects::nonNull)
                    .forEach(Slot::clear);
            return 0;
        }
        // It stays so if the separator cannot be made.
        execution.ambiguous = true;
        if (!maySeparate || trail.resumes || trail.slot == null) {
            return 0;
        }
        Separator separator = separators.take(trail, line.family);
        execution.follow(separator);
        execution.ambiguous = false;
        return separator.commandBuffer;
    }

    /** Takes back the last submit of a queue, which the driver has refused. */
    synchronized void cancelSubmit(long queue) {
        Line line = requireNonNull(lines.get(queue));
        while (!line.executions.isEmpty() && line.executions.getLast().submit == line.submits) {
            line.executions.removeLast().cancel();
        }
    }

    synchronized void retire(Trail trail) {
        trail.retired = true;
        trail.lastExecution = null;
        if (trail.slot != null) {
            slots.giveBack(trail.slot);
        }
        trail.separators.forEach(separators::free);
        trail.separators.clear();
    }

    /** How far each queue got. Only the first to see the device lost gets an answer. */
    synchronized @Nullable List<Progress.OfQueue> lose() {
        if (lost) {
            return null;
        }
        lost = true;
        return Progress.of(lines.values());
    }

    synchronized void destroy() {
        separators.destroy();
        slots.destroy();
    }
}
