package dev.vkguard.emulator.queue;

import static dev.vkguard.core.registry.Vk.VK_ERROR_DEVICE_LOST;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static dev.vkguard.core.registry.Vk.VK_TIMEOUT;

import dev.vkguard.emulator.resource.CannotExecute;
import dev.vkguard.emulator.resource.DeviceFault;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * The queues of one device. It has no thread: whichever call submits work or gives a signal runs all that can then
 * run. Its monitor is held meanwhile, so that no memory is freed under a running command.
 */
public final class Scheduler {
    /** The timeout of a wait that has none. */
    public static final long FOREVER = -1;

    private final Notices notices;
    private final LossPlan plan;
    private final long patienceNanos;
    private final Map<Long, ArrayDeque<Job>> queues = new LinkedHashMap<>();
    private long lastProgress = System.nanoTime();
    private boolean lost;

    /** @param patience how long the host waits for a queue that is stuck on an event or a binary semaphore */
    public Scheduler(Notices notices, LossPlan plan, Duration patience) {
        this.notices = notices;
        this.plan = plan;
        patienceNanos = patience.toNanos();
    }

    /** Returns a {@code VkResult}. As on a GPU, a loss that these jobs cause shows only in later calls. */
    public synchronized int submit(long queue, List<Job> jobs) {
        if (lost) {
            return VK_ERROR_DEVICE_LOST;
        }
        change(() -> queues.computeIfAbsent(queue, unused -> new ArrayDeque<>()).addAll(jobs));
        return VK_SUCCESS;
    }

    /** Does something on the host while no command runs, and then runs what that has made ready. */
    public synchronized void change(Runnable action) {
        action.run();
        for (boolean moved = true; moved; ) {
            moved = false;
            for (ArrayDeque<Job> queue : queues.values()) {
                moved |= drain(queue);
            }
        }
        notifyAll();
    }

    private boolean drain(ArrayDeque<Job> queue) {
        boolean moved = false;
        while (!queue.isEmpty() && queue.getFirst().work().isReady()) {
            run(queue.removeFirst());
            moved = true;
        }
        if (moved) {
            lastProgress = System.nanoTime();
        }
        return moved;
    }

    private void run(Job job) {
        if (job.counted() && plan.isDue()) {
            notices.deviceLostOnRequest(job.command());
            lose();
            return;
        }
        try {
            job.work().run();
        } catch (CannotExecute e) {
            notices.cannotExecute(job.command(), e);
        } catch (DeviceFault e) {
            notices.deviceLost(job.command(), String.valueOf(e.getMessage()));
            lose();
        } catch (RuntimeException | OutOfMemoryError e) {
            // The command may be half done, and its bytes must not pass for a result.
            notices.internalError(job.command(), e);
            lose();
        }
    }

    private void lose() {
        lost = true;
        queues.values().forEach(ArrayDeque::clear);
        notifyAll();
    }

    public synchronized boolean isLost() {
        return lost;
    }

    public synchronized int awaitIdle(long queue) {
        return await(
                () -> !lost && (!queues.containsKey(queue) || queues.get(queue).isEmpty()), FOREVER);
    }

    public synchronized int awaitIdle() {
        return await(() -> !lost && queues.values().stream().allMatch(ArrayDeque::isEmpty), FOREVER);
    }

    /** Waits for an unsigned number of nanoseconds at most. Returns success, a timeout or a lost device. */
    public synchronized int await(BooleanSupplier condition, long timeout) {
        long start = System.nanoTime();
        boolean interrupted = false;
        try {
            while (!condition.getAsBoolean()) {
                long now = System.nanoTime();
                long left = timeout < 0 ? Long.MAX_VALUE : timeout - (now - start);
                if (lost || left <= 0) {
                    return lost ? VK_ERROR_DEVICE_LOST : VK_TIMEOUT;
                }
                if (Math.min(now - start, now - lastProgress) < patienceNanos || !loseIfStuck()) {
                    interrupted |= pause(Math.min(left, patienceNanos));
                }
            }
            return VK_SUCCESS;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Does what a GPU's watchdog does, unless a timeline semaphore could explain why nothing moves. */
    private boolean loseIfStuck() {
        List<Job> waiting = queues.values().stream()
                .filter(queue -> !queue.isEmpty())
                .map(ArrayDeque::getFirst)
                .toList();
        if (waiting.isEmpty() || waiting.stream().anyMatch(job -> job.work().mayWaitForever())) {
            return false;
        }
        notices.deviceLost(
                waiting.get(0).command(), "it waits for an event or a binary semaphore that nothing signals");
        lose();
        return true;
    }

    /** Returns whether the thread was interrupted, which does not end a Vulkan wait. */
    @SuppressWarnings("WaitNotInLoop") // The loop is in the caller.
    private boolean pause(long nanos) {
        try {
            TimeUnit.NANOSECONDS.timedWait(this, nanos);
            return false;
        } catch (InterruptedException e) {
            return true;
        }
    }
}
