package dev.vkguard.core.track;

import static dev.vkguard.core.registry.Vk.VK_ERROR_DEVICE_LOST;
import static dev.vkguard.core.registry.Vk.VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT;
import static dev.vkguard.core.registry.Vk.VK_ERROR_OUT_OF_DATE_KHR;
import static dev.vkguard.core.registry.Vk.VK_ERROR_SURFACE_LOST_KHR;
import static dev.vkguard.core.registry.Vk.VK_EVENT_SET;
import static dev.vkguard.core.registry.Vk.VK_NOT_READY;
import static dev.vkguard.core.registry.Vk.VK_SUBOPTIMAL_KHR;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static dev.vkguard.core.registry.Vk.VK_TIMEOUT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Inspection;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.pending.Progress;
import dev.vkguard.core.pending.QueueCall;
import dev.vkguard.core.pending.Work;
import dev.vkguard.core.state.Fence;
import dev.vkguard.core.state.Queue;
import dev.vkguard.core.state.Semaphore;
import dev.vkguard.core.state.Source;
import dev.vkguard.core.state.Swapchain;
import dev.vkguard.core.state.Types;
import dev.vkguard.core.state.VulkanObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the device's {@link Progress} what is submitted, and what the program learns of its completion. */
final class PendingTracker {
    private PendingTracker() {}

    /** Work is pending before the driver has it, since another thread can see it complete before the call returns. */
    static @Nullable Tracker before(String command) {
        return switch (command) {
            case "vkQueueSubmit", "vkQueueSubmit2", "vkQueueBindSparse" -> PendingTracker::submit;
            case "vkQueuePresentKHR" -> PendingTracker::present;
            default -> null;
        };
    }

    static @Nullable Tracker after(String command) {
        return switch (command) {
            case "vkQueueWaitIdle" -> PendingTracker::queueIdle;
            case "vkDeviceWaitIdle" ->
                (call, inspection) -> progress(inspection).completeAll();
            case "vkWaitForFences", "vkGetFenceStatus" -> onSuccess(PendingTracker::fencesSignalled);
            case "vkResetFences" ->
                (call, inspection) -> fences(call.view(), "pFences", inspection).forEach(Fence::reset);
            case "vkWaitSemaphores" -> onSuccess(PendingTracker::semaphoresReached);
            case "vkGetSemaphoreCounterValue", "vkSignalSemaphore" -> PendingTracker::semaphoreValue;
            case "vkGetEventStatus" -> PendingTracker::eventStatus;
            case "vkAcquireNextImageKHR", "vkAcquireNextImage2KHR" -> PendingTracker::acquire;
            case "vkWaitForPresentKHR", "vkWaitForPresent2KHR" -> onSuccess(PendingTracker::presented);
            case "vkImportFenceFdKHR", "vkImportFenceWin32HandleKHR" -> PendingTracker::fenceImported;
            default -> null;
        };
    }

    /** A lost device has completed all work. Of a submit that failed otherwise, the effects were tracked too early. */
    static void failed(Call call, Inspection inspection) {
        int result = (int) call.result();
        boolean unsubmitted = call.command().dispatchType() == Types.QUEUE
                && result != VK_ERROR_OUT_OF_DATE_KHR
                && result != VK_ERROR_SURFACE_LOST_KHR
                && result != VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT;
        if (inspection.device() != null && (result == VK_ERROR_DEVICE_LOST || unsubmitted)) {
            progress(inspection).lose();
        }
    }

    private static Tracker onSuccess(Tracker tracker) {
        return (call, inspection) -> {
            if ((int) call.result() != VK_TIMEOUT && (int) call.result() != VK_NOT_READY) {
                tracker.track(call, inspection);
            }
        };
    }

    private static void submit(Call call, Inspection inspection) {
        QueueCall submit = inspection.queueCall(call.view());
        if (submit != null) {
            Source source = inspection.world().source();
            Progress progress = progress(inspection);
            progress.submit(submit, !source.isLive() && (source.isSynthetic() || progress.isOvertaken(submit)));
        }
    }

    private static void present(Call call, Inspection inspection) {
        if (!(inspection.receiver() instanceof Queue queue)) {
            return;
        }
        View info = call.view().struct("pPresentInfo");
        Work work = progress(inspection).present(queue, QueueCall.waits(info, inspection));
        for (int i = 0; i < Math.min(info.count("pSwapchains"), info.count("pImageIndices")); i++) {
            Swapchain swapchain = inspection.find(Types.SWAPCHAIN, info.element("pSwapchains", i), Swapchain.class);
            if (swapchain != null) {
                swapchain.presentations().put(info.element("pImageIndices", i), work);
            }
        }
        View fences = info.chained("VkSwapchainPresentFenceInfoKHR");
        if (fences != null) {
            fences(fences, "pFences", inspection).forEach(fence -> fence.submit(work));
        }
    }

    private static void acquire(Call call, Inspection inspection) {
        if ((int) call.result() != VK_SUCCESS && (int) call.result() != VK_SUBOPTIMAL_KHR) {
            return;
        }
        View info = call.view().unwrap("pAcquireInfo");
        Swapchain swapchain = inspection.find(info, "swapchain", Swapchain.class);
        Work last = swapchain == null
                ? null
                : swapchain.presentations().get(call.view().element("pImageIndex", 0));
        Semaphore semaphore = inspection.find(info, "semaphore", Semaphore.class);
        if (semaphore != null) {
            progress(inspection).signalAfter(semaphore, last);
        }
        fences(info, "fence", inspection).forEach(fence -> fence.submit(last));
    }

    private static void presented(Call call, Inspection inspection) {
        Swapchain swapchain = inspection.find(call.view(), "swapchain", Swapchain.class);
        if (swapchain != null) {
            swapchain.presentations().values().forEach(progress(inspection)::complete);
        }
    }

    private static void queueIdle(Call call, Inspection inspection) {
        if (inspection.receiver() instanceof Queue queue) {
            progress(inspection).completeQueue(queue);
        }
    }

    /** A wait for any of several fences does not say which was signalled, so each counts. */
    private static void fencesSignalled(Call call, Inspection inspection) {
        View arguments = call.view();
        boolean single = arguments.has("fence");
        boolean all = single || arguments.get("waitAll") != 0 || arguments.get("fenceCount") == 1;
        for (Fence fence : fences(arguments, single ? "fence" : "pFences", inspection)) {
            progress(inspection).complete(fence.signaller());
            if (all) {
                fence.observe();
            }
        }
    }

    private static void semaphoresReached(Call call, Inspection inspection) {
        View info = call.view().struct("pWaitInfo");
        for (int i = 0; i < Math.min(info.count("pSemaphores"), info.count("pValues")); i++) {
            Semaphore semaphore = inspection.find(Types.SEMAPHORE, info.element("pSemaphores", i), Semaphore.class);
            if (semaphore != null) {
                progress(inspection).observe(semaphore, info.element("pValues", i));
            }
        }
    }

    private static void semaphoreValue(Call call, Inspection inspection) {
        View holder = call.view().unwrap("pSignalInfo");
        Semaphore semaphore = inspection.find(holder, "semaphore", Semaphore.class);
        if (semaphore != null && holder.has("value")) {
            progress(inspection).signalOnHost(semaphore, holder.get("value"));
        } else if (semaphore != null) {
            progress(inspection).observe(semaphore, holder.element("pValue", 0));
        }
    }

    /** An event that the last command of a batch sets shows that the batch is complete. */
    private static void eventStatus(Call call, Inspection inspection) {
        VulkanObject event = inspection.find(call.view(), "event", VulkanObject.class);
        if (event != null && (int) call.result() == VK_EVENT_SET) {
            progress(inspection).complete(event.pendingWork());
        }
    }

    private static void fenceImported(Call call, Inspection inspection) {
        View info =
                call.view().struct(call.command().parameters().members().get(1).name());
        fences(info, "fence", inspection).forEach(Fence::markExternal);
    }

    private static List<Fence> fences(View holder, String member, Inspection inspection) {
        List<Fence> fences = new ArrayList<>();
        for (long handle : holder.scalars(member)) {
            Fence fence = inspection.find(Types.FENCE, handle, Fence.class);
            if (fence != null) {
                fences.add(fence);
            }
        }
        return fences;
    }

    private static Progress progress(Inspection inspection) {
        return requireNonNull(inspection.device()).progress();
    }
}
