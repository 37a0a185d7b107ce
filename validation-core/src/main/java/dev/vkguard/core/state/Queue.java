package dev.vkguard.core.state;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A {@code VkQueue}. */
public final class Queue extends VulkanObject {
    private final int familyIndex;

    public Queue(Identity identity, int familyIndex) {
        super(identity);
        this.familyIndex = familyIndex;
    }

    public @Nullable QueueFamily family() {
        return requireNonNull(device()).physical().queueFamily(familyIndex);
    }
}
