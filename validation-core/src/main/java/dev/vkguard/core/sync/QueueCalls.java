package dev.vkguard.core.sync;

import static dev.vkguard.core.registry.Vk.*;
import static dev.vkguard.core.registry.Vk.VK_EVENT_SET;
import static dev.vkguard.core.registry.Vk.VK_SEMAPHORE_WAIT_ANY_BIT;
import static dev.vkguard.core.registry.Vk.VK_SUBOPTIMAL_KHR;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.queue.Semaphore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the calls that submit work, present it, or tell the host that it is over, and hands them to the schedule. */
final class QueueCalls {
    private static final Slot<Presents> PRESENTS = new Slot<>(Presents.class);

    /** Handles a call on a device or on one of its queues. */
    interface Handler {
        void handle(Call call, Schedule schedule);
    }

    /** For each image of a swapchain, the work that its last present followed. */
    private record Presents(Map<Long, Clock> byImage) {}

    private QueueCalls() {}

    static void submit(Call call, Schedule schedule) {
        CheckContext context = CheckContext.of(call);
        View arguments = call.view();
        List<SyncBatch> batches = new ArrayList<>();
        for (View info : arguments.structs(arguments.has("pSubmits") ? "pSubmits" : "pBindInfo")) {
            batches.add(SyncBatch.of(info, context));
        }
        VulkanObject fence = context.find(arguments, "fence", VulkanObject.class);
        if (fence != null) {
            batches.add(SyncBatch.ofFence(fence));
        }
        schedule.submit(
                requireNonNull(context.receiver()),
                batches,
                HazardMonitor.findingsOf(context),
                context.host().skipsErrors());
    }

    /** What must be noted before the driver acts on it, since another thread may see the effect at once. */
    static @Nullable Handler before(String command) {
        return switch (command) {
            case "vkSignalSemaphore" -> QueueCalls::signal;
            case "vkQueuePresentKHR" -> QueueCalls::present;
            default -> null;
        };
    }

    /** What a call that succeeded has shown. */
    static @Nullable Handler after(String command) {
        return switch (command) {
            case "vkCreateSemaphore" -> QueueCalls::createSemaphore;
            case "vkWaitForFences" -> QueueCalls::waitForFences;
            case "vkGetFenceStatus" -> (call, schedule) -> schedule.observe(fence(call, call.argument(1)), 0, true);
            case "vkResetFences" -> QueueCalls::resetFences;
            case "vkImportFenceFdKHR", "vkImportFenceWin32HandleKHR" -> QueueCalls::importFence;
            case "vkWaitSemaphores" -> QueueCalls::waitSemaphores;
            case "vkGetSemaphoreCounterValue" ->
                (call, schedule) -> schedule.observe(
                        semaphore(call, call.argument(1)), call.view().element("pValue", 0), true);
            case "vkQueueWaitIdle" ->
                (call, schedule) -> schedule.idle(CheckContext.of(call).receiver());
            case "vkDeviceWaitIdle" -> (call, schedule) -> schedule.idle(null);
            case "vkAcquireNextImageKHR", "vkAcquireNextImage2KHR" -> QueueCalls::acquire;
            // These tell the host that some work is over, or give it a file to ask. Which work is not followed.
            case "vkGetEventStatus",
                    "vkGetQueryPoolResults",
                    "vkWaitForPresentKHR",
                    "vkWaitForPresent2KHR",
                    "vkGetFenceFdKHR",
                    "vkGetSemaphoreFdKHR" -> (call, schedule) -> schedule.completeAll();
            default -> null;
        };
    }

    /** Whether a result says that the call did what it was asked, and did not just time out or find nothing ready. */
    static boolean succeeded(Call call) {
        int result = (int) call.result();
        return result == VK_SUCCESS || result == VK_SUBOPTIMAL_KHR || result == VK_EVENT_SET;
    }

    private static @Nullable VulkanObject fence(Call call, long handle) {
        return CheckContext.of(call).find(Types.FENCE, handle, VulkanObject.class);
    }

    private static @Nullable VulkanObject semaphore(Call call, long handle) {
        return CheckContext.of(call).find(Types.SEMAPHORE, handle, Semaphore.class);
    }

    private static void createSemaphore(Call call, Schedule schedule) {
        View type = call.view().struct("pCreateInfo").chained("VkSemaphoreTypeCreateInfo");
        if (type != null
                && semaphore(call, call.view().element("pSemaphore", 0)) instanceof Semaphore semaphore
                && semaphore.isTimeline()) {
            schedule.signalFromHost(semaphore, type.get("initialValue"), null);
        }
    }

    private static void signal(Call call, Schedule schedule) {
        View info = call.view().struct("pSignalInfo");
        VulkanObject semaphore = semaphore(call, info.get("semaphore"));
        if (semaphore != null) {
            schedule.signalFromHost(semaphore, info.get("value"), HazardMonitor.findingsOf(CheckContext.of(call)));
        }
    }

    /** A wait for any of several does not say which was signalled, so all that can have been count. */
    private static void waitForFences(Call call, Schedule schedule) {
        long[] fences = call.view().scalars("pFences");
        boolean all = fences.length == 1 || call.view().get("waitAll") != 0;
        for (long handle : fences) {
            schedule.observe(fence(call, handle), 0, all);
        }
    }

    private static void waitSemaphores(Call call, Schedule schedule) {
        View info = call.view().struct("pWaitInfo");
        long[] semaphores = info.scalars("pSemaphores");
        boolean all = semaphores.length == 1 || !info.hasAny("flags", VK_SEMAPHORE_WAIT_ANY_BIT);
        for (int i = 0; i < semaphores.length; i++) {
            schedule.observe(semaphore(call, semaphores[i]), info.element("pValues", i), all);
        }
    }

    private static void resetFences(Call call, Schedule schedule) {
        for (long handle : call.view().scalars("pFences")) {
            reset(fence(call, handle), schedule);
        }
    }

    private static void importFence(Call call, Schedule schedule) {
        View info =
                call.view().struct(call.command().parameters().members().get(1).name());
        reset(fence(call, info.get("fence")), schedule);
    }

    private static void reset(@Nullable VulkanObject fence, Schedule schedule) {
        if (fence != null) {
            schedule.reset(fence);
        }
    }

    private static void present(Call call, Schedule schedule) {
        View info = call.view().struct("pPresentInfo");
        List<SyncBatch.Point> waits = new ArrayList<>();
        for (long handle : info.scalars("pWaitSemaphores")) {
            waits.add(new SyncBatch.Point(semaphore(call, handle), 0, 0));
        }
        Clock clock = schedule.present(requireNonNull(CheckContext.of(call).receiver()), waits);
        for (int i = 0; i < Math.min(info.count("pSwapchains"), info.count("pImageIndices")); i++) {
            presents(call, info.element("pSwapchains", i)).put(info.element("pImageIndices", i), clock);
        }
    }

    private static void acquire(Call call, Schedule schedule) {
        View info = call.view().unwrap("pAcquireInfo");
        Clock clock =
                presents(call, info.get("swapchain")).getOrDefault(call.view().element("pImageIndex", 0), Clock.ZERO);
        Stream.of(semaphore(call, info.get("semaphore")), fence(call, info.get("fence")))
                .filter(Objects::nonNull)
                .forEach(signalled -> schedule.signalAfter(signalled, clock));
    }

    /** Vulkan keeps a swapchain to one thread at a time. */
    private static Map<Long, Clock> presents(Call call, long handle) {
        VulkanObject swapchain = CheckContext.of(call).find(Types.SWAPCHAIN, handle, VulkanObject.class);
        if (swapchain != null && (Object) PRESENTS.find(swapchain) instanceof Presents known) {
            return known.byImage();
        }
        Presents presents = new Presents(new ConcurrentHashMap<>());
        if (swapchain != null) {
            PRESENTS.set(swapchain, presents);
        }
        return presents.byImage();
    }
}
