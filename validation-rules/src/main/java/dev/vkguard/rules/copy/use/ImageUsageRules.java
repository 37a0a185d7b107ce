package dev.vkguard.rules.copy.use;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_HOST_TRANSFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT;

import dev.vkguard.core.check.Draft;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.op.ImageUse;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.rule.Side;

/** An image was created for what a copy does with it. */
@Example(wrong = """
            imageInfo.usage(VK_IMAGE_USAGE_SAMPLED_BIT);
            // Later:
            vkCmdCopyBufferToImage(commands, staging, image, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, regions);""", right = """
            imageInfo.usage(VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT);
            // Later:
            vkCmdCopyBufferToImage(commands, staging, image, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, regions);""")
final class ImageUsageRules {
    private ImageUsageRules() {}

    /** An image that is read has the TRANSFER_SRC usage, and one that is written has TRANSFER_DST. */
    @Checks(
            src = {"00186", "00219", "06762", "13024"},
            dst = {"00177", "00224", "06764", "13020", "07664", "00002"})
    static void hasTransferUsage(ImageUse use, Findings findings) {
        // These statements do not say which usage counts for the stencil aspect, so either will do.
        if (use.aspects() != Aspects.STENCIL || (use.info().stencilUsage() & transferUsage(use)) == 0) {
            requireUsage(use, transferUsage(use), findings);
        }
    }

    /** An image has the transfer usage of its side, unless only its stencil aspect is copied and that has a usage of its own. */
    @Checks(src = "06662", dst = "06663")
    static void hasTransferUsageBesideStencil(ImageUse use, Findings findings) {
        if (usesMoreThanStencil(use) || !use.info().separateStencilUsage()) {
            requireUsage(use, transferUsage(use), findings);
        }
    }

    /** A stencil aspect with a usage of its own has the transfer usage of its side. */
    @Checks(
            src = "06664",
            dst = {"06665", "02658"})
    static void stencilHasTransferUsage(ImageUse use, Findings findings) {
        requireStencilUsage(use, transferUsage(use), findings);
    }

    /** An image that the host copies has the HOST_TRANSFER usage. */
    @Checks("09113")
    static void hasHostUsage(ImageUse use, Findings findings) {
        if (usesMoreThanStencil(use)) {
            requireUsage(use, VK_IMAGE_USAGE_HOST_TRANSFER_BIT, findings);
        }
    }

    /** An image whose stencil aspect the host copies has the HOST_TRANSFER usage, if that aspect has no usage of its own. */
    @Checks("09111")
    static void hasHostUsageForStencil(ImageUse use, Findings findings) {
        if (usesStencil(use) && !use.info().separateStencilUsage()) {
            requireUsage(use, VK_IMAGE_USAGE_HOST_TRANSFER_BIT, findings);
        }
    }

    /** A stencil aspect with a usage of its own has HOST_TRANSFER in it, if the host copies it. */
    @Checks("09112")
    static void stencilHasHostUsage(ImageUse use, Findings findings) {
        requireStencilUsage(use, VK_IMAGE_USAGE_HOST_TRANSFER_BIT, findings);
    }

    /** A subsampled image cannot be copied. */
    @Checks({"07969", "02545", "02546", "07673"})
    static void isNotSubsampled(ImageUse use, Findings findings) {
        if (use.info().hasFlag(VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT)) {
            findings.at(use.field())
                    .error("is %s, which was created with VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT", use.image());
        }
    }

    /** The image has one sample for each texel. */
    @Checks(
            value = "07973",
            src = "00233",
            dst = {"00234", "00259"})
    static void hasOneSample(ImageUse use, Findings findings) {
        if (use.info().samples() != 1) {
            Draft draft = findings.at(use.field())
                    .error(
                            "is %s, which has %d samples, but this command needs 1",
                            use.image(), use.info().samples());
            if (use.side() == Side.SRC) {
                draft.hint("resolve it into an image with one sample first");
            }
        }
    }

    /** The source of a resolve has more than one sample for each texel. */
    @Checks(src = "00257")
    static void isMultisampled(ImageUse use, Findings findings) {
        if (use.info().samples() == 1) {
            findings.at(use.field())
                    .error("is %s, which has 1 sample, so there is nothing to resolve", use.image())
                    .hint("use vkCmdCopyImage");
        }
    }

    private static long transferUsage(ImageUse use) {
        return use.side().pick(VK_IMAGE_USAGE_TRANSFER_SRC_BIT, VK_IMAGE_USAGE_TRANSFER_DST_BIT);
    }

    private static boolean usesStencil(ImageUse use) {
        return (use.aspects() & Aspects.STENCIL) != 0;
    }

    private static boolean usesMoreThanStencil(ImageUse use) {
        return (use.aspects() & ~Aspects.STENCIL) != 0;
    }

    private static void requireUsage(ImageUse use, long needed, Findings findings) {
        if ((use.info().usage() & needed) == 0) {
            report(use, "usage", use.info().usage(), needed, findings);
        }
    }

    private static void requireStencilUsage(ImageUse use, long needed, Findings findings) {
        if (usesStencil(use) && use.info().separateStencilUsage() && (use.info().stencilUsage() & needed) == 0) {
            report(use, "stencilUsage", use.info().stencilUsage(), needed, findings);
        }
    }

    private static void report(ImageUse use, String member, long usage, long needed, Findings findings) {
        findings.at(use.field())
                .error(
                        "is %s, whose %s %s lacks %s",
                        use.image(), member, Names.imageUsage(usage), Names.imageUsage(needed))
                .hint(
                        "add %s to the %s that the image or its swapchain is created with",
                        Names.imageUsage(needed), member);
    }
}
