package dev.vkguard.emulator.resource;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_SPARSE_BINDING_BIT;

import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Names;

/** A {@code VkBuffer}. */
public final class DeviceBuffer {
    private final String name;
    private final long size;
    private final Binding binding;

    public DeviceBuffer(long handle, View info) {
        name = "VkBuffer " + Names.hex(handle);
        size = info.get("size");
        binding = new Binding(name, info.hasAny("flags", VK_BUFFER_CREATE_SPARSE_BINDING_BIT));
    }

    public long size() {
        return size;
    }

    public Binding binding() {
        return binding;
    }

    /** The bytes from an offset on. */
    public Bytes from(long offset) {
        return count -> {
            check(offset, count);
            return binding.bytes(offset, count);
        };
    }

    /** Checks that some bytes are within the buffer, whether or not it has memory. */
    public void check(long offset, long count) {
        if (!Unsigned.fits(offset, count, size)) {
            throw new DeviceFault(
                    "%s bytes at offset %s are outside %s, which has %s",
                    Unsigned.size(count), Unsigned.size(offset), name, Unsigned.unsigned(size));
        }
    }

    public void destroy() {
        binding.destroy();
    }
}
