package dev.vkguard.rules.copy.region;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.op.BlitBox;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.rules.copy.Drawings;

/** The corners of a blit lie within its mip levels. */
@Example(wrong = """
            blit.srcOffsets(1).set(width, height, 0);
            blit.dstOffsets(1).set(width / 2, height / 2, 0);""", right = """
            blit.srcOffsets(1).set(width, height, 1);
            blit.dstOffsets(1).set(Math.max(1, width / 2), Math.max(1, height / 2), 1);""")
final class BlitBoundsRules {
    private BlitBoundsRules() {}

    /** Both corners lie between 0 and the size of the mip level, along this axis. */
    @Checks(axis = Axis.X, src = "00243", dst = "00248")
    @Checks(axis = Axis.Y, src = "00244", dst = "00249")
    @Checks(axis = Axis.Z, src = "00246", dst = "00251")
    static void staysInside(BlitBox box, Axis axis, Findings findings) {
        ImageLayers layers = box.layers();
        int corner = isInside(box, 0, axis) ? 1 : 0;
        if (!isInside(box, corner, axis) && layers.hasSize()) {
            findings.at(box.cornerField(corner, axis))
                    .error(
                            "is %d, but %s of %s is %d texels %s",
                            box.corner(corner, axis),
                            layers.describe(),
                            layers.image(),
                            layers.size(axis),
                            axis.adjective())
                    .drawing(Drawings.of(box));
        }
    }

    /** In a 1D image, y goes from 0 to 1. */
    @Checks(src = "00245", dst = "00250")
    static void hasNoHeight(BlitBox box, Findings findings) {
        if (box.layers().info().is1D()) {
            requireFlat(box, Axis.Y, findings);
        }
    }

    /** In a 1D or 2D image, z goes from 0 to 1. */
    @Checks(src = "00247", dst = "00252")
    static void hasNoDepth(BlitBox box, Findings findings) {
        if (!box.layers().info().is3D()) {
            requireFlat(box, Axis.Z, findings);
        }
    }

    private static boolean isInside(BlitBox box, int corner, Axis axis) {
        long value = box.corner(corner, axis);
        return value >= 0 && value <= box.layers().size(axis);
    }

    private static void requireFlat(BlitBox box, Axis axis, Findings findings) {
        int corner = box.corner(0, axis) == 0 ? 1 : 0;
        if (box.corner(corner, axis) != corner) {
            findings.at(box.cornerField(corner, axis))
                    .error(
                            "is %d, but %s is a %s, which needs %d",
                            box.corner(corner, axis),
                            box.layers().image(),
                            Names.imageType(box.layers().info().imageType()),
                            corner)
                    .hint("the second corner is exclusive, so %s goes from 0 to 1", axis.offsetName());
        }
    }
}
