package dev.vkguard.core.object;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16;

import dev.vkguard.core.format.Format;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.view.DeviceCreateInfo;
import dev.vkguard.core.view.DeviceGroupDeviceCreateInfo;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** A {@code VkDevice}. */
public final class Device extends VulkanObject {
    private final PhysicalDevice physical;
    private final Capabilities capabilities;
    private final List<Integer> queueFamilies;
    private final long groupSize;
    private final Set<Scalar> unseenTypes = ConcurrentHashMap.newKeySet();

    public Device(Identity identity, PhysicalDevice physical, DeviceCreateInfo info) {
        super(identity);
        this.physical = physical;
        capabilities = new Capabilities(physical, info);
        queueFamilies = IntStream.range(0, info.pQueueCreateInfosCount())
                .mapToObj(i -> (int) info.pQueueCreateInfos(i).queueFamilyIndex())
                .toList();
        DeviceGroupDeviceCreateInfo group = info.next(DeviceGroupDeviceCreateInfo.TYPE);
        groupSize = group == null ? 1 : Math.max(1, group.physicalDeviceCount());
    }

    public PhysicalDevice physical() {
        return physical;
    }

    public Capabilities capabilities() {
        return capabilities;
    }

    public boolean has(Feature feature) {
        return capabilities.has(feature);
    }

    /** Whether a format needs a Y'CbCr conversion on this device. A feature frees one format from that. */
    public boolean needsYcbcrConversion(Format format) {
        return format.needsYcbcrConversion()
                && !(format.value() == VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16
                        && has(Feature.FORMAT_RGBA10X6_WITHOUT_YCBCR_SAMPLER));
    }

    public boolean hasQueues() {
        return !queueFamilies.isEmpty();
    }

    /** The indices of the families that the device has queues of. */
    public List<Integer> queueFamilies() {
        return queueFamilies;
    }

    /** The number of physical devices behind this one. */
    public long groupSize() {
        return groupSize;
    }

    /** Notes that objects of a type come into being on this device without a call that vkguard sees. */
    public void markUnseen(Scalar type) {
        if (!unseenTypes.contains(type)) {
            unseenTypes.add(type);
        }
    }

    /** Whether a handle that is unknown, or that was destroyed, may stand for such an object. */
    public boolean hasUnseen(Scalar type) {
        return unseenTypes.contains(type);
    }
}
