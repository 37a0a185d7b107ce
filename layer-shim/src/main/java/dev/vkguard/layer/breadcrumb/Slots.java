package dev.vkguard.layer.breadcrumb;

import static dev.vkguard.core.registry.Vk.*;

import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.lwjgl.system.MemoryUtil;

/** The host-visible buffers of one device that slots are cut from. Thread-safe. */
final class Slots {
    private static final int PAGE_BYTES = 1 << 15;
    private static final long MAPPABLE = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;

    private final Downstream driver;
    private final long device;
    private final int[] families;
    private final long memoryTypes;
    private final Deque<Slot> free = new ArrayDeque<>();
    private final Deque<Runnable> cleanUps = new ArrayDeque<>();

    /** @param properties the physical device's {@code VkPhysicalDeviceMemoryProperties} */
    Slots(Downstream driver, long device, int[] families, View properties) {
        this.driver = driver;
        this.device = device;
        this.families = families;
        List<View> types = properties.structs("memoryTypes");
        long usable = 0;
        for (int i = 0; i < types.size(); i++) {
            long flags = types.get(i).get("propertyFlags");
            // Device-coherent memory needs a feature that the program may not have enabled.
            if ((flags & MAPPABLE) == MAPPABLE && (flags & VK_MEMORY_PROPERTY_DEVICE_COHERENT_BIT_AMD) == 0) {
                usable |= 1L << i;
            }
        }
        memoryTypes = usable;
    }

    synchronized Slot take() {
        if (free.isEmpty()) {
            addPage();
        }
        Slot slot = free.pop();
        slot.clear();
        return slot;
    }

    synchronized void giveBack(Slot slot) {
        free.push(slot);
    }

    private void addPage() {
        int before = cleanUps.size();
        try (Arena arena = new Arena()) {
            long buffer =
                    driver.create("vkCreateBuffer", device, bufferInfo(arena).address(), 0);
            cleanUps.push(() -> driver.call("vkDestroyBuffer", device, buffer, 0));
            View needs = arena.struct("VkMemoryRequirements");
            driver.call("vkGetBufferMemoryRequirements", device, buffer, needs.address());
            long types = needs.get("memoryTypeBits") & memoryTypes;
            if (types == 0) {
                throw new Downstream.Refused("the device has no host-coherent memory for buffers");
            }
            View allocation = arena.struct("VkMemoryAllocateInfo")
                    .set("allocationSize", needs.get("size"))
                    .set("memoryTypeIndex", Long.numberOfTrailingZeros(types));
            long memory = driver.create("vkAllocateMemory", device, allocation.address(), 0);
            cleanUps.push(() -> driver.call("vkFreeMemory", device, memory, 0));
            driver.call("vkBindBufferMemory", device, buffer, memory, 0);
            long pointer = driver.create("vkMapMemory", device, memory, 0, VK_WHOLE_SIZE, 0);
            for (int offset = 0; offset < PAGE_BYTES; offset += Slot.SIZE) {
                free.add(new Slot(buffer, offset, pointer + offset));
            }
        } catch (Downstream.Refused refusal) {
            cleanUpTo(before);
            throw refusal;
        }
    }

    private View bufferInfo(Arena arena) {
        View info = arena.struct("VkBufferCreateInfo")
                .set("size", PAGE_BYTES)
                .set("usage", VK_BUFFER_USAGE_TRANSFER_DST_BIT);
        if (families.length > 1) {
            long indices = arena.allocate((long) families.length * Integer.BYTES);
            MemoryUtil.memIntBuffer(indices, families.length).put(families);
            info.set("sharingMode", VK_SHARING_MODE_CONCURRENT)
                    .set("queueFamilyIndexCount", families.length)
                    .set("pQueueFamilyIndices", indices);
        }
        return info;
    }

    synchronized void destroy() {
        free.clear();
        cleanUpTo(0);
    }

    private void cleanUpTo(int size) {
        while (cleanUps.size() > size) {
            cleanUps.pop().run();
        }
    }
}
