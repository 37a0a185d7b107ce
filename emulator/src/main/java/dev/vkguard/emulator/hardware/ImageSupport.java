package dev.vkguard.emulator.hardware;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_HOST_IMAGE_TRANSFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_STORAGE_IMAGE_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_EXTENDED_USAGE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_LINEAR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TYPE_1D;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TYPE_2D;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_HOST_TRANSFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_SAMPLED_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_STORAGE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
import static dev.vkguard.core.registry.Vk.VK_SAMPLE_COUNT_1_BIT;

import com.google.common.primitives.Ints;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.profile.Profile;
import java.util.Map;
import org.lwjgl.system.MemoryUtil;

/** Works out which images a device can make, from its formats' features and its limits. */
public final class ImageSupport {
    private static final long ATTACHMENT =
            VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT | VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT;

    /** For each usage, the features of which a format needs one. */
    private static final Map<Integer, Long> NEEDS = Map.of(
            VK_IMAGE_USAGE_TRANSFER_SRC_BIT, VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT,
            VK_IMAGE_USAGE_TRANSFER_DST_BIT, VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT,
            VK_IMAGE_USAGE_SAMPLED_BIT, VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT,
            VK_IMAGE_USAGE_STORAGE_BIT, VK_FORMAT_FEATURE_2_STORAGE_IMAGE_BIT,
            VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT,
            VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT,
            VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, ATTACHMENT,
            VK_IMAGE_USAGE_HOST_TRANSFER_BIT, VK_FORMAT_FEATURE_2_HOST_IMAGE_TRANSFER_BIT);

    private static final long MAX_RESOURCE_BYTES = 1L << 40;

    private ImageSupport() {}

    /**
     * Writes a {@code VkImageFormatProperties}, and returns whether such images exist.
     *
     * @param query has the members of a {@code VkPhysicalDeviceImageFormatInfo2}
     */
    public static boolean describe(Hardware hardware, View query, View answer) {
        MemoryUtil.memSet(answer.address(), 0, answer.type().size());
        Format format = Format.of(query.getInt("format"));
        long features = features(hardware.format(query.getInt("format")), query.getInt("tiling"));
        if (format == null
                || features == 0
                || !allowsUsage(query, features | impliedFeatures(hardware))
                || (format.needsYcbcrConversion() && query.get("type") != VK_IMAGE_TYPE_2D)) {
            return false;
        }
        try (Arena arena = new Arena()) {
            View limits = hardware.limits(arena);
            describeSize(query, limits, answer);
            boolean multisampled = query.get("type") == VK_IMAGE_TYPE_2D
                    && query.get("tiling") == VK_IMAGE_TILING_OPTIMAL
                    && !isCube(query)
                    && (features & ATTACHMENT) != 0;
            answer.set("sampleCounts", VK_SAMPLE_COUNT_1_BIT | (multisampled ? limits.get(sampleLimit(format)) : 0));
        }
        return true;
    }

    private static long features(Profile.FormatFeatures format, int tiling) {
        return switch (tiling) {
            case VK_IMAGE_TILING_OPTIMAL -> format.optimal();
            case VK_IMAGE_TILING_LINEAR -> format.linear();
            default -> 0;
        };
    }

    /** Before the transfer features existed, every supported format could be copied. */
    private static long impliedFeatures(Hardware hardware) {
        return hardware.provides("VK_VERSION_1_1") || hardware.provides("VK_KHR_maintenance1")
                ? 0
                : VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT | VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT;
    }

    private static boolean allowsUsage(View query, long features) {
        return query.hasAny("flags", VK_IMAGE_CREATE_EXTENDED_USAGE_BIT)
                || NEEDS.entrySet().stream()
                        .allMatch(need -> !query.hasAny("usage", need.getKey()) || (features & need.getValue()) != 0);
    }

    private static boolean isCube(View query) {
        return query.hasAny("flags", VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT);
    }

    private static void describeSize(View query, View limits, View answer) {
        int dimensions = Ints.constrainToRange(query.getInt("type") - VK_IMAGE_TYPE_1D + 1, 1, 3);
        long size = limits.get("maxImageDimension" + (isCube(query) ? "Cube" : dimensions + "D"));
        answer.struct("maxExtent")
                .set("width", size)
                .set("height", dimensions > 1 ? size : 1)
                .set("depth", dimensions > 2 ? size : 1);
        answer.set("maxMipLevels", Long.SIZE - Long.numberOfLeadingZeros(size))
                .set("maxArrayLayers", dimensions > 2 ? 1 : limits.get("maxImageArrayLayers"))
                .set("maxResourceSize", MAX_RESOURCE_BYTES);
    }

    private static String sampleLimit(Format format) {
        if (format.isDepthOrStencil()) {
            return format.aspects() == Aspects.STENCIL
                    ? "framebufferStencilSampleCounts"
                    : "framebufferDepthSampleCounts";
        }
        return format.isInteger() ? "sampledImageIntegerSampleCounts" : "framebufferColorSampleCounts";
    }
}
