package dev.vkguard.core.op;

import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Findings;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.state.Buffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A range of device addresses, with the buffers that it may have been taken from. */
public class DeviceRange extends Subject {
    private final Field addressField;
    private List<Buffer> buffers = List.of();
    private long address;
    private long size;

    public DeviceRange(Lowering lowering, Side side, Field address) {
        super(lowering, side);
        addressField = address;
    }

    public final void load(long bytes) {
        address = addressField.i64();
        size = bytes;
        buffers = device().addresses().at(address);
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

    /** The buffers that hold the first address. There are several if they alias, and none if it is invalid or unknown. */
    public final List<Buffer> buffers() {
        return buffers;
    }

    /** The same, and if there are none although there is an address, the running rule counts as not checked. */
    public final List<Buffer> buffers(Findings findings) {
        if (buffers.isEmpty()
                && address != 0
                && !lowering().inspection().world().source().isLive()) {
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

    /** A buffer that holds the whole range if any does, or else its start. Null if there is none. */
    public final @Nullable Buffer buffer() {
        for (int i = 0; i < buffers.size(); i++) {
            if (fitsIn(buffers.get(i))) {
                return buffers.get(i);
            }
        }
        return buffers.isEmpty() ? null : buffers.get(0);
    }

    /** The buffers that the range can have been taken from: those that hold all of it, or else those with its start. */
    public final List<Buffer> candidates(Findings findings) {
        if (buffers(findings).size() < 2) {
            return buffers;
        }
        List<Buffer> whole = buffers.stream().filter(this::fitsIn).toList();
        return whole.isEmpty() ? buffers : whole;
    }

    @Override
    public final String toString() {
        return "the " + Unsigned.size(size) + " bytes at " + Names.hex(address);
    }
}
