package dev.vkguard.emulator;

import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.emulator.driver.Machine;
import dev.vkguard.emulator.hardware.Hardware;
import dev.vkguard.emulator.queue.LossPlan;
import dev.vkguard.emulator.queue.Notices;
import java.util.function.Consumer;

/** A Vulkan driver with one device. Emulators are independent of each other, and are safe to call from any thread. */
public final class Emulator {
    private final LossPlan plan = new LossPlan();
    private final long getInstanceProcAddr;

    /**
     * @param listener gets the emulator's own findings, on the thread of the call that led to them
     * @throws IllegalArgumentException if the settings name a profile that cannot be used
     */
    public Emulator(Settings settings, Consumer<Report> listener) {
        getInstanceProcAddr = new Machine(new Hardware(settings.get(Setting.PROFILE)), new Notices(listener), plan)
                .getInstanceProcAddr();
    }

    /** The C function {@code vkGetInstanceProcAddr}. It stays valid for as long as the process runs. */
    public long getInstanceProcAddr() {
        return getInstanceProcAddr;
    }

    /**
     * Loses the device in place of executing the n-th {@code vkCmd} command that its queues reach from now on. The
     * first is 1, and 0 chooses none. {@link Injected} commands do not count.
     */
    public void loseDeviceAt(long command) {
        plan.loseAt(command);
    }
}
