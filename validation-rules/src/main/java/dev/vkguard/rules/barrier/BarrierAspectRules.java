package dev.vkguard.rules.barrier;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.op.ImageRange;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** An image barrier names the aspects that its image has. */
@Example(
        wrong =
                "// The format is D24_UNORM_S8_UINT.\nbarrier.subresourceRange().aspectMask(VK_IMAGE_ASPECT_DEPTH_BIT);",
        right = "barrier.subresourceRange().aspectMask(VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT);")
final class BarrierAspectRules {

    private BarrierAspectRules() {}

    /** A color format with one plane has only the color aspect. */
    @Checks("09241")
    static void colorIsColor(ImageRange range, Findings findings) {
        requireExactly(range, range.format().aspects() == Aspects.COLOR, Aspects.COLOR, findings);
    }

    /** A color image that is not disjoint is named by its color aspect. */
    @Checks("09242")
    static void planesGoTogether(ImageRange range, Findings findings) {
        requireExactly(
                range, !range.format().isDepthOrStencil() && !range.image().isDisjoint(), Aspects.COLOR, findings);
    }

    /** A format with only depth has only the depth aspect. */
    @Checks("10749")
    static void depthIsDepth(ImageRange range, Findings findings) {
        requireExactly(range, range.format().aspects() == Aspects.DEPTH, Aspects.DEPTH, findings);
    }

    /** A format with only stencil has only the stencil aspect. */
    @Checks("10750")
    static void stencilIsStencil(ImageRange range, Findings findings) {
        requireExactly(range, range.format().aspects() == Aspects.STENCIL, Aspects.STENCIL, findings);
    }

    /** A disjoint image is named by its planes or its color aspect. */
    @Checks("01672")
    static void disjointNamesAPlane(ImageRange range, Findings findings) {
        if (range.format().isMultiPlanar()
                && range.image().isDisjoint()
                && lacksAll(range, range.format().aspects() | Aspects.COLOR)) {
            range.rejectAspects("a disjoint image is named by its planes or its color aspect", findings);
        }
    }

    /** Without separateDepthStencilLayouts, a barrier names depth and stencil together. */
    @Checks("03320")
    static void depthAndStencilGoTogether(ImageRange range, Findings findings) {
        if (range.format().aspects() == Aspects.DEPTH_STENCIL
                && (lacksAll(range, Aspects.DEPTH) || lacksAll(range, Aspects.STENCIL))
                && !range.has(Feature.SEPARATE_DEPTH_STENCIL_LAYOUTS)) {
            range.rejectAspects(
                            "without separateDepthStencilLayouts, a barrier names depth and stencil together", findings)
                    .hint("use %s", Names.aspects(Aspects.DEPTH_STENCIL));
        }
    }

    /** A barrier names its depth, its stencil or both. */
    @Checks("03319")
    static void namesDepthOrStencil(ImageRange range, Findings findings) {
        if (range.format().aspects() == Aspects.DEPTH_STENCIL
                && lacksAll(range, Aspects.DEPTH_STENCIL)
                && range.has(Feature.SEPARATE_DEPTH_STENCIL_LAYOUTS)) {
            range.rejectAspects("a barrier names its depth, its stencil or both", findings);
        }
    }

    /** A barrier names no aspect that the format lacks. */
    @Checks("09601")
    static void aspectsExist(ImageRange range, Findings findings) {
        int present = range.format().aspects() | (range.format().isMultiPlanar() ? Aspects.COLOR : 0);
        if ((range.aspects() & ~present) != 0) {
            range.rejectAspects("that has no " + Names.aspects(range.aspects() & ~present), findings);
        }
    }

    /** An empty mask has been reported already. */
    private static boolean lacksAll(ImageRange range, int aspects) {
        return range.aspects() != 0 && (range.aspects() & aspects) == 0;
    }

    private static void requireExactly(ImageRange range, boolean applies, int aspect, Findings findings) {
        if (applies && range.aspects() != aspect && range.aspects() != 0) {
            range.rejectAspects("a barrier on it needs " + Names.aspects(aspect), findings);
        }
    }
}
