package dev.vkguard.core.queue;

import dev.vkguard.core.object.PendingWork;
import dev.vkguard.core.object.VulkanObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One batch on a queue. It is pending until the program has observed something that proves it complete. */
public final class Submission implements PendingWork {
    /** A value of a timeline semaphore. */
    record Point(Semaphore semaphore, long value) {}

    private final Queue queue;
    private final long number;
    private List<Submission> causes = List.of();
    private List<Point> awaited = List.of();

    Submission(Queue queue, long number) {
        this.queue = queue;
        this.number = number;
    }

    /** Work that refers to an object and is not known to be complete, or null. */
    public static @Nullable Submission pendingOn(VulkanObject object) {
        return (Submission) object.pendingWork();
    }

    @Override
    public Queue queue() {
        return queue;
    }

    long number() {
        return number;
    }

    @Override
    public boolean isPending() {
        return queue.progress().completed() < number;
    }

    /** Notes work that completes before this does. */
    void follow(Submission cause) {
        causes = causes.isEmpty() ? new ArrayList<>() : causes;
        causes.add(cause);
    }

    void await(Point point) {
        awaited = awaited.isEmpty() ? new ArrayList<>() : awaited;
        awaited.add(point);
    }

    boolean hasDependencies() {
        return !causes.isEmpty() || !awaited.isEmpty();
    }

    /** Hands over what this work's completion proves, and lets go of it so that no chain of old work stays alive. */
    void settle(Collection<Submission> complete) {
        complete.addAll(causes);
        awaited.forEach(point -> point.semaphore().signals().observe(point.value(), complete));
        causes = List.of();
        awaited = List.of();
    }
}
