package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_ERROR_DEVICE_LOST;
import static dev.vkguard.core.registry.Vk.VK_EVENT_RESET;
import static dev.vkguard.core.registry.Vk.VK_EVENT_SET;
import static dev.vkguard.core.registry.Vk.VK_FENCE_CREATE_SIGNALED_BIT;
import static dev.vkguard.core.registry.Vk.VK_NOT_READY;
import static dev.vkguard.core.registry.Vk.VK_SEMAPHORE_TYPE_TIMELINE;
import static dev.vkguard.core.registry.Vk.VK_SEMAPHORE_WAIT_ANY_BIT;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static dev.vkguard.core.registry.Vk.VK_TIMEOUT;

import dev.vkguard.core.memory.View;
import dev.vkguard.emulator.queue.Signal;
import dev.vkguard.emulator.queue.Work;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Fences, semaphores and events. */
final class SignalCommands {
    private SignalCommands() {}

    @Executes("vkCreateFence")
    static void createFence(VirtualDevice device, View in) {
        device.objects()
                .create(
                        in,
                        "pFence",
                        handle ->
                                Signal.binary(in.struct("pCreateInfo").hasAny("flags", VK_FENCE_CREATE_SIGNALED_BIT)));
    }

    @Executes("vkCreateSemaphore")
    static void createSemaphore(VirtualDevice device, View in) {
        View type = in.struct("pCreateInfo").chained("VkSemaphoreTypeCreateInfo");
        Signal semaphore = type != null && type.get("semaphoreType") == VK_SEMAPHORE_TYPE_TIMELINE
                ? Signal.timeline(type.get("initialValue"))
                : Signal.binary(false);
        device.objects().create(in, "pSemaphore", handle -> semaphore);
    }

    @Executes("vkCreateEvent")
    static void createEvent(VirtualDevice device, View in) {
        device.objects().create(in, "pEvent", handle -> Signal.binary(false));
    }

    @Executes({"vkDestroyFence", "vkDestroySemaphore", "vkDestroyEvent"})
    static void destroy(VirtualDevice device, View in) {
        device.objects().remove(Signal.class, in.get(Arguments.nameIn(in, "fence", "semaphore", "event")));
    }

    @Executes("vkResetFences")
    static void resetFences(VirtualDevice device, View in) {
        device.scheduler().change(() -> device.signals(in, "pFences").forEach(Signal::reset));
    }

    @Executes("vkGetFenceStatus")
    static int fenceStatus(VirtualDevice device, View in) {
        int result = device.scheduler().await(device.signal(in.get("fence"))::isSet, 0);
        return result == VK_TIMEOUT ? VK_NOT_READY : result;
    }

    @Executes("vkWaitForFences")
    static int waitForFences(VirtualDevice device, View in) {
        List<Signal> fences = device.signals(in, "pFences");
        return await(device, fences.size(), i -> fences.get(i).isSet(), in.get("waitAll") != 0, in.get("timeout"));
    }

    @Executes("vkWaitSemaphores")
    static int waitForSemaphores(VirtualDevice device, View in) {
        View info = in.struct("pWaitInfo");
        List<Signal> semaphores = device.signals(info, "pSemaphores");
        return await(
                device,
                semaphores.size(),
                i -> semaphores.get(i).hasReached(info.element("pValues", i)),
                !info.hasAny("flags", VK_SEMAPHORE_WAIT_ANY_BIT),
                in.get("timeout"));
    }

    private static int await(VirtualDevice device, int count, IntPredicate done, boolean all, long timeout) {
        return device.scheduler()
                .await(
                        () -> all
                                ? IntStream.range(0, count).allMatch(done)
                                : IntStream.range(0, count).anyMatch(done),
                        timeout);
    }

    @Executes("vkSignalSemaphore")
    static void signalSemaphore(VirtualDevice device, View in) {
        View info = Arguments.info(in);
        device.scheduler().change(() -> device.signal(info.get("semaphore")).signal(info.get("value")));
    }

    @Executes("vkGetSemaphoreCounterValue")
    static int semaphoreValue(VirtualDevice device, View in) {
        in.setPointee("pValue", device.signal(in.get("semaphore")).value());
        return device.scheduler().isLost() ? VK_ERROR_DEVICE_LOST : VK_SUCCESS;
    }

    @Executes("vkGetEventStatus")
    static int eventStatus(VirtualDevice device, View in) {
        if (device.scheduler().isLost()) {
            return VK_ERROR_DEVICE_LOST;
        }
        return device.signal(in.get("event")).isSet() ? VK_EVENT_SET : VK_EVENT_RESET;
    }

    @Executes("vkSetEvent")
    static void setOnHost(VirtualDevice device, View in) {
        device.scheduler().change(setEvent(device, in)::run);
    }

    @Executes("vkResetEvent")
    static void resetOnHost(VirtualDevice device, View in) {
        device.scheduler().change(resetEvent(device, in)::run);
    }

    @Executes({"vkCmdSetEvent", "vkCmdSetEvent2"})
    static Work setEvent(VirtualDevice device, View in) {
        return device.signal(in.get("event"))::set;
    }

    @Executes({"vkCmdResetEvent", "vkCmdResetEvent2"})
    static Work resetEvent(VirtualDevice device, View in) {
        return device.signal(in.get("event"))::reset;
    }

    @Executes({"vkCmdWaitEvents", "vkCmdWaitEvents2"})
    static Work waitEvents(VirtualDevice device, View in) {
        return Signal.eventWait(device.signals(in, "pEvents"));
    }
}
