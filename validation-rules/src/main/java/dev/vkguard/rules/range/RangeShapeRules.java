package dev.vkguard.rules.range;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.ImageSubresourceRange;

/** A range of any image names at least one subresource, by aspects that go together. */
@Example(
        wrong = "barrier.subresourceRange().aspectMask(VK_IMAGE_ASPECT_COLOR_BIT);",
        right = "barrier.subresourceRange().aspectMask(VK_IMAGE_ASPECT_COLOR_BIT).levelCount(1).layerCount(1);")
final class RangeShapeRules {
    private RangeShapeRules() {}

    /** A range has at least one mip level. */
    @Checks("01720")
    static void hasLevels(ImageSubresourceRange range, Check check) {
        if (range.levelCount() == 0) {
            check.at(range.levelCountField())
                    .error("is 0, but a range needs at least one mip level")
                    .hint("use 1, or VK_REMAINING_MIP_LEVELS for all");
        }
    }

    /** A range has at least one layer. */
    @Checks("01721")
    static void hasLayers(ImageSubresourceRange range, Check check) {
        if (range.layerCount() == 0) {
            check.at(range.layerCountField())
                    .error("is 0, but a range needs at least one layer")
                    .hint("use 1, or VK_REMAINING_ARRAY_LAYERS for all");
        }
    }

    /** A range names the color aspect or planes, and not both. */
    @Checks("01670")
    static void colorIsNoPlane(ImageSubresourceRange range, Check check) {
        if ((range.aspectMask() & Aspects.COLOR) != 0 && (range.aspectMask() & Aspects.PLANES) != 0) {
            check.at(range.aspectMaskField())
                    .error("is %s, but the color aspect stands for all planes", Names.aspects(range.aspectMask()));
        }
    }

    /** A range names no memory plane. */
    @Checks("02278")
    static void namesNoMemoryPlane(ImageSubresourceRange range, Check check) {
        if ((range.aspectMask() & Aspects.MEMORY_PLANES) != 0) {
            check.at(range.aspectMaskField())
                    .error("is %s, but a memory plane is no subresource", Names.aspects(range.aspectMask()));
        }
    }
}
