package dev.vkguard.core.queue;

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
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Records;
import dev.vkguard.core.check.RecordsFailure;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Source;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.resource.Swapchain;
import java.util.ArrayList;
import java.util.List;

/** Tells the device's {@link Progress} what is submitted, and what the program learns of its completion. */
final class PendingTracker {
    private PendingTracker() {}

    @RecordsResult("vkDeviceWaitIdle")
    static void deviceIdle(Call call, CheckContext context) {
        progress(context).completeAll();
    }

    @RecordsResult("vkResetFences")
    static void fencesReset(Call call, CheckContext context) {
        fences(call.view(), "pFences", context).forEach(Fence::reset);
    }

    /** A lost device has completed all work. Of a submit that failed otherwise, the effects were tracked too early. */
    @RecordsFailure
    static void failed(Call call, CheckContext context) {
        int result = (int) call.result();
        boolean unsubmitted = call.command().dispatchType() == Types.QUEUE
                && result != VK_ERROR_OUT_OF_DATE_KHR
                && result != VK_ERROR_SURFACE_LOST_KHR
                && result != VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT;
        if (context.device() != null && (result == VK_ERROR_DEVICE_LOST || unsubmitted)) {
            progress(context).lose();
        }
    }

    private static boolean timedOut(Call call) {
        return (int) call.result() == VK_TIMEOUT || (int) call.result() == VK_NOT_READY;
    }

    /** Work is pending before the driver has it, since another thread can see it complete before the call returns. */
    @Records({"vkQueueSubmit2?", "vkQueueBindSparse"})
    static void submit(Call call, CheckContext context) {
        QueueCall submit = QueueCall.of(call.view(), context);
        if (submit != null) {
            Source source = context.objects().source();
            Progress progress = progress(context);
            progress.submit(submit, !source.isLive() && (source.isSynthetic() || progress.isOvertaken(submit)));
        }
    }

    @Records("vkQueuePresentKHR")
    static void present(Call call, CheckContext context) {
        if (!(context.receiver() instanceof Queue queue)) {
            return;
        }
        View info = call.view().struct("pPresentInfo");
        Submission work = progress(context).present(queue, QueueCall.waits(info, context));
        for (int i = 0; i < Math.min(info.count("pSwapchains"), info.count("pImageIndices")); i++) {
            Swapchain swapchain = context.find(Types.SWAPCHAIN, info.element("pSwapchains", i), Swapchain.class);
            if (swapchain != null) {
                Presentations.of(swapchain).put(info.element("pImageIndices", i), work);
            }
        }
        View fences = info.chained("VkSwapchainPresentFenceInfoKHR");
        if (fences != null) {
            fences(fences, "pFences", context).forEach(fence -> fence.submit(work));
        }
    }

    @RecordsResult("vkAcquireNextImage2?KHR")
    static void acquire(Call call, CheckContext context) {
        if ((int) call.result() != VK_SUCCESS && (int) call.result() != VK_SUBOPTIMAL_KHR) {
            return;
        }
        View info = call.view().unwrap("pAcquireInfo");
        Swapchain swapchain = context.find(info, "swapchain", Swapchain.class);
        Submission last = swapchain == null
                ? null
                : Presentations.of(swapchain).get(call.view().element("pImageIndex", 0));
        Semaphore semaphore = context.find(info, "semaphore", Semaphore.class);
        if (semaphore != null) {
            progress(context).signalAfter(semaphore, last);
        }
        fences(info, "fence", context).forEach(fence -> fence.submit(last));
    }

    @RecordsResult("vkWaitForPresent2?KHR")
    static void presented(Call call, CheckContext context) {
        if (timedOut(call)) {
            return;
        }
        Swapchain swapchain = context.find(call.view(), "swapchain", Swapchain.class);
        if (swapchain != null) {
            Presentations.of(swapchain).values().forEach(progress(context)::complete);
        }
    }

    @RecordsResult("vkQueueWaitIdle")
    static void queueIdle(Call call, CheckContext context) {
        if (context.receiver() instanceof Queue queue) {
            progress(context).completeQueue(queue);
        }
    }

    /** A wait for any of several fences does not say which was signalled, so each counts. */
    @RecordsResult({"vkWaitForFences", "vkGetFenceStatus"})
    static void fencesSignalled(Call call, CheckContext context) {
        if (timedOut(call)) {
            return;
        }
        View arguments = call.view();
        boolean single = arguments.has("fence");
        boolean all = single || arguments.get("waitAll") != 0 || arguments.get("fenceCount") == 1;
        for (Fence fence : fences(arguments, single ? "fence" : "pFences", context)) {
            progress(context).complete(fence.signaller());
            if (all) {
                fence.observe();
            }
        }
    }

    @RecordsResult("vkWaitSemaphores")
    static void semaphoresReached(Call call, CheckContext context) {
        if (timedOut(call)) {
            return;
        }
        View info = call.view().struct("pWaitInfo");
        for (int i = 0; i < Math.min(info.count("pSemaphores"), info.count("pValues")); i++) {
            Semaphore semaphore = context.find(Types.SEMAPHORE, info.element("pSemaphores", i), Semaphore.class);
            if (semaphore != null) {
                progress(context).observe(semaphore, info.element("pValues", i));
            }
        }
    }

    @RecordsResult({"vkGetSemaphoreCounterValue", "vkSignalSemaphore"})
    static void semaphoreValue(Call call, CheckContext context) {
        View holder = call.view().unwrap("pSignalInfo");
        Semaphore semaphore = context.find(holder, "semaphore", Semaphore.class);
        if (semaphore != null && holder.has("value")) {
            progress(context).signalOnHost(semaphore, holder.get("value"));
        } else if (semaphore != null) {
            progress(context).observe(semaphore, holder.element("pValue", 0));
        }
    }

    /** An event that the last command of a batch sets shows that the batch is complete. */
    @RecordsResult("vkGetEventStatus")
    static void eventStatus(Call call, CheckContext context) {
        VulkanObject event = context.find(call.view(), "event", VulkanObject.class);
        if (event != null && (int) call.result() == VK_EVENT_SET) {
            progress(context).complete(Submission.pendingOn(event));
        }
    }

    @RecordsResult("vkImportFence.*")
    static void fenceImported(Call call, CheckContext context) {
        View info =
                call.view().struct(call.command().parameters().members().get(1).name());
        fences(info, "fence", context).forEach(Fence::markExternal);
    }

    private static List<Fence> fences(View holder, String member, CheckContext context) {
        List<Fence> fences = new ArrayList<>();
        for (long handle : holder.scalars(member)) {
            Fence fence = context.find(Types.FENCE, handle, Fence.class);
            if (fence != null) {
                fences.add(fence);
            }
        }
        return fences;
    }

    private static Progress progress(CheckContext context) {
        return Progress.of(requireNonNull(context.device()));
    }
}
