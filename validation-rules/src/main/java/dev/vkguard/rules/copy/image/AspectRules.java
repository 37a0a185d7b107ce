package dev.vkguard.rules.copy.image;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_METADATA_BIT;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A region names aspects that its image has and that the command can copy. */
@Example(wrong = """
            // The image's format is VK_FORMAT_D24_UNORM_S8_UINT.
            region.imageSubresource().aspectMask(VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT);""", right = """
            regions.get(0).imageSubresource().aspectMask(VK_IMAGE_ASPECT_DEPTH_BIT);
            regions.get(1).bufferOffset(depthBytes).imageSubresource().aspectMask(VK_IMAGE_ASPECT_STENCIL_BIT);""")
final class AspectRules {
    private AspectRules() {}

    /** Color is not named together with depth or stencil. */
    @Checks("00167")
    static void doesNotMixColorWithDepth(ImageLayers layers, Findings findings) {
        if (names(layers, Aspects.COLOR) && names(layers, Aspects.DEPTH_STENCIL)) {
            report(layers, "which mixes color with depth or stencil", findings);
        }
    }

    /** The metadata aspect is not named. */
    @Checks("00168")
    static void isNotMetadata(ImageLayers layers, Findings findings) {
        if (names(layers, VK_IMAGE_ASPECT_METADATA_BIT)) {
            report(layers, "but metadata cannot be copied", findings);
        }
    }

    /** No memory plane is named. */
    @Checks("02247")
    static void isNoMemoryPlane(ImageLayers layers, Findings findings) {
        if (names(layers, Aspects.MEMORY_PLANES)) {
            report(layers, "but a copy names the planes of a format, not those of memory", findings);
        }
    }

    /** A copy to or from linear memory takes one aspect for each region. */
    @Checks({"09103", "07662"})
    static void isOneAspect(ImageLayers layers, Findings findings) {
        if (Integer.bitCount(layers.aspects()) > 1) {
            report(layers, "but this command takes one aspect at a time", findings)
                    .hint("give each aspect a region of its own");
        }
    }

    /** The image has each aspect that is named. */
    @Checks(
            value = {"09105", "12287"},
            src = {"00142", "00241", "11800"},
            dst = {"00143", "00242", "11801"})
    static void existsInImage(ImageLayers layers, Findings findings) {
        Format format = layers.use().format();
        // A multi-planar image holds color. That a copy has to name a plane of it is the next rule.
        int present = format.isMultiPlanar() ? format.aspects() | Aspects.COLOR : format.aspects();
        if (names(layers, ~present)) {
            findings.at(layers.aspectField())
                    .error(
                            "is %s, but %s is %s, which has only %s",
                            Names.aspects(layers.aspects()), layers.image(), format, Names.aspects(format.aspects()));
        }
    }

    /** Of a multi-planar image, exactly one of its planes is named. */
    @Checks(value = "07981", src = "08713", dst = "08714")
    static void isOnePlane(ImageLayers layers, Findings findings) {
        Format format = layers.use().format();
        if (format.isMultiPlanar() && layers.aspects() != 0 && !layers.aspectsExist()) {
            findings.at(layers.aspectField())
                    .error(
                            "is %s, but %s is the multi-planar %s",
                            Names.aspects(layers.aspects()), layers.image(), format)
                    .hint("name exactly one of %s", Names.aspects(format.aspects()));
        }
    }

    /** vkCmdResolveImage resolves only color. */
    @Checks("10981")
    static void isColor(ImageLayers layers, Findings findings) {
        if (names(layers, ~Aspects.COLOR)) {
            report(layers, "but this command resolves only color", findings);
        }
    }

    /** vkCmdResolveImage2 resolves only color, depth and stencil. */
    @Checks("10993")
    static void isResolvable(ImageLayers layers, Findings findings) {
        if (names(layers, ~(Aspects.COLOR | Aspects.DEPTH_STENCIL))) {
            report(layers, "but only color, depth and stencil can be resolved", findings);
        }
    }

    /** Resolving depth or stencil needs maintenance10. */
    @Checks("10994")
    static void resolvesDepthWithMaintenance10(ImageLayers layers, Findings findings) {
        if (names(layers, Aspects.DEPTH_STENCIL) && !layers.has(Feature.MAINTENANCE_10)) {
            report(layers, "but the maintenance10 feature is off", findings)
                    .hint("enable it, or resolve in a render pass");
        }
    }

    private static boolean names(ImageLayers layers, int aspects) {
        return (layers.aspects() & aspects) != 0;
    }

    @CanIgnoreReturnValue
    private static Draft report(ImageLayers layers, String problem, Findings findings) {
        return findings.at(layers.aspectField()).error("is %s, %s", Names.aspects(layers.aspects()), problem);
    }
}
