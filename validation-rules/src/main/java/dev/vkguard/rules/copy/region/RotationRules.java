package dev.vkguard.rules.copy.region;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.op.ImageUse;
import dev.vkguard.core.op.Transform;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** Only a plain 2D image is copied with a rotation, and only by right angles. */
@Example(
        wrong = "rotation.transform(VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_BIT_KHR);",
        right = "rotation.transform(VK_SURFACE_TRANSFORM_ROTATE_180_BIT_KHR);")
final class RotationRules {
    private RotationRules() {}

    /** The transform is the identity, or a rotation by 90, 180 or 270 degrees. */
    @Checks("04560")
    static void isRightAngle(Transform transform, Findings findings) {
        if (transform.rotation() == null) {
            findings.at(transform.field())
                    .error(
                            "is %s, but a copy can only be turned by 0, 90, 180 or 270 degrees",
                            EnumType.named("VkSurfaceTransformFlagBitsKHR")
                                    .namesOf(transform.field().u32()));
        }
    }

    /** The image's blocks are single texels. */
    @Checks({"04555", "04558", "13034"})
    static void hasNoBlocks(Transform transform, Findings findings) {
        if (!transform.image().format().block().isOne()) {
            report(
                    transform,
                    transform.image(),
                    "has " + transform.image().format().block() + " blocks",
                    findings);
        }
    }

    /** Neither image of a blit is compressed. */
    @Checks("04561")
    static void isNotCompressed(Transform transform, Findings findings) {
        ImageUse use = transform.image().format().isCompressed() ? transform.image() : transform.otherImage();
        if (use.format().isCompressed()) {
            report(transform, use, "is compressed", findings);
        }
    }

    /** The image is 2D. Of a blit, the source is. */
    @Checks({"06203", "06205", "13035", "06207"})
    static void is2D(Transform transform, Findings findings) {
        if (!transform.image().info().is2D()) {
            report(
                    transform,
                    transform.image(),
                    "is a " + Names.imageType(transform.image().info().imageType()),
                    findings);
        }
    }

    /** The image is not multi-planar. Of a blit, the source is not. */
    @Checks({"06204", "06206", "13036", "06208"})
    static void hasNoPlanes(Transform transform, Findings findings) {
        if (transform.image().format().isMultiPlanar()) {
            report(transform, transform.image(), "is multi-planar", findings);
        }
    }

    private static void report(Transform transform, ImageUse use, String problem, Findings findings) {
        findings.at(transform.field())
                .error("is given, but %s of %s %s, so it cannot be rotated", use.image(), use.format(), problem);
    }
}
