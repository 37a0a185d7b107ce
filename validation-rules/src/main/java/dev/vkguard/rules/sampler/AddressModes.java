package dev.vkguard.rules.sampler;

import static dev.vkguard.core.registry.Vk.VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.view.SamplerCreateInfo;

/** The address modes of a sampler, by axis. */
final class AddressModes {
    static final int AXES = 3;

    private AddressModes() {}

    /** How many of the modes count. With unnormalized coordinates, W is ignored. */
    static int inUse(SamplerCreateInfo info) {
        return info.unnormalizedCoordinates() ? 2 : AXES;
    }

    static Field along(SamplerCreateInfo info, int axis) {
        return axis == 0 ? info.addressModeUField() : axis == 1 ? info.addressModeVField() : info.addressModeWField();
    }

    /** Whether the sampler reads its border color along any of the first so many axes. */
    static boolean usesBorder(SamplerCreateInfo info, int axes) {
        for (int axis = 0; axis < axes; axis++) {
            if (along(info, axis).i32() == VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER) {
                return true;
            }
        }
        return false;
    }
}
