package dev.vkguard.rules.reference;

import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.VulkanObject;
import java.util.Set;
import java.util.stream.Collectors;

/** A {@code VkDescriptorSetLayout}. */
public final class DescriptorSetLayout extends VulkanObject {
    private final Set<Long> immutableBindings;

    public DescriptorSetLayout(Identity identity, View info) {
        super(identity);
        immutableBindings = info.structs("pBindings").stream()
                .filter(binding -> binding.get("pImmutableSamplers") != 0)
                .map(binding -> binding.get("binding"))
                .collect(Collectors.toUnmodifiableSet());
    }

    @Creates("VkDescriptorSetLayout")
    static DescriptorSetLayout create(NewHandle handle) {
        return new DescriptorSetLayout(handle.identity(), handle.createInfo());
    }

    /** Whether a binding for samplers has immutable ones. */
    public boolean hasImmutableSamplers(long binding) {
        return !immutableBindings.isEmpty() && immutableBindings.contains(binding);
    }
}
