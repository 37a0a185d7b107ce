package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_ALLOCATE_DEVICE_MASK_BIT;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.memory.View;
import org.jspecify.annotations.Nullable;

/**
 * What the chain of a {@code VkMemoryAllocateInfo} says about the resources that may be bound to the memory.
 *
 * @param deviceMask the devices of a group that have an instance of the memory, or -1 for all
 * @param importType the handle type that the memory was imported from, or 0
 */
public record Allocation(
        long flags,
        long deviceMask,
        Dedication dedication,
        Dedication nvDedication,
        long exportTypes,
        long importType,
        boolean fromBufferCollection) {

    /** The handles of the one resource that an allocation is for, of which both are 0 if it is for any. */
    public record Dedication(
            long buffer, long image, @Nullable Resource resource) {
        private static final Dedication NONE = new Dedication(0, 0, null);

        private static Dedication of(@Nullable View info, CheckContext context) {
            if (info == null) {
                return NONE;
            }
            String member = info.get("image") != 0 ? "image" : "buffer";
            return new Dedication(info.get("buffer"), info.get("image"), context.find(info, member, Resource.class));
        }

        public boolean isPresent() {
            return buffer != 0 || image != 0;
        }

        /** The handle that is given for resources of the same kind as this one. */
        public long handleFor(Resource kind) {
            return kind instanceof Image ? image : buffer;
        }
    }

    public static Allocation of(View info, CheckContext context) {
        View flags = info.chained("VkMemoryAllocateFlagsInfo");

        return new Allocation(
                flags == null ? 0 : flags.get("flags"),
                flags != null && flags.hasAny("flags", VK_MEMORY_ALLOCATE_DEVICE_MASK_BIT)
                        ? flags.get("deviceMask")
                        : -1,
                Dedication.of(info.chained("VkMemoryDedicatedAllocateInfo"), context),
                Dedication.of(info.chained("VkDedicatedAllocationMemoryAllocateInfoNV"), context),
                info.chained("VkExportMemoryAllocateInfo", "handleTypes"),
                importType(info),
                info.chained("VkImportMemoryBufferCollectionFUCHSIA") != null);
    }

    private static long importType(View info) {
        long type = 0;
        for (View struct : info.chain()) {
            String name = struct.type().name();
            if (name.startsWith("VkImportMemory") && !name.endsWith("NV") && struct.has("handleType")) {
                type |= struct.get("handleType");
            } else if (name.equals("VkImportAndroidHardwareBufferInfoANDROID") && struct.get("buffer") != 0) {
                type |= VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID;
            }
        }
        return type;
    }
}
