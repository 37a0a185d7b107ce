package dev.vkguard.layer;

import dev.vkguard.core.call.EntryPoint;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.registry.DeviceMembers;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Table;
import dev.vkguard.rules.AllRules;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Does on a second thread, while the program loads its driver, what the first Vulkan calls would otherwise wait for. */
public final class WarmUp extends Thread {
    /** Between them, these have the native signatures that a device's commands need most. */
    private static final List<String> SIGNATURES = List.of(
            "vkGetInstanceProcAddr",
            "vkCreateInstance",
            "vkCreateDevice",
            "vkDeviceWaitIdle",
            "vkCmdCopyBuffer",
            "vkMapMemory",
            "vkCmdCopyImage",
            "vkCmdBlitImage");

    private static final AtomicBoolean REGISTRY_STARTED = new AtomicBoolean();

    private final boolean ofLwjgl;

    private WarmUp(boolean ofLwjgl) {
        super("vkguard warm-up");
        this.ofLwjgl = ofLwjgl;
        setDaemon(true);
    }

    /** Reads the registry's tables, and works out the checks of the commands that every program starts with. */
    static void registry() {
        if (!REGISTRY_STARTED.getAndSet(true) && Runtime.getRuntime().availableProcessors() > 1) {
            new WarmUp(false).start();
        }
    }

    /** Starts vkguard's private LWJGL. Its classes initialize each other, so {@link #await} must precede any use. */
    public static WarmUp lwjgl() {
        WarmUp thread = new WarmUp(true);
        thread.start();
        return thread;
    }

    public void await() {
        com.google.common.util.concurrent.Uninterruptibles.joinUninterruptibly(this);
    }

    @Override
    public void run() {
        try {
            if (ofLwjgl) {
                for (String name : SIGNATURES) {
                    EntryPoint.prepare(Registry.command(name));
                }
                return;
            }
            for (String name : List.of("vkCreateInstance", "vkEnumeratePhysicalDevices", "vkCreateDevice")) {
                Engine.prepare(AllRules.BOOK, Registry.command(name));
            }
            Table.named("extensions");
            // The first use of each loads its table and several hundred constants.
            DeviceMembers.features(Registry.struct("VkPhysicalDeviceFeatures"));
            DeviceMembers.limits(Registry.struct("VkPhysicalDeviceLimits"));
        } catch (RuntimeException | LinkageError fault) {
            // The call that needs this work does it again, and reports the fault.
        }
    }
}
