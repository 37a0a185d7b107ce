package dev.vkguard.rules.clear;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_GENERAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.op.ImageRange;
import dev.vkguard.core.op.ImageUse;
import dev.vkguard.core.op.LayoutClaim;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.rules.common.Invocation;

/** A clear suits its image's format, aspects and layout. */
@Example(
        wrong = "vkCmdClearColorImage(commands, depthImage, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, color, range);",
        right =
                "vkCmdClearDepthStencilImage(commands, depthImage, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, value, range);")
final class ClearRules {

    private ClearRules() {}

    /** A color clear takes no compressed, depth or stencil format. */
    @Checks("00007")
    static void colorIsPlain(ImageUse use, Findings findings) {
        if (use.format().isCompressed() || use.format().isDepthOrStencil()) {
            rejectFormat(use, "a color clear takes no compressed, depth or stencil format", findings);
        }
    }

    /** A color clear takes no Y'CbCr format. */
    @Checks("01545")
    static void colorIsNotYcbcr(ImageUse use, Findings findings) {
        if (use.needsYcbcrConversion(use.format())) {
            rejectFormat(use, "a color clear takes no Y'CbCr format", findings);
        }
    }

    /** A clear value holds no more than two 64-bit components. */
    @Checks("09678")
    static void colorFitsTheValue(ImageUse use, Findings findings) {
        if (use.format().components().size() > 2
                && use.format().components().get(0).bits() == Long.SIZE) {
            rejectFormat(use, "a clear value holds no more than two 64-bit components", findings);
        }
    }

    /** This clear needs a depth or stencil format. */
    @Checks("00014")
    static void hasDepthOrStencil(ImageUse use, Findings findings) {
        if (!use.format().isDepthOrStencil()) {
            rejectFormat(use, "this clear needs a depth or stencil format", findings);
        }
    }

    /** An image whose depth is cleared has the TRANSFER_DST usage. */
    @Checks("02660")
    static void depthHasUsage(ImageUse use, Findings findings) {
        requireUsage(use, Aspects.DEPTH, findings);
    }

    /** An image whose stencil is cleared has the TRANSFER_DST usage, unless that aspect has a usage of its own. */
    @Checks("02659")
    static void stencilHasUsage(ImageUse use, Findings findings) {
        if (!use.info().separateStencilUsage()) {
            requireUsage(use, Aspects.STENCIL, findings);
        }
    }

    /** A color clear needs a color. */
    @Checks("04961")
    static void hasColor(Invocation call, Findings findings) {
        if (!Native.isPointer(call.get("pColor"))) {
            call.reject("pColor", "a color clear needs a color", findings);
            call.markCrash();
        }
    }

    /** Depth and stencil are cleared in the TRANSFER_DST_OPTIMAL or GENERAL layout. */
    @Checks("00012")
    static void depthLayoutAllowsClears(LayoutClaim claim, Findings findings) {
        if (claim.layout() != VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
                && claim.layout() != VK_IMAGE_LAYOUT_GENERAL
                && claim.isDefined()) {
            findings.at(claim.field())
                    .error(
                            "is %s, but %s",
                            Names.layout(claim.layout()),
                            "depth and stencil are cleared in the TRANSFER_DST_OPTIMAL or GENERAL layout");
        }
    }

    /** A color clear names only the color aspect. */
    @Checks("02498")
    static void namesColor(ImageRange range, Findings findings) {
        if ((range.aspects() & ~Aspects.COLOR) != 0) {
            range.rejectAspects("a color clear names only the color aspect", findings);
        }
    }

    /** This clear names only the depth and stencil aspects. */
    @Checks("02824")
    static void namesDepthOrStencil(ImageRange range, Findings findings) {
        if ((range.aspects() & ~Aspects.DEPTH_STENCIL) != 0) {
            range.rejectAspects("this clear names only the depth and stencil aspects", findings);
        }
    }

    /** A clear names the stencil aspect only if the format has one. */
    @Checks("02825")
    static void stencilExists(ImageRange range, Findings findings) {
        if ((range.aspects() & ~range.format().aspects() & Aspects.STENCIL) != 0) {
            range.rejectAspects("that has no stencil", findings);
        }
    }

    /** A clear names the depth aspect only if the format has one. */
    @Checks("02826")
    static void depthExists(ImageRange range, Findings findings) {
        if ((range.aspects() & ~range.format().aspects() & Aspects.DEPTH) != 0) {
            range.rejectAspects("that has no depth", findings);
        }
    }

    /** When the clear executes, each subresource that it names is in the layout that it gives. */
    @Checks({"00004", "00011"})
    static void isTheActualLayout(ClearedRange cleared, Findings findings) {
        if (cleared.claim().isDefined() && cleared.sawEveryCall(findings)) {
            cleared.commandBuffer()
                    .staged()
                    .claim(
                            cleared.range().image(),
                            cleared.range().subresources(),
                            cleared.claim().layout(),
                            cleared.claim().field(),
                            findings);
        }
    }

    private static void rejectFormat(ImageUse use, String reason, Findings findings) {
        findings.at(use.field()).error("is %s of %s, but %s", use.image(), use.format(), reason);
    }

    private static void requireUsage(ImageUse use, int aspect, Findings findings) {
        if ((use.aspects() & aspect) != 0 && (use.info().usage() & VK_IMAGE_USAGE_TRANSFER_DST_BIT) == 0) {
            findings.at(use.field())
                    .error(
                            "is %s, whose usage is only %s",
                            use.image(), Names.imageUsage(use.info().usage()))
                    .hint("add VK_IMAGE_USAGE_TRANSFER_DST_BIT to VkImageCreateInfo.usage");
        }
    }
}
