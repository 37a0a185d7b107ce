package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_ERROR_OUT_OF_DEVICE_MEMORY;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_MAP_PLACED_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static dev.vkguard.core.registry.Vk.VK_WHOLE_SIZE;

import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.View;
import dev.vkguard.emulator.hardware.Heaps;
import dev.vkguard.emulator.resource.Binding;
import dev.vkguard.emulator.resource.Bytes;
import dev.vkguard.emulator.resource.CannotExecute;
import dev.vkguard.emulator.resource.DeviceMemory;
import java.util.List;

/** Allocating, mapping and binding memory. All memory is coherent, so flushes have nothing to do. */
final class MemoryCommands {
    private MemoryCommands() {}

    @Executes("vkAllocateMemory")
    static int allocate(VirtualDevice device, View in) {
        View info = in.struct("pAllocateInfo");
        long pointer = importedPointer(info);
        long size = info.get("allocationSize");
        Heaps heaps = device.machine().heaps();
        int heap = heaps.heapOf(info.get("memoryTypeIndex"));
        if (Unsigned.less(device.maxAllocationBytes(), size) || !heaps.reserve(heap, size)) {
            return VK_ERROR_OUT_OF_DEVICE_MEMORY;
        }
        DeviceMemory memory =
                pointer == 0 ? DeviceMemory.allocate(size, heap) : DeviceMemory.imported(pointer, size, heap);
        if (memory == null) {
            heaps.release(heap, size);
            return VK_ERROR_OUT_OF_DEVICE_MEMORY;
        }
        device.objects().create(in, "pMemory", handle -> memory);
        return VK_SUCCESS;
    }

    /** The host memory that an allocation imports, or 0. */
    private static long importedPointer(View info) {
        for (View struct : info.chain()) {
            if (struct.type().name().startsWith("VkImport")
                    && (!struct.has("handleType") || struct.get("handleType") != 0)) {
                if (!struct.has("pHostPointer")) {
                    throw new CannotExecute("import memory through " + struct.type());
                }
                return Bytes.onHost(struct.get("pHostPointer")).first(info.get("allocationSize"));
            }
        }
        return 0;
    }

    @Executes("vkGetMemoryHostPointerPropertiesEXT")
    static void hostPointerTypes(VirtualDevice device, View in) {
        in.struct("pMemoryHostPointerProperties")
                .set("memoryTypeBits", device.machine().heaps().allTypes());
    }

    @Executes("vkFreeMemory")
    static void free(VirtualDevice device, View in) {
        device.objects().remove(DeviceMemory.class, in.get("memory"), device::free);
    }

    @Executes({"vkMapMemory", "vkMapMemory2"})
    static void map(VirtualDevice device, View in) {
        View info = in.unwrap("pMemoryMapInfo");
        if (info.hasAny("flags", VK_MEMORY_MAP_PLACED_BIT_EXT)) {
            throw new CannotExecute("map memory at a chosen address");
        }
        long size = info.get("size");
        in.setPointee("ppData", memory(device, info).bytes(info.get("offset"), size == VK_WHOLE_SIZE ? 0 : size));
    }

    @Executes({"vkBindBufferMemory", "vkBindBufferMemory2", "vkBindImageMemory", "vkBindImageMemory2"})
    static void bind(VirtualDevice device, View in) {
        for (View info : in.has("pBindInfos") ? in.structs("pBindInfos") : List.of(in)) {
            Binding binding = info.has("buffer")
                    ? device.buffer(info, "buffer").binding()
                    : device.image(info, "image")
                            .binding((int) info.chained("VkBindImagePlaneMemoryInfo", "planeAspect"));
            binding.bind(memory(device, info), info.get("memoryOffset"));
            Arguments.ifChained(info, "VkBindMemoryStatus", status -> status.setPointee("pResult", VK_SUCCESS));
        }
    }

    private static DeviceMemory memory(VirtualDevice device, View holder) {
        return device.objects().get(DeviceMemory.class, holder.get("memory"));
    }
}
