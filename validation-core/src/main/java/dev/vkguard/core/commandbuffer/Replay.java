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
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One pass over recorded steps, in the order in which the device executes them. It holds the device's lock. */
public final class Replay {
    /** The usages under which no command can write a buffer. */
    private static final long READ_ONLY_USAGE = VK_BUFFER_USAGE_TRANSFER_SRC_BIT
            | VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT
            | VK_BUFFER_USAGE_VERTEX_BUFFER_BIT
            | VK_BUFFER_USAGE_INDEX_BUFFER_BIT
            | VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT
            | VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT;

    private final SubmittedState submitted;
    private final CheckContext context;
    private final @Nullable Map<ImageLayouts, LayoutMap> before;
    private boolean blind;
    private boolean hostMayWrite;

    /** A replay that can be undone keeps a copy of each layout map that it changes. */
    public Replay(SubmittedState submitted, CheckContext context, boolean undoable) {
        this.submitted = submitted;
        this.context = context;
        before = undoable ? new IdentityHashMap<>() : null;
    }

    public CheckContext context() {
        return context;
    }

    public Findings findings() {
        return context.findings();
    }

    /** From here on the order of execution is not known, so nothing is checked and changed layouts are unknown. */
    public void goBlind() {
        blind = true;
    }

    /** Notes that steps are missing, which may have changed any layout and any data. */
    public void loseTrack() {
        submitted.forgetAll();
    }

    void markUnmodelledWrites() {
        submitted.markUnmodelledWrites();
    }

    /** Notes a wait for the host, which can then still write data after the submit. */
    public void markHostWait() {
        hostMayWrite = true;
    }

    @Nullable
    LayoutMap layoutsOf(Image image) {
        boolean known =
                !blind && context.objects().isComplete() && image.layouts().isTrackedBetweenCommandBuffers();
        return known && !image.isAmbiguous() ? image.layouts().map() : null;
    }

    void transition(Image image, Subresources range, int layout) {
        ImageLayouts layouts = image.layouts();
        if (before != null) {
            before.computeIfAbsent(layouts, unused -> layouts.map().copy());
        }
        layouts.map().set(range, blind ? LayoutMap.UNKNOWN : layout);
    }

    public void undo() {
        requireNonNull(before).forEach(ImageLayouts::restore);
    }

    /** Whether the device will find in part of a buffer what the host has put there by now. */
    public boolean holdsHostData(Buffer buffer, long offset, long size) {
        Memory memory = buffer.memory();
        long from = buffer.inMemory(offset);
        if (blind || hostMayWrite || memory == null || buffer.isDestroyed() || memory.isDeviceWritten(from, size)) {
            return false;
        }
        boolean anyWrites =
                submitted.hasUnmodelledWrites() || !context.objects().isComplete();
        return memory.resourcesAt(from, size).stream()
                .allMatch(alias -> alias instanceof Buffer other && !(anyWrites && other.hasUsage(~READ_ONLY_USAGE)));
    }

    /** Fills a byte buffer from a place for which {@link #holdsHostData}. False if it is neither mapped nor captured. */
    public boolean read(Buffer buffer, long offset, ByteBuffer into) {
        Memory memory = requireNonNull(buffer.memory());
        return memory.read(
                buffer.inMemory(offset), into, context.objects().source().isLive());
    }
}
