package dev.vkguard.core.op;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.AddressMap;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A range of device addresses, with the buffers that it may have been taken from. */
public class DeviceRange extends Subject {
    private final Field addressField;
    private final List<Buffer> buffers = new ArrayList<>();
    private long address;
    private long size;
    private long accessedSize;

    public DeviceRange(Lowering lowering, Side side, Field address) {
        super(lowering, side);
        addressField = address;
    }

    public final void load(long bytes) {
        address = addressField.i64();
        size = bytes;
        accessedSize = bytes;
        List<Buffer> holders = AddressMap.at(address, lowering().context());
        buffers.clear();
        addHolders(holders, true);
        if (buffers.isEmpty()) {
            addHolders(holders, false);
        }
    }

    private void addHolders(List<Buffer> holders, boolean ofWholeRange) {
        for (int i = 0; i < holders.size(); i++) {
            if (fitsIn(holders.get(i)) == ofWholeRange) {
                buffers.add(holders.get(i));
            }
        }
    }

    /** Notes that the command touches no more than the first bytes of the range. */
    public final void limitAccess(long bytes) {
        accessedSize = Unsigned.min(size, bytes);
    }

    public final long accessedSize() {
        return accessedSize;
    }

    public final Field addressField() {
        return addressField;
    }

    public final long address() {
        return address;
    }

    public final long size() {
        return size;
    }

    /**
     * The buffers that the range can have been taken from: those that hold all of it, or else those with its start.
     * There are several if they alias. If there is none although there is an address, that is either invalid, or
     * unknown and the running rule counts as not checked.
     */
    public final List<Buffer> buffers(Findings findings) {
        if (buffers.isEmpty()
                && address != 0
                && !lowering().context().objects().source().isLive()) {
            findings.notChecked(Gap.DEVICE_ADDRESS);
        }
        return buffers;
    }

    public final long offsetIn(Buffer buffer) {
        return address - buffer.address();
    }

    public final boolean fitsIn(Buffer buffer) {
        return Unsigned.fits(offsetIn(buffer), size, buffer.size());
    }

    /** The newest of the {@link #buffers}, or null if there is none. */
    public final @Nullable Buffer buffer() {
        return buffers.isEmpty() ? null : buffers.get(0);
    }

    /** The same for a rule, which counts as not checked if the address is unknown. */
    public final @Nullable Buffer buffer(Findings findings) {
        return buffers(findings).isEmpty() ? null : buffer();
    }

    @Override
    public final String toString() {
        return "the " + Unsigned.size(size) + " bytes at " + Names.hex(address);
    }

    /** Notes that the recorded command writes the range. */
    public void recordWrite() {
        Buffer written = buffer();
        if (written != null) {
            commandBuffer().staged().write(written, offsetIn(written), size());
        } else {
            commandBuffer().staged().writeAnywhere();
        }
    }
}
