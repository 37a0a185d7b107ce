package dev.vkguard.emulator.resource;

import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Finds the buffer that a device address is in. */
public final class AddressSpace {
    private final NavigableMap<Long, List<DeviceBuffer>> byAddress = new TreeMap<>();
    private final Map<DeviceBuffer, Long> addresses = new HashMap<>();

    /** A buffer's address, which from now on leads to it. */
    public synchronized long expose(DeviceBuffer buffer) {
        Long known = addresses.get(buffer);
        if (known != null) {
            return known;
        }
        long address = buffer.binding().deviceAddress();
        addresses.put(buffer, address);
        byAddress.computeIfAbsent(address, unused -> new ArrayList<>()).add(buffer);
        return address;
    }

    public synchronized void remove(DeviceBuffer buffer) {
        Long address = addresses.remove(buffer);
        if (address != null) {
            byAddress.computeIfPresent(address, (unused, buffers) -> {
                buffers.remove(buffer);
                return buffers.isEmpty() ? null : buffers;
            });
        }
    }

    /** The bytes from an address on. */
    public Bytes from(long address) {
        return count -> find(address, count);
    }

    /** The bytes of a {@code VkDeviceAddressRangeKHR}. */
    public Bytes range(View range) {
        return from(range.get("address")).limitedTo(range.get("size"));
    }

    private synchronized long find(long address, long count) {
        // The nearest buffer nearly always holds the range. With aliasing, it can be a larger one that starts earlier.
        for (Map.Entry<Long, List<DeviceBuffer>> entry :
                byAddress.headMap(address, true).descendingMap().entrySet()) {
            long offset = address - entry.getKey();
            for (DeviceBuffer buffer : entry.getValue()) {
                if (Unsigned.fits(offset, count, buffer.size())) {
                    return buffer.from(offset).first(count);
                }
            }
        }
        throw new DeviceFault(
                "no buffer holds the %s bytes at the device address %s", Unsigned.size(count), Names.hex(address));
    }
}
