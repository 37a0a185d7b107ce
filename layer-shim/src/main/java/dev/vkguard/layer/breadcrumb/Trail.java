package dev.vkguard.layer.breadcrumb;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One recording of a command buffer: its commands, and the slot in which the device counts them. */
final class Trail {
    final long commandBuffer;

    /** It is null if the command buffer can hold no marks. */
    final @Nullable Slot slot;

    /** Whether it may be submitted again while it is pending. */
    final boolean simultaneous;

    final List<Crumb> crumbs = new ArrayList<>();
    final Set<Trail> secondaries = new LinkedHashSet<>();
    Labels labels = Labels.NONE;

    /** Whether it starts, and whether it ends, within a suspended render pass, where no command may be added. */
    boolean resumes;

    boolean suspends;

    // The device's Watch guards the rest.
    final List<Separator> separators = new ArrayList<>(0);

    @Nullable
    Execution lastExecution;

    /** Whether the command buffer has been begun again or freed, which it may be only when the device is done. */
    boolean retired;

    Trail(long commandBuffer, @Nullable Slot slot, boolean simultaneous) {
        this.commandBuffer = commandBuffer;
        this.slot = slot;
        this.simultaneous = simultaneous;
    }

    int read(Slot.Word word) {
        return slot == null ? 0 : slot.read(word);
    }

    /** This and the secondary command buffers that it executes. */
    Iterable<Trail> withSecondaries() {
        return Iterables.concat(List.of(this), secondaries);
    }
}
