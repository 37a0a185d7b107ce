package dev.vkguard.rules.copy.pair;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.op.ImagePair;
import dev.vkguard.core.op.LayersPair;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.resource.ImageInfo;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import java.util.Set;

/** A copy moves bits between images whose texel blocks are the same size. */
@Example(wrong = """
            // From VK_FORMAT_R16G16B16A16_SFLOAT to VK_FORMAT_R8G8B8A8_UNORM: a copy converts nothing.
            vkCmdCopyImage(commands, hdr, srcLayout, screen, dstLayout, regions);""", right = "vkCmdBlitImage(commands, hdr, srcLayout, screen, dstLayout, blits, VK_FILTER_NEAREST);")
final class CompatibilityRules {
    private CompatibilityRules() {}

    /**
     * Color formats have blocks of the same size, and both or neither hold alpha alone. A depth or stencil format is copied to itself, or with
     * maintenance8 to and from color.
     */
    @Checks("01548")
    static void formatsAreCompatible(ImagePair pair, Findings findings) {
        Format src = pair.src().format();
        Format dst = pair.dst().format();
        if (src == dst || src.isMultiPlanar() || dst.isMultiPlanar()) {
            return;
        }
        if (src.isDepthOrStencil() != dst.isDepthOrStencil()) {
            if (!pair.has(Feature.MAINTENANCE_8)) {
                Pairs.reportFormats(
                                pair,
                                "color and depth or stencil do not mix while the maintenance8 feature is off",
                                findings)
                        .hint("enable it, or copy through a buffer");
            }
        } else if (src.isDepthOrStencil()) {
            Pairs.reportFormats(pair, "a depth or stencil format is compatible only with itself", findings);
        } else if (src.blockBytes() != dst.blockBytes()) {
            Pairs.reportFormats(
                            pair,
                            "their blocks take " + dst.blockBytes() + " and " + src.blockBytes() + " bytes",
                            findings)
                    .hint("use a blit to convert between formats");
        } else if (src.isAlpha() != dst.isAlpha()) {
            Pairs.reportFormats(pair, "only one of them is an alpha format", findings);
        }
    }

    /** Two compressed formats have the same block extent. */
    @Checks("09247")
    static void blocksMatch(ImagePair pair, Findings findings) {
        Format src = pair.src().format();
        Format dst = pair.dst().format();
        if (src.isCompressed() && dst.isCompressed() && !src.block().equals(dst.block())) {
            Pairs.reportFormats(pair, "their blocks are " + dst.block() + " and " + src.block() + " texels", findings);
        }
    }

    /** A plane is copied to or from a color format whose texels are the size of the plane's, and not alpha alone. */
    @Checks("01549")
    static void planesAreCompatible(LayersPair pair, Findings findings) {
        Format src = pair.src().format();
        Format dst = pair.dst().format();
        if (Pairs.hasPlanes(pair)
                && pair.src().aspectsExist()
                && pair.dst().aspectsExist()
                && !(src.blockBytes() == dst.blockBytes() && canHoldPlane(src) && canHoldPlane(dst))) {
            findings.at(pair.dst().field())
                    .error(
                            "names data of %s (%d bytes a texel) in %s, but the source is %s (%d bytes) in %s",
                            dst,
                            dst.blockBytes(),
                            pair.dst().image(),
                            src,
                            src.blockBytes(),
                            pair.src().image());
        }
    }

    private static boolean canHoldPlane(Format format) {
        return !format.isDepthOrStencil() && !format.isAlpha();
    }

    /** Color is copied to depth or stencil only from a format with one component of that size. */
    @Checks("10211")
    static void colorSuitsDestination(LayersPair pair, Findings findings) {
        requireColorFor(pair.dst(), pair.src(), findings);
    }

    /** Depth or stencil is copied to color only in a format with one component of that size. */
    @Checks("10212")
    static void colorSuitsSource(LayersPair pair, Findings findings) {
        requireColorFor(pair.src(), pair.dst(), findings);
    }

    private static void requireColorFor(ImageLayers depth, ImageLayers color, Findings findings) {
        boolean oneAspect = depth.aspects() == Aspects.DEPTH || depth.aspects() == Aspects.STENCIL;
        if (!oneAspect || color.aspects() != Aspects.COLOR || !depth.aspectsExist() || !color.aspectsExist()) {
            return;
        }
        Set<Format> allowed = DepthAsColor.formatsOf(depth.format().blockBytes());
        if (!allowed.contains(color.format())) {
            findings.at(color.field())
                    .error(
                            "names color of %s in %s, which cannot hold %s of %s",
                            color.format(),
                            color.image(),
                            Names.aspects(depth.aspects()),
                            depth.use().format())
                    .hint("use one of %s", allowed);
        }
    }

    /** Both images have the same number of samples. */
    @Checks("00136")
    static void samplesMatch(ImagePair pair, Findings findings) {
        if (pair.src().info().samples() != pair.dst().info().samples()) {
            findings.at(pair.dst().field())
                    .error(
                            "is %s with %d samples, but the source %s has %d",
                            pair.dst().image(),
                            pair.dst().info().samples(),
                            pair.src().image(),
                            pair.src().info().samples());
        }
    }

    /** The host copies only between images that were created with the same parameters. */
    @Checks("09069")
    static void imagesAreAlike(ImagePair pair, Findings findings) {
        if (!pair.src().info().equals(pair.dst().info())) {
            Set<String> src = parameters(pair.src().info());
            Set<String> dst = parameters(pair.dst().info());
            findings.at(pair.dst().field())
                    .error(
                            "is %s, which was created with %s, but the source %s with %s",
                            pair.dst().image(),
                            Sets.difference(dst, src),
                            pair.src().image(),
                            Sets.difference(src, dst));
        }
    }

    /** Each parameter as {@code name=value}, which is how a record prints itself. */
    private static Set<String> parameters(ImageInfo info) {
        String text = info.toString();
        return ImmutableSet.copyOf(Splitter.on(", ").split(text.substring(text.indexOf('[') + 1, text.length() - 1)));
    }
}
