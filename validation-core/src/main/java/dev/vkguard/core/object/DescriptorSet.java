package dev.vkguard.core.object;

/** A {@code VkDescriptorSet} whose layout is known. */
public final class DescriptorSet extends VulkanObject {
    private final DescriptorSetLayout layout;

    public DescriptorSet(Identity identity, DescriptorSetLayout layout) {
        super(identity);
        this.layout = layout;
    }

    /** Its layout, which may have been destroyed since. */
    public DescriptorSetLayout layout() {
        return layout;
    }
}
