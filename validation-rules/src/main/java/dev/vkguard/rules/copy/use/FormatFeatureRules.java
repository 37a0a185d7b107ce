package dev.vkguard.rules.copy.use;

import static dev.vkguard.core.registry.Vk.VK_FILTER_CUBIC_EXT;
import static dev.vkguard.core.registry.Vk.VK_FILTER_LINEAR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_COPY_IMAGE_INDIRECT_DST_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_BLIT_DST_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_BLIT_SRC_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_CUBIC_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_TRANSFER_DST_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_TRANSFER_SRC_BIT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.op.Blit;
import dev.vkguard.core.op.ImageUse;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** The device can do with an image's format what the command asks of it. */
@Example(wrong = "vkCmdBlitImage(commands, image, srcLayout, image, dstLayout, blit, VK_FILTER_LINEAR);", right = """
            vkGetPhysicalDeviceFormatProperties(physicalDevice, format, properties);
            boolean linear = (properties.optimalTilingFeatures() & VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0;
            vkCmdBlitImage(commands, image, srcLayout, image, dstLayout, blit, linear ? VK_FILTER_LINEAR : VK_FILTER_NEAREST);""")
final class FormatFeatureRules {
    private FormatFeatureRules() {}

    /** A format that is read has the TRANSFER_SRC feature, and one that is written has TRANSFER_DST. */
    @Checks(
            src = {"01995", "01998", "06763"},
            dst = {"01996", "01997", "06765", "10974", "01993", "01994"})
    static void canTransfer(ImageUse use, Findings findings) {
        // Before maintenance1 these bits did not exist, and every format could be transferred.
        if (use.device().capabilities().hasMaintenance1()) {
            FormatFeatures.requireAny(
                    use,
                    use.side().pick(VK_FORMAT_FEATURE_TRANSFER_SRC_BIT, VK_FORMAT_FEATURE_TRANSFER_DST_BIT),
                    findings);
        }
    }

    /** A blit's source format has the BLIT_SRC feature, and its destination format has BLIT_DST. */
    @Checks(src = "01999", dst = "02000")
    static void canBlit(ImageUse use, Findings findings) {
        FormatFeatures.requireAny(
                use, use.side().pick(VK_FORMAT_FEATURE_BLIT_SRC_BIT, VK_FORMAT_FEATURE_BLIT_DST_BIT), findings);
    }

    /** A format that needs a Y'CbCr conversion cannot be blitted. */
    @Checks(src = "06421", dst = "06422")
    static void isNotYcbcr(ImageUse use, Findings findings) {
        if (use.needsYcbcrConversion(use.format())) {
            findings.at(use.field())
                    .error(
                            "is %s, whose %s needs a Y'CbCr conversion, which a blit cannot do",
                            use.image(), use.format());
        }
    }

    /** A blit filters linearly only if the source format has the SAMPLED_IMAGE_FILTER_LINEAR feature. */
    @Checks("02001")
    static void canFilterLinearly(Blit blit, Findings findings) {
        if (blit.filter() == VK_FILTER_LINEAR) {
            FormatFeatures.requireAny(blit.src(), VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT, findings);
        }
    }

    /** A blit filters cubically only if the source format has the SAMPLED_IMAGE_FILTER_CUBIC feature. */
    @Checks("02002")
    static void canFilterCubically(Blit blit, Findings findings) {
        if (blit.filter() == VK_FILTER_CUBIC_EXT) {
            FormatFeatures.requireAny(blit.src(), VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_CUBIC_BIT_EXT, findings);
        }
    }

    /** Without maintenance10, a resolve writes a format that can be a color attachment. */
    @Checks(dst = "02003")
    static void isColorAttachment(ImageUse use, Findings findings) {
        if (!use.has(Feature.MAINTENANCE_10)) {
            FormatFeatures.requireAny(use, VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT, findings);
        }
    }

    /** With maintenance10, a resolve writes a format that can be a color or a depth and stencil attachment. */
    @Checks(dst = "11799")
    static void isAttachment(ImageUse use, Findings findings) {
        if (use.has(Feature.MAINTENANCE_10)) {
            FormatFeatures.requireAny(
                    use,
                    VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT | VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT,
                    findings);
        }
    }

    /** With linearColorAttachment, a resolve writes a linear image only if its format has that feature. */
    @Checks(dst = "06519")
    static void isLinearAttachment(ImageUse use, Findings findings) {
        if (use.image().isLinear() && use.has(Feature.LINEAR_COLOR_ATTACHMENT)) {
            FormatFeatures.requireAny(use, VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV, findings);
        }
    }

    /** An indirect copy writes a format that has the COPY_IMAGE_INDIRECT_DST feature. */
    @Checks(dst = "10955")
    static void canBeCopiedIndirectly(ImageUse use, Findings findings) {
        FormatFeatures.requireAny(use, VK_FORMAT_FEATURE_2_COPY_IMAGE_INDIRECT_DST_BIT_KHR, findings);
    }
}
