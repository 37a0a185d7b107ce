package dev.vkguard.core.state;

import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.submit.Submissions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A {@code VkDevice}. */
public final class Device extends VulkanObject {
    private final PhysicalDevice physical;
    private final Capabilities capabilities;
    private final boolean hasQueues;
    private final AddressMap addresses = new AddressMap();
    private final Submissions submissions = new Submissions();
    private final Set<Scalar> unseenTypes = ConcurrentHashMap.newKeySet();

    public Device(Identity identity, PhysicalDevice physical, View info) {
        super(identity);
        this.physical = physical;
        capabilities = new Capabilities(physical, info);
        hasQueues = info.get("queueCreateInfoCount") != 0;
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

    public boolean hasQueues() {
        return hasQueues;
    }

    public AddressMap addresses() {
        return addresses;
    }

    public Submissions submissions() {
        return submissions;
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
