package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_ERROR_OUT_OF_DEVICE_MEMORY;
import static dev.vkguard.core.registry.Vk.VK_FALSE;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;

import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.View;
import dev.vkguard.emulator.resource.CannotExecute;
import dev.vkguard.emulator.resource.DeviceBuffer;
import dev.vkguard.emulator.resource.DeviceImage;
import dev.vkguard.emulator.resource.MipLayout;

/** Creating buffers and images, and saying how they lie in memory. */
final class ResourceCommands {
    /** The most that a valid profile can ask of the offset of a uniform, storage or texel buffer. */
    private static final long ALIGNMENT = 256;

    private static final long SIZE_UNIT = 64;

    /** Sizes stay below this, so that sums of offsets within a resource cannot wrap. */
    private static final long MAX_RESOURCE_BYTES = 1L << 60;

    private ResourceCommands() {}

    @Executes("vkCreateBuffer")
    static int createBuffer(VirtualDevice device, View in) {
        if (Unsigned.less(MAX_RESOURCE_BYTES, in.struct("pCreateInfo").get("size"))) {
            return VK_ERROR_OUT_OF_DEVICE_MEMORY;
        }
        device.objects().create(in, "pBuffer", handle -> new DeviceBuffer(handle, in.struct("pCreateInfo")));
        return VK_SUCCESS;
    }

    @Executes("vkCreateImage")
    static int createImage(VirtualDevice device, View in) {
        if (in.struct("pCreateInfo").hasAny("flags", VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV)) {
            throw new CannotExecute("create a corner-sampled image");
        }
        if (Unsigned.less(MAX_RESOURCE_BYTES, described(in).size(0))) {
            return VK_ERROR_OUT_OF_DEVICE_MEMORY;
        }
        device.objects().create(in, "pImage", handle -> new DeviceImage(handle, in.struct("pCreateInfo")));
        return VK_SUCCESS;
    }

    @Executes("vkDestroyBuffer")
    static void destroyBuffer(VirtualDevice device, View in) {
        device.objects().remove(DeviceBuffer.class, in.get("buffer"), buffer -> {
            buffer.destroy();
            device.addresses().remove(buffer);
        });
    }

    @Executes("vkDestroyImage")
    static void destroyImage(VirtualDevice device, View in) {
        device.objects().remove(DeviceImage.class, in.get("image"), DeviceImage::destroy);
    }

    @Executes("vkGetBufferDeviceAddress")
    static long address(VirtualDevice device, View in) {
        return device.addresses().expose(device.buffer(in.struct("pInfo"), "buffer"));
    }

    @Executes({"vkGetBufferMemoryRequirements", "vkGetBufferMemoryRequirements2", "vkGetDeviceBufferMemoryRequirements"
    })
    static void bufferNeeds(VirtualDevice device, View in) {
        View info = in.unwrap("pInfo");
        long size = info.has("buffer")
                ? device.buffer(info, "buffer").size()
                : info.struct("pCreateInfo").get("size");
        writeNeeds(device, in, size);
    }

    @Executes({"vkGetImageMemoryRequirements", "vkGetImageMemoryRequirements2", "vkGetDeviceImageMemoryRequirements"})
    static void imageNeeds(VirtualDevice device, View in) {
        View info = in.unwrap("pInfo");
        long plane = info.has("planeAspect")
                ? info.get("planeAspect")
                : info.chained("VkImagePlaneMemoryRequirementsInfo", "planeAspect");
        writeNeeds(device, in, image(device, info).size((int) plane));
    }

    private static void writeNeeds(VirtualDevice device, View in, long size) {
        View answer = in.struct("pMemoryRequirements");
        answer.unwrap("memoryRequirements")
                .set("size", Unsigned.add(size, SIZE_UNIT - 1) & -SIZE_UNIT)
                .set("alignment", ALIGNMENT)
                .set("memoryTypeBits", device.machine().heaps().allTypes());
        Arguments.ifChained(
                answer,
                "VkMemoryDedicatedRequirements",
                struct -> struct.set("prefersDedicatedAllocation", VK_FALSE)
                        .set("requiresDedicatedAllocation", VK_FALSE));
    }

    @Executes({"vkGetImageSubresourceLayout", "vkGetImageSubresourceLayout2", "vkGetDeviceImageSubresourceLayout"})
    static void subresourceLayout(VirtualDevice device, View in) {
        View info = in.unwrap("pInfo");
        View subresource = info.struct("pSubresource").unwrap("imageSubresource");
        MipLayout layout = image(device, info).layout(subresource.getInt("aspectMask"), subresource.get("mipLevel"));
        View answer = in.struct("pLayout");
        answer.unwrap("subresourceLayout")
                .set("offset", layout.offset() + subresource.get("arrayLayer") * layout.layerPitch())
                .set("size", layout.layerPitch())
                .set("rowPitch", layout.rowPitch())
                .set("arrayPitch", layout.layerPitch())
                .set("depthPitch", layout.slicePitch());
        Arguments.ifChained(answer, "VkSubresourceHostMemcpySize", struct -> struct.set("size", layout.packedBytes()));
    }

    /** The image that a query names, or the one that it describes. */
    private static DeviceImage image(VirtualDevice device, View info) {
        return info.has("image") ? device.image(info, "image") : described(info);
    }

    private static DeviceImage described(View holder) {
        return new DeviceImage(0, holder.struct("pCreateInfo"));
    }
}
