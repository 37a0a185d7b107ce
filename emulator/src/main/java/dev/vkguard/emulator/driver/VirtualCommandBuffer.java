package dev.vkguard.emulator.driver;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.Names;
import dev.vkguard.emulator.Injected;
import dev.vkguard.emulator.queue.Job;
import dev.vkguard.emulator.queue.Work;
import dev.vkguard.emulator.resource.CannotExecute;
import dev.vkguard.emulator.resource.DeviceFault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A {@code VkCommandBuffer}: a list of jobs, which hold copies of their arguments. */
final class VirtualCommandBuffer implements Receiver {
    private final VirtualDevice device;
    private final List<Job> jobs = new ArrayList<>();
    private RenderPassState renderPass = new RenderPassState();

    VirtualCommandBuffer(VirtualDevice device) {
        this.device = device;
    }

    @Override
    public Machine machine() {
        return device.machine();
    }

    VirtualDevice device() {
        return device;
    }

    /** Records a command. One whose arguments make no sense is kept as a fault, which loses the device if it is submitted. */
    synchronized void record(String command, Supplier<Work> decoder) {
        // The place is taken first, since the jobs of secondary command buffers follow the command that executes them.
        int place = jobs.size();
        Work work;
        try {
            work = decoder.get();
        } catch (CannotExecute e) {
            machine().notices().cannotExecute(command, e);
            work = Work.NOTHING;
        } catch (DeviceFault | Native.NullAddressException e) {
            work = () -> {
                throw new DeviceFault("%s", String.valueOf(e.getMessage()));
            };
        }
        jobs.add(place, new Job(command, !Injected.isActive(), work));
    }

    synchronized void append(List<Job> more) {
        more.forEach(job -> jobs.add(new Job(job.command(), job.counted(), renderPass.bind(job.work()))));
    }

    synchronized RenderPassState renderPass() {
        return renderPass;
    }

    synchronized void reset() {
        jobs.clear();
        renderPass = new RenderPassState();
    }

    private synchronized List<Job> snapshot() {
        return List.copyOf(jobs);
    }

    /** What a command buffer of a device holds at present. */
    static List<Job> jobsOf(VirtualDevice device, long handle) {
        if (Dispatchables.find(handle) instanceof VirtualCommandBuffer buffer && buffer.device == device) {
            return buffer.snapshot();
        }
        throw new DeviceFault("%s is no command buffer of this device", Names.hex(handle));
    }
}
