package dev.vkguard.core.resource;

import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Slot;

/** What all the work that was submitted to a device has done to its resources. Its monitor guards their layouts. */
public final class SubmittedState {
    private static final Slot<SubmittedState> SLOT = new Slot<>(SubmittedState.class);

    private volatile long epoch;
    private boolean unmodelledWrites;

    public static SubmittedState of(Device device) {
        return SLOT.get(device, SubmittedState::new);
    }

    /** A number that changes whenever every layout becomes unknown. */
    public long epoch() {
        return epoch;
    }

    /** Notes that work is missing, which may have changed any layout and any data. */
    public synchronized void forgetAll() {
        epoch++;
        unmodelledWrites = true;
    }

    public synchronized void markUnmodelledWrites() {
        unmodelledWrites = true;
    }

    public synchronized boolean hasUnmodelledWrites() {
        return unmodelledWrites;
    }
}
