package dev.vkguard.rules.reference;

import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.view.AllocateDescriptorSetsArgs;
import org.jspecify.annotations.Nullable;

/** A {@code VkDescriptorSet} whose layout is known. */
public final class DescriptorSet extends VulkanObject {
    private final DescriptorSetLayout layout;

    public DescriptorSet(Identity identity, DescriptorSetLayout layout) {
        super(identity);
        this.layout = layout;
    }

    @Creates("VkDescriptorSet")
    static @Nullable DescriptorSet create(NewHandle handle) {
        long layoutHandle =
                AllocateDescriptorSetsArgs.of(handle.call()).pAllocateInfo().pSetLayouts(handle.index());
        DescriptorSetLayout layout =
                handle.context().find(Types.DESCRIPTOR_SET_LAYOUT, layoutHandle, DescriptorSetLayout.class);
        return layout == null || layout.isAmbiguous() ? null : new DescriptorSet(handle.identity(), layout);
    }

    /** Its layout, which may have been destroyed since. */
    public DescriptorSetLayout layout() {
        return layout;
    }
}
