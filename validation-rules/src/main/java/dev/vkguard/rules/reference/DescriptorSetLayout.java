package dev.vkguard.rules.reference;

import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.view.CreateDescriptorSetLayoutArgs;
import dev.vkguard.core.view.DescriptorSetLayoutBinding;
import dev.vkguard.core.view.DescriptorSetLayoutCreateInfo;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A {@code VkDescriptorSetLayout}. */
public final class DescriptorSetLayout extends VulkanObject {
    private final Set<Long> immutableBindings;

    public DescriptorSetLayout(Identity identity, DescriptorSetLayoutCreateInfo info) {
        super(identity);
        immutableBindings = IntStream.range(0, info.pBindingsCount())
                .mapToObj(info::pBindings)
                .filter(binding -> binding.pImmutableSamplersAddress() != 0)
                .map(DescriptorSetLayoutBinding::binding)
                .collect(Collectors.toUnmodifiableSet());
    }

    @Creates("VkDescriptorSetLayout")
    static DescriptorSetLayout create(NewHandle handle) {
        return new DescriptorSetLayout(
                handle.identity(),
                CreateDescriptorSetLayoutArgs.of(handle.call()).pCreateInfo());
    }

    /** Whether a binding for samplers has immutable ones. */
    public boolean hasImmutableSamplers(long binding) {
        return !immutableBindings.isEmpty() && immutableBindings.contains(binding);
    }
}
