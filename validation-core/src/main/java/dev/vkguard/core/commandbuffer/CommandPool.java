package dev.vkguard.core.commandbuffer;

import static dev.vkguard.core.registry.Vk.VK_COMMAND_POOL_CREATE_PROTECTED_BIT;
import static dev.vkguard.core.registry.Vk.VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.view.CommandPoolCreateInfo;
import dev.vkguard.core.view.CreateCommandPoolArgs;
import org.jspecify.annotations.Nullable;

/** A {@code VkCommandPool}. */
public final class CommandPool extends VulkanObject {
    private final int familyIndex;
    private final boolean isProtected;
    private final boolean resetsSingly;
    private @Nullable QueueFamily family;

    public CommandPool(Identity identity, CommandPoolCreateInfo info) {
        super(identity);
        familyIndex = (int) info.queueFamilyIndex();
        resetsSingly = (info.flags() & VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT) != 0;
        isProtected = (info.flags() & VK_COMMAND_POOL_CREATE_PROTECTED_BIT) != 0;
    }

    @Creates("VkCommandPool")
    static CommandPool create(NewHandle handle) {
        return new CommandPool(
                handle.identity(), CreateCommandPoolArgs.of(handle.call()).pCreateInfo());
    }

    /** The queue family; null while a capture has not shown it. */
    public @Nullable QueueFamily family() {
        if (family == null) {
            family = requireNonNull(device()).physical().queueFamily(familyIndex);
        }
        return family;
    }

    public boolean isProtected() {
        return isProtected;
    }

    public int familyIndex() {
        return familyIndex;
    }

    /** Whether its command buffers can be reset one by one. */
    public boolean resetsSingly() {
        return resetsSingly;
    }
}
