package dev.vkguard.rules.creation;

import static dev.vkguard.core.math.Unsigned.unsigned;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_PROTECTED_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_SPARSE_ALIASED_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_SPARSE_BINDING_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_PROTECTED_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_VIDEO_CODEC_OPERATION_ENCODE_H264_BIT_KHR;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.rules.common.LoweredStruct;
import java.util.List;

/** The create info of a buffer or an image. */
abstract class NewResource extends LoweredStruct {
    /** The sparse flags have the same values for buffers and images. */
    static final long SPARSE = VK_BUFFER_CREATE_SPARSE_BINDING_BIT
            | VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT
            | VK_BUFFER_CREATE_SPARSE_ALIASED_BIT;

    static final String PROFILES = "VkVideoProfileListInfoKHR";

    /** Encoding operations are numbered from this bit up. */
    private static final long FIRST_ENCODE = VK_VIDEO_CODEC_OPERATION_ENCODE_H264_BIT_KHR;

    NewResource(Lowering lowering) {
        super(lowering, lowering.info().follow("pCreateInfo"));
    }

    /** Reads the present call. */
    void load() {
        cursor().select(0);
    }

    abstract long flags();

    abstract long usage();

    /** Picks the value of a flag or usage that buffers and images both have, under different bits. */
    abstract long pick(long ofBuffer, long ofImage);

    final boolean hasFlag(long bits) {
        return (flags() & bits) != 0;
    }

    final boolean hasUsage(long bits) {
        return (usage() & bits) != 0;
    }

    final boolean isProtected() {
        return hasFlag(pick(VK_BUFFER_CREATE_PROTECTED_BIT, VK_IMAGE_CREATE_PROTECTED_BIT));
    }

    final boolean isProfileIndependent() {
        return hasFlag(pick(
                VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR, VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR));
    }

    abstract boolean isConcurrent();

    final List<View> videoProfiles() {
        View list = chained(PROFILES);
        return list == null ? List.of() : list.structs("pProfiles");
    }

    final boolean hasProfile(long operation) {
        for (View profile : videoProfiles()) {
            if (profile.hasAny("videoCodecOperation", operation)) {
                return true;
            }
        }
        return false;
    }

    final boolean hasDecodeProfile() {
        return hasProfile(FIRST_ENCODE - 1);
    }

    final boolean hasEncodeProfile() {
        return hasProfile(-FIRST_ENCODE);
    }

    /** Reports a buffer if it takes the device past a limit on all such buffers together. */
    final void requireRoom(long used, Limit property, Findings findings) {
        long limit = limit(property, findings);
        if (Unsigned.less(limit, Unsigned.add(used, get("size")))) {
            reject(
                    "size",
                    "other buffers take " + unsigned(used) + " bytes of the " + property.member() + " of "
                            + unsigned(limit),
                    findings);
        }
    }
}
