package dev.vkguard.core.commandbuffer;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_INDEX_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_TRANSFER_SRC_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageLayouts;
import dev.vkguard.core.resource.LayoutMap;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.resource.SubmittedState;
import dev.vkguard.core.resource.Subresources;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Goes through recorded steps in the order in which the device executes them, under the device's lock. The effects of a
 * tentative pass are an overlay on the device's state, which its later steps see and which {@link #commit} applies. */
public final class Replay {
    /** The usages under which no command can write a buffer. */
    private static final long READ_ONLY_USAGE = VK_BUFFER_USAGE_TRANSFER_SRC_BIT
            | VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT
            | VK_BUFFER_USAGE_VERTEX_BUFFER_BIT
            | VK_BUFFER_USAGE_INDEX_BUFFER_BIT
            | VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT
            | VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT;

    private final SubmittedState submitted;
    private final Map<ImageLayouts, LayoutMap> stagedLayouts = new HashMap<>();
    private final List<LayoutMap> spareMaps = new ArrayList<>();
    private final List<Write> stagedWrites = new ArrayList<>();
    private boolean stagedLoss;
    private boolean stagedUnmodelledWrites;
    private @Nullable CheckContext context;
    private boolean tentative;
    private boolean checking;
    private boolean blind;
    private boolean hostMayWrite;

    /** One instance serves all passes on a device. */
    public Replay(SubmittedState submitted) {
        this.submitted = submitted;
    }

    /** Starts a pass, which {@link #commit} or {@link #discard} must end. */
    public void begin(CheckContext call, boolean staged) {
        context = call;
        tentative = staged;
        blind = false;
        hostMayWrite = false;
    }

    /** Applies the steps of a recording, and if asked checks them too. */
    public void execute(Recording recording, boolean check) {
        checking = check;
        recording.replay(this);
    }

    boolean isChecking() {
        return checking;
    }

    public CheckContext context() {
        return requireNonNull(context);
    }

    public Findings findings() {
        return context().findings();
    }

    /** From here on the order of execution is not known, so nothing is checked and changed layouts are unknown. */
    public void goBlind() {
        blind = true;
    }

    /** Notes that steps are missing, which may have changed any layout and any data. */
    public void loseTrack() {
        if (tentative) {
            stagedLayouts.clear();
            stagedLoss = true;
        } else {
            submitted.forgetAll();
        }
    }

    void markUnmodelledWrites() {
        if (tentative) {
            stagedUnmodelledWrites = true;
        } else {
            submitted.markUnmodelledWrites();
        }
    }

    void write(Write write) {
        if (tentative) {
            stagedWrites.add(write);
        } else {
            write.apply();
        }
    }

    /** Notes a wait for the host, which can then still write data after the submit. */
    public void markHostWait() {
        hostMayWrite = true;
    }

    @Nullable
    LayoutMap layoutsOf(Image image) {
        boolean known =
                !blind && context().objects().isComplete() && image.layouts().isTrackedBetweenCommandBuffers();
        if (!known || image.isAmbiguous()) {
            return null;
        }
        LayoutMap staged = stagedLayouts.isEmpty() ? null : stagedLayouts.get(image.layouts());
        return staged != null
                ? staged
                : stagedLoss ? stage(image.layouts()) : image.layouts().map();
    }

    void transition(Image image, Subresources range, int layout) {
        (tentative ? stage(image.layouts()) : image.layouts().map()).set(range, blind ? LayoutMap.UNKNOWN : layout);
    }

    private LayoutMap stage(ImageLayouts layouts) {
        LayoutMap map = stagedLayouts.get(layouts);
        if (map == null) {
            if (stagedLayouts.size() == spareMaps.size()) {
                spareMaps.add(new LayoutMap(layouts.shape(), LayoutMap.UNKNOWN));
            }
            map = spareMaps.get(stagedLayouts.size());
            if (stagedLoss) {
                map.reset(layouts.shape(), LayoutMap.UNKNOWN);
            } else {
                map.copyFrom(layouts.map());
            }
            stagedLayouts.put(layouts, map);
        }
        return map;
    }

    public void commit() {
        if (stagedLoss) {
            submitted.forgetAll();
        }
        if (stagedUnmodelledWrites) {
            submitted.markUnmodelledWrites();
        }
        stagedLayouts.forEach((layouts, map) -> layouts.map().copyFrom(map));
        stagedWrites.forEach(Write::apply);
        discard();
    }

    public void discard() {
        stagedLayouts.clear();
        stagedWrites.clear();
        stagedLoss = false;
        stagedUnmodelledWrites = false;
    }

    /** Whether the device will find in part of a buffer what the host has put there by now. */
    public boolean holdsHostData(Buffer buffer, long offset, long size) {
        Memory memory = buffer.memory();
        long from = buffer.inMemory(offset);
        if (blind
                || hostMayWrite
                || memory == null
                || buffer.isDestroyed()
                || memory.isDeviceWritten(from, size)
                || stagedWrites.stream().anyMatch(write -> write.overlaps(memory, from, size))) {
            return false;
        }
        boolean anyWrites = stagedLoss
                || stagedUnmodelledWrites
                || submitted.hasUnmodelledWrites()
                || !context().objects().isComplete();
        return memory.resourcesAt(from, size).stream()
                .allMatch(alias -> alias instanceof Buffer other && !(anyWrites && other.hasUsage(~READ_ONLY_USAGE)));
    }

    /** Fills a byte buffer from a place for which {@link #holdsHostData}. False if it is neither mapped nor captured. */
    public boolean read(Buffer buffer, long offset, ByteBuffer into) {
        Memory memory = requireNonNull(buffer.memory());
        return memory.read(
                buffer.inMemory(offset), into, context().objects().source().isLive());
    }
}
