package dev.vkguard.emulator.queue;

import static dev.vkguard.core.registry.Vk.VK_ERROR_DEVICE_LOST;
import static dev.vkguard.core.registry.Vk.VK_TIMEOUT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.report.Report;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private final List<Report> reports = new ArrayList<>();
    private final Notices notices = new Notices(reports::add);
    private final Scheduler scheduler = new Scheduler(notices, new LossPlan(), Duration.ofMillis(1));

    @Test
    void aWaitForAnEventThatNothingSetsLosesTheDevice() {
        scheduler.submit(1, List.of(new Job("vkCmdWaitEvents", true, Signal.eventWait(List.of(Signal.binary(false))))));

        assertThat(scheduler.awaitIdle()).isEqualTo(VK_ERROR_DEVICE_LOST);
        notices.deliver();
        assertThat(reports).extracting(Report::command).containsExactly("vkCmdWaitEvents");
    }

    @Test
    void aTimelineWaitMayLastForEver() {
        scheduler.submit(
                1, List.of(new Job("vkQueueSubmit", false, Signal.timeline(0).semaphoreWait(1))));
        scheduler.submit(
                2, List.of(new Job("vkQueueSubmit", false, Signal.binary(false).semaphoreWait(0))));

        assertThat(scheduler.await(() -> false, Duration.ofMillis(20).toNanos()))
                .isEqualTo(VK_TIMEOUT);
    }

    @Test
    void anInterruptNeitherEndsAWaitNorIsLost() {
        Thread.currentThread().interrupt();

        assertThat(scheduler.await(() -> false, Duration.ofMillis(5).toNanos())).isEqualTo(VK_TIMEOUT);
        assertThat(Thread.interrupted()).isTrue();
    }
}
