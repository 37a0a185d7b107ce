package dev.vkguard.core.queue;

import static dev.vkguard.core.registry.Vk.VK_SUBOPTIMAL_KHR;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Records;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Source;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.view.AcquireNextImage2KHRArgs;
import dev.vkguard.core.view.AcquireNextImageInfoKHR;
import dev.vkguard.core.view.AcquireNextImageKHRArgs;
import dev.vkguard.core.view.PresentInfoKHR;
import dev.vkguard.core.view.QueuePresentKHRArgs;
import dev.vkguard.core.view.ResetFencesArgs;
import dev.vkguard.core.view.SemaphoreSignalInfo;
import dev.vkguard.core.view.SignalSemaphoreArgs;
import dev.vkguard.core.view.SwapchainPresentFenceInfoKHR;

/** Hands the device's {@link Queues} the calls that submit work, present it, or signal from the host. */
final class QueueTracker {
    private QueueTracker() {}

    /** Work is pending before the driver has it, since another thread can see it complete before the call returns. */
    @Records({"vkQueueSubmit2?", "vkQueueBindSparse"})
    static void submit(Call call, CheckContext context) {
        QueueCall submit = QueueCall.of(call);
        if (submit == null) {
            return;
        }
        Queues queues = Queues.of(context);
        queues.record(submit, context);
        Source source = context.objects().source();
        if (submit.isOvertaken() || (!source.isLive() && source.isSynthetic())) {
            queues.completion().completeQueue(submit.queue());
        }
        if (!submit.validated) {
            // Parts of it may be missing, which may have waited for anything.
            queues.completion().anyMayBeComplete();
        }
    }

    @Records("vkQueuePresentKHR")
    static void present(Call call, CheckContext context) {
        QueueCall present = QueueCall.of(call);
        if (present == null) {
            return;
        }
        Queues.of(context).record(present, context);
        Signal presented = present.batches().get(0).signals().get(0);
        PresentInfoKHR info = QueuePresentKHRArgs.of(call).pPresentInfo();
        for (int i = 0; i < Math.min(info.pSwapchainsCount(), info.pImageIndicesCount()); i++) {
            Presents.of(info.pSwapchains(i), context).put(info.pImageIndices(i), presented);
        }
        SwapchainPresentFenceInfoKHR fences = info.next(SwapchainPresentFenceInfoKHR.TYPE);
        for (int i = 0; fences != null && i < fences.pFencesCount(); i++) {
            submitFence(fences.pFences(i), presented, context);
        }
    }

    @RecordsResult("vkAcquireNextImageKHR")
    static void acquire(Call call, CheckContext context) {
        if (isAcquired(call)) {
            AcquireNextImageKHRArgs args = AcquireNextImageKHRArgs.of(call);
            signalAcquire(args.swapchain(), args.pImageIndex(0), args.semaphore(), args.fence(), context);
        }
    }

    @RecordsResult("vkAcquireNextImage2KHR")
    static void acquire2(Call call, CheckContext context) {
        if (isAcquired(call)) {
            AcquireNextImage2KHRArgs args = AcquireNextImage2KHRArgs.of(call);
            AcquireNextImageInfoKHR info = args.pAcquireInfo();
            signalAcquire(info.swapchain(), args.pImageIndex(0), info.semaphore(), info.fence(), context);
        }
    }

    private static boolean isAcquired(Call call) {
        return (int) call.result() == VK_SUCCESS || (int) call.result() == VK_SUBOPTIMAL_KHR;
    }

    /** An acquire's semaphore and fence are signalled after the last present of its image. */
    private static void signalAcquire(long swapchain, long image, long semaphore, long fence, CheckContext context) {
        Signal presented = Presents.of(swapchain, context).get(image);
        Signal signal = presented != null ? presented : Signal.byHost(0);
        Semaphore known = context.find(Types.SEMAPHORE, semaphore, Semaphore.class);
        if (known != null) {
            Queues.of(context).completion().signalBinary(known, signal);
        }
        submitFence(fence, signal, context);
    }

    private static void submitFence(long handle, Signal signal, CheckContext context) {
        Fence fence = context.find(Types.FENCE, handle, Fence.class);
        if (fence != null) {
            fence.submit(signal);
        }
    }

    /** It is noted before the driver acts on it, since another thread may see the effect at once. */
    @Records
    static void signal(SignalSemaphoreArgs args, CheckContext context) {
        SemaphoreSignalInfo info = args.pSignalInfo();
        Semaphore semaphore = context.find(Types.SEMAPHORE, info.semaphore(), Semaphore.class);
        if (semaphore != null) {
            Queues.of(context).completion().signalOnHost(semaphore, info.value(), context);
        }
    }

    @RecordsResult
    static void fencesReset(ResetFencesArgs args, CheckContext context) {
        for (int i = 0; i < args.pFencesCount(); i++) {
            Fence fence = context.find(Types.FENCE, args.pFences(i), Fence.class);
            if (fence != null) {
                fence.reset();
            }
        }
    }

    /** Every platform's import has its info second, and that names the object by one of two names. */
    @RecordsResult("vkImport(Fence|Semaphore).*")
    static void imported(Call call, CheckContext context) {
        View info =
                call.view().struct(call.command().parameters().members().get(1).name());
        VulkanObject object = context.find(info, info.has("fence") ? "fence" : "semaphore", VulkanObject.class);
        if (object instanceof Semaphore semaphore) {
            semaphore.markExternal();
        } else if (object instanceof Fence fence) {
            // The new payload may be the old one, exported.
            Signal replaced = fence.signal();
            Queues.of(context).completion().complete(replaced == null ? null : replaced.work);
            fence.importPayload();
        }
    }
}
