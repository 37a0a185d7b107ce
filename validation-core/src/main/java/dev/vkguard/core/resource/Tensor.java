package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_TENSOR_CREATE_PROTECTED_BIT_ARM;
import static dev.vkguard.core.registry.Vk.VK_TENSOR_TILING_LINEAR_ARM;

import com.google.common.collect.ImmutableList;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.FormatSupport;
import dev.vkguard.core.view.TensorCreateInfoARM;
import dev.vkguard.core.view.TensorDescriptionARM;
import java.util.List;
import java.util.stream.IntStream;

/** A {@code VkTensorARM}. */
public final class Tensor extends Resource {
    private final ImmutableList<Long> dimensions;
    private final long usage;
    private final int format;
    private final FormatSupport.Features features;

    public Tensor(Identity identity, Device device, TensorCreateInfoARM info) {
        super(identity, (info.flags() & VK_TENSOR_CREATE_PROTECTED_BIT_ARM) != 0, false, Traits.PLAIN);
        TensorDescriptionARM description = info.pDescription();
        dimensions = IntStream.range(0, description.pDimensionsCount())
                .mapToObj(description::pDimensions)
                .collect(ImmutableList.toImmutableList());
        usage = description.usage();
        format = description.format();
        features = device.physical().format(format).tensor(description.tiling() == VK_TENSOR_TILING_LINEAR_ARM);
    }

    public List<Long> dimensions() {
        return dimensions;
    }

    public long usage() {
        return usage;
    }

    public int format() {
        return format;
    }

    public FormatSupport.Features features() {
        return features;
    }
}
