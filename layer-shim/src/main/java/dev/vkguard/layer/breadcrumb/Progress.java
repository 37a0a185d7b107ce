package dev.vkguard.layer.breadcrumb;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out from the slots what became of each submitted command. */
final class Progress {
    /** What became of a command. One that is in flight has started, or may have, and is not known to have finished. */
    enum Status {
        FINISHED("finished"),
        IN_FLIGHT("in flight"),
        NOT_STARTED("never started");

        final String words;

        Status(String words) {
            this.words = words;
        }
    }

    record OfCommand(int index, Crumb crumb, List<String> labels, Status status, List<OfBuffer> secondaries) {}

    record OfBuffer(long handle, long submit, List<OfCommand> commands) {
        Status status() {
            Set<Status> all = commands.stream().map(OfCommand::status).collect(Collectors.toSet());
            return all.size() > 1 ? Status.IN_FLIGHT : all.stream().findAny().orElse(Status.FINISHED);
        }

        /** The commands in flight, with those in secondary command buffers in place of what executes them. */
        Stream<OfCommand> suspects() {
            return commands.stream()
                    .filter(command -> command.status() == Status.IN_FLIGHT)
                    .flatMap(command -> {
                        List<OfCommand> inner = command.secondaries().stream()
                                .flatMap(OfBuffer::suspects)
                                .toList();
                        return inner.isEmpty() ? Stream.of(command) : inner.stream();
                    });
        }
    }

    record OfQueue(long handle, int family, List<OfBuffer> commandBuffers) {}

    /**
     * What is known of a command buffer.
     *
     * @param reached whether all before it has finished, so that commands before its first mark may have run
     * @param ambiguous whether its slots say nothing
     */
    private record Marks(int started, int finished, boolean reached, boolean ambiguous) {}

    private final boolean blamesLeadingState;

    private Progress(boolean blamesLeadingState) {
        this.blamesLeadingState = blamesLeadingState;
    }

    /** A queue that has not begun a command buffer may just be waiting, so that counts only if nothing else does. */
    static List<OfQueue> of(Collection<Line> lines) {
        List<OfQueue> queues = lines.stream().map(new Progress(false)::ofQueue).toList();
        return suspects(queues).isEmpty()
                ? lines.stream().map(new Progress(true)::ofQueue).toList()
                : queues;
    }

    static List<OfCommand> suspects(List<OfQueue> queues) {
        return queues.stream()
                .flatMap(queue -> queue.commandBuffers().stream())
                .flatMap(OfBuffer::suspects)
                .toList();
    }

    private OfQueue ofQueue(Line line) {
        List<Execution> executions = List.copyOf(line.executions);
        // Each word is read once, the later executions first, since a device that is lost may not have stopped yet.
        int[] started = new int[executions.size()];
        int[] finished = new int[executions.size()];
        boolean laterStarted = false;
        boolean laterFinished = false;
        for (int i = executions.size() - 1; i >= 0; i--) {
            Execution execution = executions.get(i);
            finished[i] = laterFinished ? Integer.MAX_VALUE : execution.read(Slot.Word.FINISHED);
            started[i] = laterStarted ? Integer.MAX_VALUE : execution.read(Slot.Word.STARTED);
            laterFinished = finished[i] > 0 || execution.hasDrainedQueue();
            laterStarted = started[i] > 0 || laterFinished;
        }
        List<OfBuffer> buffers = new ArrayList<>();
        boolean reached = true;
        for (int i = 0; i < executions.size(); i++) {
            Execution execution = executions.get(i);
            Marks marks = new Marks(started[i], finished[i], reached, execution.ambiguous);
            buffers.add(ofBuffer(execution.trail, execution, execution.labels, marks));
            reached &= buffers.get(i).status() == Status.FINISHED;
        }
        return new OfQueue(line.queue, line.family, buffers);
    }

    private OfBuffer ofBuffer(Trail trail, Execution execution, Labels outer, Marks marks) {
        List<OfCommand> commands = new ArrayList<>();
        boolean reached = true;
        for (int i = 0; i < trail.crumbs.size(); i++) {
            Crumb crumb = trail.crumbs.get(i);
            Labels labels = outer.then(crumb.labels());
            Status status = statusOf(crumb, i, marks);
            List<OfBuffer> secondaries = new ArrayList<>();
            for (Crumb.Secondary secondary : crumb.secondaries()) {
                OfBuffer inner =
                        ofBuffer(secondary.trail(), execution, labels, marksOf(secondary, status, execution, reached));
                secondaries.add(inner);
                reached &= inner.status() == Status.FINISHED;
            }
            commands.add(new OfCommand(i, crumb, labels.begun(), status, secondaries));
        }
        return new OfBuffer(trail.commandBuffer, execution.submit, commands);
    }

    private static Marks marksOf(Crumb.Secondary secondary, Status caller, Execution execution, boolean reached) {
        if (caller != Status.IN_FLIGHT) {
            int value = caller == Status.FINISHED ? Integer.MAX_VALUE : 0;
            return new Marks(value, value, false, false);
        }
        Trail trail = secondary.trail();
        return secondary.ambiguous() || !execution.ownsSlots()
                ? new Marks(0, 0, reached, true)
                : new Marks(trail.read(Slot.Word.STARTED), trail.read(Slot.Word.FINISHED), reached, false);
    }

    private Status statusOf(Crumb crumb, int index, Marks marks) {
        int after = index + 2;
        if (marks.finished() >= after || (!crumb.works() && marks.started() >= after)) {
            return Status.FINISHED;
        }
        boolean mayHaveStarted;
        if (marks.ambiguous()) {
            mayHaveStarted = marks.reached();
        } else if (crumb.lastStarted() == 0) {
            mayHaveStarted = marks.started() > 0 || (marks.reached() && (crumb.works() || blamesLeadingState));
        } else {
            // A change of state is a suspect only when the work before it is done and the work after it has not begun.
            mayHaveStarted = marks.started() >= crumb.lastStarted()
                    && (crumb.works() || marks.finished() >= crumb.lastFinished());
        }
        return mayHaveStarted ? Status.IN_FLIGHT : Status.NOT_STARTED;
    }
}
