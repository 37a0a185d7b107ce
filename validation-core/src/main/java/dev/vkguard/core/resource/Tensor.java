package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_TENSOR_CREATE_PROTECTED_BIT_ARM;
import static dev.vkguard.core.registry.Vk.VK_TENSOR_TILING_LINEAR_ARM;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Longs;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.FormatSupport;
import java.util.List;

/** A {@code VkTensorARM}. */
public final class Tensor extends Resource {
    private final ImmutableList<Long> dimensions;
    private final long usage;
    private final int format;
    private final FormatSupport.Features features;

    public Tensor(Identity identity, Device device, View info) {
        super(identity, info.hasAny("flags", VK_TENSOR_CREATE_PROTECTED_BIT_ARM), false, Traits.PLAIN);
        View description = info.struct("pDescription");
        dimensions = ImmutableList.copyOf(Longs.asList(description.scalars("pDimensions")));
        usage = description.get("usage");
        format = description.getInt("format");
        features = device.physical().format(format).tensor(description.getInt("tiling") == VK_TENSOR_TILING_LINEAR_ARM);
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
