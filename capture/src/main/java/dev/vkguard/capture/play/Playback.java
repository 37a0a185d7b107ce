package dev.vkguard.capture.play;

import dev.vkguard.api.Severity;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.object.Source;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.queue.Semaphore;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Memory;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Passes what a reader finds in one capture to an engine of its own, and tells the engine where each call is. */
public final class Playback implements Source, AutoCloseable {
    /** What became of a call when it was captured. */
    public enum Fate {
        FORWARDED,
        /** vkguard kept it from the driver. */
        SKIPPED,
        /** vkguard made it, to learn about the device. */
        OBSERVED
    }

    private final String file;
    private final Engine engine;
    private final Arguments arguments = new Arguments();
    private final HostWrites writes = new HostWrites();
    private final Frames frames = new Frames();
    private @Nullable ProfileFacts profile;
    private long position = -1;
    private long thread;
    private long calls;
    private long callsNotChecked;
    private boolean synthetic;
    private boolean ownRecording;
    private boolean skipped;
    private boolean cutOff;

    /**
     * @param file the capture's name in findings
     * @param engines makes the engine for a source
     */
    public Playback(String file, Function<Source, Engine> engines) {
        this.file = file;
        engine = engines.apply(this);
    }

    public Engine engine() {
        return engine;
    }

    /** Gives the capture's devices the facts of a profile. That must happen before the first call. */
    public void setProfile(ProfileFacts facts) {
        profile = facts;
    }

    /** Where a reader lays out the next call. */
    public Arguments arguments() {
        return arguments;
    }

    public Frames frames() {
        return frames;
    }

    /** The number of Vulkan calls so far. */
    public long calls() {
        return calls;
    }

    /** How many of them could not be read whole. */
    public long callsNotChecked() {
        return callsNotChecked;
    }

    /** Moves to a block. */
    public void moveTo(long index) {
        position = index;
    }

    /** Checks and tracks a call whose arguments and result are written. */
    public void play(Call call, long threadId, Fate fate) throws DamageException {
        Command command = call.command();
        thread = threadId;
        skipped = fate == Fate.SKIPPED;
        arguments.finish(skipped || (command.returnsResult() && (int) call.result() != 0));
        calls++;
        String flaw = arguments.flaw();
        if (flaw != null) {
            callsNotChecked++;
            warn(CaptureWarning.CALL_NOT_CHECKED, command.name(), flaw + ", so the call is not checked");
            // Without the rules, what a command does when it executes is not recorded.
            if (command.name().startsWith("vkCmd")) {
                engine.objects().markIncomplete();
            }
        }
        if (ownRecording && command.name().startsWith("vkUnmapMemory")) {
            forgetContents(call);
        }
        if (profile != null) {
            profile.before(call, engine);
        }
        boolean tracked = !skipped && (profile == null || !profile.replaces(command));
        if (flaw != null || fate == Fate.OBSERVED) {
            if (tracked) {
                engine.observe(call);
            }
        } else if (engine.before(call) == Engine.Verdict.FORWARD && tracked) {
            engine.after(call);
        }
        if (command.name().equals("vkQueuePresentKHR")) {
            frames.present();
        }
    }

    /** A recording holds only the bytes that rules read, and unmapped memory is not read again, so they could go stale. */
    private void forgetContents(Call unmap) {
        View info = unmap.view().has("memory") ? unmap.view() : unmap.view().struct("pMemoryUnmapInfo");
        if (!info.isNull()) {
            fill(info.get("memory"), 0, 0, 0);
        }
    }

    /** Notes a call that cannot be decoded. */
    public void lose(String command, String reason) {
        calls++;
        if (command.equals("vkFrameBoundaryANDROID")) {
            // It is in no registry, and only tells capture tools where a frame ends.
            frames.present();
            return;
        }
        callsNotChecked++;
        warn(CaptureWarning.CALL_NOT_CHECKED, command, reason + ", so the call is not checked");
        engine.objects().markIncomplete();
    }

    /** Notes that the file ends too soon, in the present block. */
    public void cutOff() {
        if (!cutOff) {
            warn(
                    CaptureWarning.CUT_OFF,
                    "the file is cut off in block " + position + "; the calls before it were checked");
        }
        cutOff = true;
    }

    /** Reports something about the file, at the present block. */
    public void warn(CaptureWarning warning, String message) {
        warn(warning, "", message);
    }

    private void warn(CaptureWarning warning, String command, String message) {
        engine.reporter().report(Report.of(warning.id(), Severity.WARNING, message, origin(command)));
    }

    /** Starts or ends the calls that a capture tool made up to rebuild the state at the start of a trimmed file. */
    public void setSynthetic(boolean madeUp) {
        synthetic = madeUp;
    }

    /** Notes that the calls so far were a trimmed capture's set-up, and that it goes on, in a file that has no markers. */
    public void discoverTrimming() {
        synthetic = true;
        ObjectRegistry objects = engine.objects();
        for (Scalar type : List.of(Types.IMAGE, Types.MEMORY, Types.SEMAPHORE)) {
            for (VulkanObject object : objects.alive(type)) {
                if (object instanceof Image image) {
                    image.layouts().forget();
                } else if (object instanceof Memory memory) {
                    memory.markDeviceWritten(0, Unsigned.OVERFLOW);
                } else if (object instanceof Semaphore semaphore) {
                    semaphore.markExternal();
                }
            }
        }
    }

    /** Notes that vkguard wrote the file, so that it lacks nothing that the live layer saw. */
    public void markOwnRecording() {
        ownRecording = true;
    }

    /** Notes bytes that the host wrote, at an offset from the mapped pointer. An address of 0 means unknown bytes. */
    public void fill(long memoryId, long offset, long address, int size) {
        if (engine.objects().findAlive(Types.MEMORY, memoryId, null) instanceof Memory memory) {
            Memory.Mapping mapping = memory.mapping();
            if (mapping == null || address == 0) {
                HostWrites.forget(memory);
            } else {
                writes.put(memory, mapping.offset() + offset, address, size);
            }
        }
    }

    /**
     * Takes an image's layout from a trimmed file's set-up. That gives one layout for a whole image, the last that any
     * part of it was put in, so it is only a fact for an image of one subresource.
     */
    public void initialLayout(long imageId, int layout) {
        if (layout >= 0
                && engine.objects().findAlive(Types.IMAGE, imageId, null) instanceof Image image
                && isOneSubresource(image)) {
            image.layouts().map().reset(image.layouts().shape(), layout);
        }
    }

    private static boolean isOneSubresource(Image image) {
        Format format = image.format();
        return format != null
                && Integer.bitCount(format.aspects()) == 1
                && image.info().mipLevels() == 1
                && image.info().arrayLayers() == 1;
    }

    /** Takes a physical device's version from the block that follows its enumeration. */
    public void deviceVersion(long physicalDeviceId, int apiVersion) {
        if (engine.objects().findAlive(Types.PHYSICAL_DEVICE, physicalDeviceId, null)
                instanceof PhysicalDevice physical) {
            physical.setApiVersion(apiVersion);
        }
    }

    @Override
    public boolean isLive() {
        return false;
    }

    @Override
    public Origin origin(String command) {
        return new Origin(command, file, position, frames.current(), null);
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public long thread() {
        return thread;
    }

    @Override
    public boolean isSynthetic() {
        return synthetic;
    }

    @Override
    public boolean seesEveryCall() {
        return ownRecording;
    }

    @Override
    public boolean maySkip() {
        return ownRecording;
    }

    @Override
    public boolean takeSkipRequest() {
        return skipped;
    }

    @Override
    public void close() {
        arguments.close();
        writes.close();
    }
}
