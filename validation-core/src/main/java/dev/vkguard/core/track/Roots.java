package dev.vkguard.core.track;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Instance;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.view.CreateDeviceArgs;
import dev.vkguard.core.view.CreateInstanceArgs;

/** Makes the objects that all others come from. */
final class Roots {
    private Roots() {}

    @Creates("VkInstance")
    static Instance instance(NewHandle handle) {
        return new Instance(
                handle.identity(), CreateInstanceArgs.of(handle.call()).pCreateInfo());
    }

    @Creates("VkPhysicalDevice")
    static PhysicalDevice physicalDevice(NewHandle handle) {
        return new PhysicalDevice(handle.identity());
    }

    @Creates("VkDevice")
    static Device device(NewHandle handle) {
        return new Device(
                handle.identity(),
                (PhysicalDevice) requireNonNull(handle.identity().parent()),
                CreateDeviceArgs.of(handle.call()).pCreateInfo());
    }
}
