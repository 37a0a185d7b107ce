package dev.vkguard.core.queue;

import static dev.vkguard.core.registry.Vk.VK_ERROR_DEVICE_LOST;
import static dev.vkguard.core.registry.Vk.VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT;
import static dev.vkguard.core.registry.Vk.VK_ERROR_OUT_OF_DATE_KHR;
import static dev.vkguard.core.registry.Vk.VK_ERROR_SURFACE_LOST_KHR;
import static dev.vkguard.core.registry.Vk.VK_EVENT_SET;
import static dev.vkguard.core.registry.Vk.VK_NOT_READY;
import static dev.vkguard.core.registry.Vk.VK_SEMAPHORE_WAIT_ANY_BIT;
import static dev.vkguard.core.registry.Vk.VK_TIMEOUT;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsFailure;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.view.GetEventStatusArgs;
import dev.vkguard.core.view.GetFenceStatusArgs;
import dev.vkguard.core.view.GetSemaphoreCounterValueArgs;
import dev.vkguard.core.view.SemaphoreWaitInfo;
import dev.vkguard.core.view.WaitForFencesArgs;
import dev.vkguard.core.view.WaitForPresent2KHRArgs;
import dev.vkguard.core.view.WaitForPresentKHRArgs;
import dev.vkguard.core.view.WaitSemaphoresArgs;

/** Hands the device's {@link Completion} the calls from which the host learns how far its work has come. */
final class CompletionTracker {
    private CompletionTracker() {}

    @RecordsResult("vkDeviceWaitIdle")
    static void deviceIdle(Call call, CheckContext context) {
        completion(context).observeDeviceIdle(context);
    }

    @RecordsResult("vkQueueWaitIdle")
    static void queueIdle(Call call, CheckContext context) {
        if (context.receiver() instanceof Queue queue) {
            completion(context).observeIdle(queue, context);
        }
    }

    /** A wait for any of several does not say which was signalled, so each that can have been counts. */
    @RecordsResult("vkWaitForFences")
    static void fencesSignalled(Call call, CheckContext context) {
        WaitForFencesArgs args = WaitForFencesArgs.of(call);
        for (int i = 0; !timedOut(call) && i < args.pFencesCount(); i++) {
            observeFence(args.pFences(i), args.waitAll() || args.fenceCount() == 1, context);
        }
    }

    @RecordsResult("vkGetFenceStatus")
    static void fenceStatus(Call call, CheckContext context) {
        if (!timedOut(call)) {
            observeFence(GetFenceStatusArgs.of(call).fence(), true, context);
        }
    }

    private static void observeFence(long handle, boolean surely, CheckContext context) {
        completion(context).observe(context.find(Types.FENCE, handle, Fence.class), surely, context);
    }

    @RecordsResult("vkWaitSemaphores")
    static void valuesReached(Call call, CheckContext context) {
        if (timedOut(call)) {
            return;
        }
        SemaphoreWaitInfo info = WaitSemaphoresArgs.of(call).pWaitInfo();
        boolean all = info.semaphoreCount() == 1 || (info.flags() & VK_SEMAPHORE_WAIT_ANY_BIT) == 0;
        for (int i = 0; i < Math.min(info.pSemaphoresCount(), info.pValuesCount()); i++) {
            observeValue(info.pSemaphores(i), info.pValues(i), all, context);
        }
    }

    @RecordsResult
    static void counterValue(GetSemaphoreCounterValueArgs args, CheckContext context) {
        observeValue(args.semaphore(), args.pValue(0), true, context);
    }

    private static void observeValue(long handle, long value, boolean surely, CheckContext context) {
        completion(context).observe(context.find(Types.SEMAPHORE, handle, Semaphore.class), value, surely, context);
    }

    @RecordsResult("vkWaitForPresentKHR")
    static void presented(Call call, CheckContext context) {
        observePresents(call, WaitForPresentKHRArgs.of(call).swapchain(), context);
    }

    @RecordsResult("vkWaitForPresent2KHR")
    static void presented2(Call call, CheckContext context) {
        observePresents(call, WaitForPresent2KHRArgs.of(call).swapchain(), context);
    }

    private static void observePresents(Call call, long swapchain, CheckContext context) {
        if (!timedOut(call)) {
            Completion completion = completion(context);
            Presents.of(swapchain, context).values().forEach(signal -> completion.complete(signal.work));
            completion.anyMayBeComplete();
        }
    }

    /** An event that the last command of a batch sets shows that the batch is complete. */
    @RecordsResult("vkGetEventStatus")
    static void eventStatus(Call call, CheckContext context) {
        if ((int) call.result() == VK_EVENT_SET) {
            VulkanObject event =
                    context.findAlive(Types.EVENT, GetEventStatusArgs.of(call).event());
            completion(context).complete(event == null ? null : Submission.pendingOn(event));
            completion(context).anyMayBeComplete();
        }
    }

    /** These tell the host that some work is over, or give it a file to ask. Which work is not followed. */
    @RecordsResult({"vkGetQueryPoolResults", "vkGet(Fence|Semaphore)FdKHR"})
    static void someProgress(Call call, CheckContext context) {
        if (!timedOut(call)) {
            completion(context).anyMayBeComplete();
        }
    }

    /** A lost device has completed all work. Of a submit that failed otherwise, the effects were recorded too early. */
    @RecordsFailure
    static void failed(Call call, CheckContext context) {
        int result = (int) call.result();
        boolean unsubmitted = call.command().dispatchType() == Types.QUEUE
                && result != VK_ERROR_OUT_OF_DATE_KHR
                && result != VK_ERROR_SURFACE_LOST_KHR
                && result != VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT;
        if (context.device() != null && (result == VK_ERROR_DEVICE_LOST || unsubmitted)) {
            completion(context).lose(Queues.submits(call.command()));
        }
    }

    private static boolean timedOut(Call call) {
        return (int) call.result() == VK_TIMEOUT || (int) call.result() == VK_NOT_READY;
    }

    private static Completion completion(CheckContext context) {
        return Queues.of(context).completion();
    }
}
