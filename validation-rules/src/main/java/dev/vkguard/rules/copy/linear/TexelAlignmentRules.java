package dev.vkguard.rules.copy.linear;

import static dev.vkguard.core.registry.Vk.VK_QUEUE_COMPUTE_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_GRAPHICS_BIT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.op.TexelCopy;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A region's data starts at an offset or address that suits its format and queue. */
@Example(wrong = """
            region.bufferOffset(used);
            used += bytes;""", right = """
            used = (used + blockBytes - 1) / blockBytes * blockBytes;
            region.bufferOffset(used);
            used += bytes;""")
final class TexelAlignmentRules {
    private static final int WORD = 4;

    private TexelAlignmentRules() {}

    /** Color data starts at a multiple of the texel block's size. */
    @Checks({"07975", "13029", "12282"})
    static void colorIsAligned(TexelCopy copy, Findings findings) {
        Format format = imageFormat(copy);
        if (format.aspects() == Aspects.COLOR) {
            require(copy, format.blockBytes(), format, findings);
        }
    }

    /** A plane's data starts at a multiple of the size of that plane's texels. */
    @Checks({"07976", "13030", "12283"})
    static void planeIsAligned(TexelCopy copy, Findings findings) {
        if (imageFormat(copy).isMultiPlanar() && copy.hasFormat()) {
            Format plane = copy.region().layers().format();
            require(copy, plane.blockBytes(), plane, findings);
        }
    }

    /** Depth or stencil data starts at a multiple of 4. */
    @Checks({"07978", "13031"})
    static void depthIsAligned(TexelCopy copy, Findings findings) {
        if (imageFormat(copy).isDepthOrStencil()) {
            require(copy, WORD, imageFormat(copy), findings);
        }
    }

    /** On a queue with neither graphics nor compute, the address is a multiple of 4. */
    @Checks("13104")
    static void isAlignedOnTransferQueue(TexelCopy copy, Findings findings) {
        QueueFamily family = Unsigned.isMultiple(copy.position().i64(), WORD) ? null : copy.queueFamily(findings);
        if (family != null && !family.hasAny(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT)) {
            require(copy, WORD, family, findings);
        }
    }

    /** On a queue with neither graphics nor compute, the offset is a multiple of 4, unless maintenance11 is enabled. */
    @Checks({"07737", "07746"})
    static void isAlignedWithoutMaintenance11(TexelCopy copy, Findings findings) {
        if (!copy.has(Feature.MAINTENANCE_11)) {
            isAlignedOnTransferQueue(copy, findings);
        }
    }

    private static Format imageFormat(TexelCopy copy) {
        return copy.region().layers().use().format();
    }

    private static void require(TexelCopy copy, int unit, Object cause, Findings findings) {
        long position = copy.position().i64();
        if (!Unsigned.isMultiple(position, unit)) {
            findings.at(copy.position())
                    .error("is %s, but %s needs a multiple of %d", Unsigned.unsigned(position), cause, unit);
        }
    }
}
