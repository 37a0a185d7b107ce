package dev.vkguard.rules.clear;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_GENERAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.op.ImageRange;
import dev.vkguard.core.op.ImageUse;
import dev.vkguard.core.op.LayoutClaim;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.CmdClearColorImageArgs;

/** A clear suits its image's format, aspects and layout. */
@Example(
        wrong = "vkCmdClearColorImage(commands, depthImage, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, color, range);",
        right =
                "vkCmdClearDepthStencilImage(commands, depthImage, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, value, range);")
final class ClearRules {

    private ClearRules() {}

    /** A color clear takes no compressed, depth or stencil format. */
    @Checks("00007")
    static void colorIsPlain(ImageUse use, Check check) {
        if (use.format().isCompressed() || use.format().isDepthOrStencil()) {
            rejectFormat(use, "a color clear takes no compressed, depth or stencil format", check);
        }
    }

    /** A color clear takes no Y'CbCr format. */
    @Checks("01545")
    static void colorIsNotYcbcr(ImageUse use, Check check) {
        if (use.needsYcbcrConversion(use.format())) {
            rejectFormat(use, "a color clear takes no Y'CbCr format", check);
        }
    }

    /** A clear value holds no more than two 64-bit components. */
    @Checks("09678")
    static void colorFitsTheValue(ImageUse use, Check check) {
        if (use.format().components().size() > 2
                && use.format().components().get(0).bits() == Long.SIZE) {
            rejectFormat(use, "a clear value holds no more than two 64-bit components", check);
        }
    }

    /** This clear needs a depth or stencil format. */
    @Checks("00014")
    static void hasDepthOrStencil(ImageUse use, Check check) {
        if (!use.format().isDepthOrStencil()) {
            rejectFormat(use, "this clear needs a depth or stencil format", check);
        }
    }

    /** An image whose depth is cleared has the TRANSFER_DST usage. */
    @Checks("02660")
    static void depthHasUsage(ImageUse use, Check check) {
        requireUsage(use, Aspects.DEPTH, check);
    }

    /** An image whose stencil is cleared has the TRANSFER_DST usage, unless that aspect has a usage of its own. */
    @Checks("02659")
    static void stencilHasUsage(ImageUse use, Check check) {
        if (!use.info().separateStencilUsage()) {
            requireUsage(use, Aspects.STENCIL, check);
        }
    }

    /** A color clear needs a color. */
    @Checks("04961")
    static void hasColor(CmdClearColorImageArgs args, Check check) {
        if (!Native.isPointer(args.pColorField().i64())) {
            check.rejectAsCrash(args.pColorField(), "a color clear needs a color");
        }
    }

    /** Depth and stencil are cleared in the TRANSFER_DST_OPTIMAL or GENERAL layout. */
    @Checks("00012")
    static void depthLayoutAllowsClears(LayoutClaim claim, Check check) {
        if (claim.layout() != VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
                && claim.layout() != VK_IMAGE_LAYOUT_GENERAL
                && claim.isDefined()) {
            check.at(claim.field())
                    .error(
                            "is %s, but %s",
                            Names.layout(claim.layout()),
                            "depth and stencil are cleared in the TRANSFER_DST_OPTIMAL or GENERAL layout");
        }
    }

    /** A color clear names only the color aspect. */
    @Checks("02498")
    static void namesColor(ImageRange range, Check check) {
        if ((range.aspects() & ~Aspects.COLOR) != 0) {
            range.rejectAspects("a color clear names only the color aspect", check);
        }
    }

    /** This clear names only the depth and stencil aspects. */
    @Checks("02824")
    static void namesDepthOrStencil(ImageRange range, Check check) {
        if ((range.aspects() & ~Aspects.DEPTH_STENCIL) != 0) {
            range.rejectAspects("this clear names only the depth and stencil aspects", check);
        }
    }

    /** A clear names the stencil aspect only if the format has one. */
    @Checks("02825")
    static void stencilExists(ImageRange range, Check check) {
        if ((range.aspects() & ~range.format().aspects() & Aspects.STENCIL) != 0) {
            range.rejectAspects("that has no stencil", check);
        }
    }

    /** A clear names the depth aspect only if the format has one. */
    @Checks("02826")
    static void depthExists(ImageRange range, Check check) {
        if ((range.aspects() & ~range.format().aspects() & Aspects.DEPTH) != 0) {
            range.rejectAspects("that has no depth", check);
        }
    }

    /** When the clear executes, each subresource that it names is in the layout that it gives. */
    @Checks({"00004", "00011"})
    static void isTheActualLayout(ClearedRange cleared, Check check) {
        if (cleared.claim().isDefined() && check.sawEveryCall()) {
            cleared.commandBuffer()
                    .staged()
                    .claim(
                            cleared.range().image(),
                            cleared.range().subresources(),
                            cleared.claim().layout(),
                            cleared.claim().field(),
                            check);
        }
    }

    private static void rejectFormat(ImageUse use, String reason, Check check) {
        check.at(use.field()).error("is %s of %s, but %s", use.image(), use.format(), reason);
    }

    private static void requireUsage(ImageUse use, int aspect, Check check) {
        if ((use.aspects() & aspect) != 0 && (use.info().usage() & VK_IMAGE_USAGE_TRANSFER_DST_BIT) == 0) {
            check.at(use.field())
                    .error(
                            "is %s, whose usage is only %s",
                            use.image(), Names.imageUsage(use.info().usage()))
                    .hint("add VK_IMAGE_USAGE_TRANSFER_DST_BIT to VkImageCreateInfo.usage");
        }
    }
}
