package dev.vkguard.emulator.hardware;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_BLIT_DST_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_BLIT_SRC_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BLEND_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_COPY_IMAGE_INDIRECT_DST_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_COSITED_CHROMA_SAMPLES_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_COMPUTE_QUEUE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_TRANSFER_QUEUE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_DISJOINT_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_HOST_IMAGE_TRANSFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_MIDPOINT_CHROMA_SAMPLES_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_CUBIC_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_MINMAX_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_COMPUTE_QUEUE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_TRANSFER_QUEUE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_STORAGE_IMAGE_ATOMIC_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_STORAGE_IMAGE_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_STORAGE_READ_WITHOUT_FORMAT_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_ATOMIC_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_STORAGE_WRITE_WITHOUT_FORMAT_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_UNIFORM_TEXEL_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.profile.Profile;
import dev.vkguard.core.registry.EnumType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The format features of the built-in GPU. */
final class DesktopFormats {
    private static final long SAMPLED = VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT
            | VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT
            | VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT
            | VK_FORMAT_FEATURE_2_HOST_IMAGE_TRANSFER_BIT
            | VK_FORMAT_FEATURE_2_COPY_IMAGE_INDIRECT_DST_BIT_KHR;
    private static final long BLIT = VK_FORMAT_FEATURE_2_BLIT_SRC_BIT | VK_FORMAT_FEATURE_2_BLIT_DST_BIT;
    private static final long LINEAR = VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT;
    private static final long FILTERED = LINEAR
            | VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_CUBIC_BIT
            | VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_MINMAX_BIT
            | VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BLEND_BIT;
    private static final long WITHOUT_FORMAT =
            VK_FORMAT_FEATURE_2_STORAGE_READ_WITHOUT_FORMAT_BIT | VK_FORMAT_FEATURE_2_STORAGE_WRITE_WITHOUT_FORMAT_BIT;
    private static final long TEXEL_BUFFER = VK_FORMAT_FEATURE_2_UNIFORM_TEXEL_BUFFER_BIT
            | VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_BIT
            | VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT
            | WITHOUT_FORMAT;
    private static final long YCBCR = VK_FORMAT_FEATURE_2_MIDPOINT_CHROMA_SAMPLES_BIT
            | VK_FORMAT_FEATURE_2_COSITED_CHROMA_SAMPLES_BIT
            | VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER_BIT;
    private static final long DEPTH = LINEAR
            | VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT
            | VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_MINMAX_BIT
            | VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_COMPUTE_QUEUE_BIT_KHR
            | VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_TRANSFER_QUEUE_BIT_KHR;
    private static final long STENCIL = VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_COMPUTE_QUEUE_BIT_KHR
            | VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_TRANSFER_QUEUE_BIT_KHR;

    private DesktopFormats() {}

    /** Every format of the versions and extensions that the test accepts. */
    static Map<Integer, Profile.FormatFeatures> of(Predicate<List<String>> provided) {
        Map<Integer, Profile.FormatFeatures> formats = new HashMap<>();
        for (EnumType.Value constant : EnumType.named("VkFormat").values()) {
            Format format = Format.of((int) constant.value());
            if (format != null && (constant.providers().isEmpty() || provided.test(constant.providers()))) {
                formats.put(format.value(), features(format));
            }
        }
        return formats;
    }

    private static Profile.FormatFeatures features(Format format) {
        if (format.isCompressed()) {
            return images(SAMPLED | LINEAR | VK_FORMAT_FEATURE_2_BLIT_SRC_BIT);
        }
        if (format.needsYcbcrConversion()) {
            return images(SAMPLED | LINEAR | YCBCR | (format.isMultiPlanar() ? VK_FORMAT_FEATURE_2_DISJOINT_BIT : 0));
        }
        if (format.isDepthOrStencil()) {
            long depth = (format.aspects() & Aspects.DEPTH) == 0 ? 0 : DEPTH;
            long stencil = (format.aspects() & Aspects.STENCIL) == 0 ? 0 : STENCIL;
            return images(SAMPLED | BLIT | VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT | depth | stencil);
        }
        boolean integer = format.isInteger();
        boolean atomic = integer && format.components().size() == 1 && format.blockBytes() >= Integer.BYTES;
        long image = SAMPLED | BLIT | VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT | (integer ? 0 : FILTERED);
        if (format.isSrgb()) {
            return images(image);
        }
        image |= VK_FORMAT_FEATURE_2_STORAGE_IMAGE_BIT
                | WITHOUT_FORMAT
                | (atomic ? VK_FORMAT_FEATURE_2_STORAGE_IMAGE_ATOMIC_BIT : 0);
        return new Profile.FormatFeatures(
                image, image, TEXEL_BUFFER | (atomic ? VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_ATOMIC_BIT : 0), true);
    }

    private static Profile.FormatFeatures images(long features) {
        return new Profile.FormatFeatures(features, features, 0, true);
    }
}
