package dev.vkguard.core.check;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.memory.ViewType;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.VulkanObject;

/**
 * A handle that a call has returned.
 *
 * @param index its place in the array that the call filled
 */
public record NewHandle(VulkanObject.Identity identity, Call call, int index) {
    public CheckContext context() {
        return CheckContext.of(call);
    }

    /** The device, for a type of object that has one. */
    public Device device() {
        return requireNonNull(context().device());
    }

    public View arguments() {
        return call.view();
    }

    /** Whether the call is of a command, for a type of object that several commands make. */
    public boolean isFrom(ViewType<?> arguments) {
        return call.command().canonicalName().equals(arguments.struct().name());
    }

    public View createInfo() {
        return arguments().struct("pCreateInfo");
    }

    /** Whether a capture tool made the call up, so that the object has a past which is not in the file. */
    public boolean isRebuilt() {
        return context().objects().source().isSynthetic();
    }
}
