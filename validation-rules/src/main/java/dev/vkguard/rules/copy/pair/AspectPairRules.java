package dev.vkguard.rules.copy.pair;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.op.LayersPair;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** The aspects of a region's two sides go together. */
@Example(wrong = """
            region.srcSubresource().aspectMask(VK_IMAGE_ASPECT_DEPTH_BIT);
            region.dstSubresource().aspectMask(VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT);""", right = """
            region.srcSubresource().aspectMask(VK_IMAGE_ASPECT_DEPTH_BIT);
            region.dstSubresource().aspectMask(VK_IMAGE_ASPECT_DEPTH_BIT);""")
final class AspectPairRules {
    private AspectPairRules() {}

    /** Both sides name the same aspects. */
    @Checks({"00238", "11802"})
    static void match(LayersPair pair, Findings findings) {
        if (differ(pair)) {
            report(pair.dst(), pair.src(), "they must match", findings);
        }
    }

    /** Both sides name the same aspects, unless an image is multi-planar or maintenance8 is enabled. */
    @Checks("01551")
    static void matchWithoutMaintenance8(LayersPair pair, Findings findings) {
        if (differ(pair) && !Pairs.hasPlanes(pair) && !pair.has(Feature.MAINTENANCE_8)) {
            report(pair.dst(), pair.src(), "they must match while the maintenance8 feature is off", findings);
        }
    }

    /** Both sides name the same aspects, on Vulkan 1.0 without VK_KHR_sampler_ycbcr_conversion. */
    @Checks("07940")
    static void matchWithoutYcbcr(LayersPair pair, Findings findings) {
        if (differ(pair) && !pair.device().capabilities().has("VK_KHR_sampler_ycbcr_conversion")) {
            report(
                    pair.dst(),
                    pair.src(),
                    "they must match on Vulkan 1.0 without VK_KHR_sampler_ycbcr_conversion",
                    findings);
        }
    }

    /** Depth is copied to depth and stencil to stencil, if both sides name either. */
    @Checks("12201")
    static void depthAndStencilMatch(LayersPair pair, Findings findings) {
        if (differ(pair)
                && (pair.src().aspects() & Aspects.DEPTH_STENCIL) != 0
                && (pair.dst().aspects() & Aspects.DEPTH_STENCIL) != 0) {
            report(pair.dst(), pair.src(), "depth and stencil cannot be exchanged", findings);
        }
    }

    /** Color is copied to depth or to stencil, but not to both at once. */
    @Checks("10214")
    static void colorFillsOneAspect(LayersPair pair, Findings findings) {
        requireOneAspect(pair.dst(), pair.src(), findings);
    }

    /** Color is copied from depth or from stencil, but not from both at once. */
    @Checks("10215")
    static void colorTakesOneAspect(LayersPair pair, Findings findings) {
        requireOneAspect(pair.src(), pair.dst(), findings);
    }

    /** A plane is copied to the color aspect of an image that has no planes. */
    @Checks("01556")
    static void planeBecomesColor(LayersPair pair, Findings findings) {
        requireColor(pair.dst(), pair.src(), findings);
    }

    /** A plane is copied from the color aspect of an image that has no planes. */
    @Checks("01557")
    static void colorBecomesPlane(LayersPair pair, Findings findings) {
        requireColor(pair.src(), pair.dst(), findings);
    }

    /** An empty mask has been reported already. */
    private static boolean differ(LayersPair pair) {
        return pair.src().aspects() != pair.dst().aspects()
                && pair.src().aspects() != 0
                && pair.dst().aspects() != 0;
    }

    private static void requireOneAspect(ImageLayers layers, ImageLayers other, Findings findings) {
        if ((layers.aspects() & Aspects.DEPTH_STENCIL) == Aspects.DEPTH_STENCIL && other.aspects() == Aspects.COLOR) {
            report(layers, other, "color stands for only one of depth and stencil", findings);
        }
    }

    private static void requireColor(ImageLayers layers, ImageLayers other, Findings findings) {
        if (other.use().format().isMultiPlanar()
                && !layers.use().format().isMultiPlanar()
                && (layers.aspects() & ~Aspects.COLOR) != 0) {
            report(layers, other, "a plane is exchanged only with VK_IMAGE_ASPECT_COLOR_BIT", findings);
        }
    }

    private static void report(ImageLayers layers, ImageLayers other, String problem, Findings findings) {
        findings.at(layers.aspectField())
                .error(
                        "is %s and %sSubresource.aspectMask is %s, but %s",
                        Names.aspects(layers.aspects()),
                        other.side().prefix(),
                        Names.aspects(other.aspects()),
                        problem);
    }
}
