package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_PROTECTED_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_SPARSE_BINDING_BIT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.view.BufferCreateInfo;
import dev.vkguard.core.view.BufferUsageFlags2CreateInfo;
import org.jspecify.annotations.Nullable;

/** A {@code VkBuffer}. */
public final class Buffer extends Resource {
    private final long size;
    private final long flags;
    private final long usage;
    private volatile long address;

    public Buffer(Identity identity, BufferCreateInfo info) {
        super(
                identity,
                (info.flags() & VK_BUFFER_CREATE_PROTECTED_BIT) != 0,
                (info.flags() & VK_BUFFER_CREATE_SPARSE_BINDING_BIT) != 0,
                Traits.of(info));
        size = info.size();
        flags = info.flagsField().u32();
        usage = usageField(info).bits();
        setMemorySize(0, size);
        Totals.of(requireNonNull(device())).count(this, 1);
    }

    /** The usage that counts: that of the create info, or the wider one in its chain. */
    public static Field usageField(BufferCreateInfo info) {
        BufferUsageFlags2CreateInfo wide = info.next(BufferUsageFlags2CreateInfo.TYPE);
        return wide == null ? info.usageField() : wide.usageField();
    }

    public boolean hasFlag(long bit) {
        return (flags & bit) != 0;
    }

    public long size() {
        return size;
    }

    /** False for a size of 0, which was reported at creation. Rules that compare with the size then stay quiet. */
    public boolean hasSize() {
        return size != 0;
    }

    public long usage() {
        return usage;
    }

    public boolean hasUsage(long bit) {
        return (usage & bit) != 0;
    }

    /** The memory that the buffer is bound to; null if it is sparse, unbound, or bound to something unseen. */
    public @Nullable Memory memory() {
        Binding binding = binding(0);
        return binding == null ? null : binding.memory();
    }

    /** Where a byte of the buffer is in {@link #memory}, or the offset itself if there is none. */
    public long inMemory(long offset) {
        Binding binding = binding(0);
        return binding == null ? offset : Unsigned.add(binding.offset(), offset);
    }

    /** The device address, or 0 if the program never asked for it. */
    public long address() {
        return address;
    }

    public synchronized void setAddress(long deviceAddress) {
        if (address == 0 && deviceAddress != 0) {
            address = deviceAddress;
            AddressMap.of(requireNonNull(device())).add(this);
        }
    }

    @Override
    protected void onDestroy() {
        super.onDestroy();
        Totals.of(requireNonNull(device())).count(this, -1);
        if (address != 0) {
            AddressMap.of(requireNonNull(device())).remove(this);
        }
    }
}
