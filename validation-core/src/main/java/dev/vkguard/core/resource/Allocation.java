package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_ALLOCATE_DEVICE_MASK_BIT;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.memory.ExtensibleView;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.memory.ViewType;
import dev.vkguard.core.view.DedicatedAllocationMemoryAllocateInfoNV;
import dev.vkguard.core.view.ExportMemoryAllocateInfo;
import dev.vkguard.core.view.ImportAndroidHardwareBufferInfoANDROID;
import dev.vkguard.core.view.ImportMemoryBufferCollectionFUCHSIA;
import dev.vkguard.core.view.ImportMemoryFdInfoKHR;
import dev.vkguard.core.view.ImportMemoryHostPointerInfoEXT;
import dev.vkguard.core.view.ImportMemoryMetalHandleInfoEXT;
import dev.vkguard.core.view.ImportMemoryWin32HandleInfoKHR;
import dev.vkguard.core.view.ImportMemoryZirconHandleInfoFUCHSIA;
import dev.vkguard.core.view.MemoryAllocateFlagsInfo;
import dev.vkguard.core.view.MemoryAllocateInfo;
import dev.vkguard.core.view.MemoryDedicatedAllocateInfo;
import java.util.function.ToLongFunction;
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

        private static Dedication of(Field buffer, Field image, CheckContext context) {
            return new Dedication(
                    buffer.i64(), image.i64(), context.find(image.i64() != 0 ? image : buffer, Resource.class));
        }

        public boolean isPresent() {
            return buffer != 0 || image != 0;
        }

        /** The handle that is given for resources of the same kind as this one. */
        public long handleFor(Resource kind) {
            return kind instanceof Image ? image : buffer;
        }
    }

    public static Allocation of(MemoryAllocateInfo info, CheckContext context) {
        MemoryAllocateFlagsInfo flags = info.next(MemoryAllocateFlagsInfo.TYPE);
        MemoryDedicatedAllocateInfo dedicated = info.next(MemoryDedicatedAllocateInfo.TYPE);
        DedicatedAllocationMemoryAllocateInfoNV nv = info.next(DedicatedAllocationMemoryAllocateInfoNV.TYPE);
        ExportMemoryAllocateInfo export = info.next(ExportMemoryAllocateInfo.TYPE);
        return new Allocation(
                flags == null ? 0 : flags.flagsField().u32(),
                flags != null && (flags.flags() & VK_MEMORY_ALLOCATE_DEVICE_MASK_BIT) != 0 ? flags.deviceMask() : -1,
                dedicated == null
                        ? Dedication.NONE
                        : Dedication.of(dedicated.bufferField(), dedicated.imageField(), context),
                nv == null ? Dedication.NONE : Dedication.of(nv.bufferField(), nv.imageField(), context),
                export == null ? 0 : export.handleTypesField().u32(),
                importType(info),
                info.next(ImportMemoryBufferCollectionFUCHSIA.TYPE) != null);
    }

    private static long importType(MemoryAllocateInfo info) {
        return handleType(info, ImportMemoryFdInfoKHR.TYPE, ImportMemoryFdInfoKHR::handleType)
                | handleType(info, ImportMemoryHostPointerInfoEXT.TYPE, ImportMemoryHostPointerInfoEXT::handleType)
                | handleType(info, ImportMemoryMetalHandleInfoEXT.TYPE, ImportMemoryMetalHandleInfoEXT::handleType)
                | handleType(info, ImportMemoryWin32HandleInfoKHR.TYPE, ImportMemoryWin32HandleInfoKHR::handleType)
                | handleType(
                        info, ImportMemoryZirconHandleInfoFUCHSIA.TYPE, ImportMemoryZirconHandleInfoFUCHSIA::handleType)
                | handleType(
                        info,
                        ImportAndroidHardwareBufferInfoANDROID.TYPE,
                        android -> android.buffer() == 0
                                ? 0
                                : VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID);
    }

    /** The handle type that a struct in the chain imports, or 0 if it is not there. */
    private static <V extends ExtensibleView> long handleType(
            MemoryAllocateInfo info, ViewType<V> type, ToLongFunction<V> member) {
        V link = info.next(type);
        return link == null ? 0 : member.applyAsLong(link);
    }
}
