package dev.vkguard.rules.sampler;

import static dev.vkguard.core.registry.Vk.VK_COMPONENT_SWIZZLE_A;
import static dev.vkguard.core.registry.Vk.VK_COMPONENT_SWIZZLE_B;
import static dev.vkguard.core.registry.Vk.VK_COMPONENT_SWIZZLE_G;
import static dev.vkguard.core.registry.Vk.VK_COMPONENT_SWIZZLE_ONE;
import static dev.vkguard.core.registry.Vk.VK_COMPONENT_SWIZZLE_R;
import static dev.vkguard.core.registry.Vk.VK_COMPONENT_SWIZZLE_ZERO;
import static dev.vkguard.core.registry.Vk.VK_SAMPLER_YCBCR_MODEL_CONVERSION_RGB_IDENTITY;
import static dev.vkguard.core.registry.Vk.VK_SAMPLER_YCBCR_RANGE_ITU_NARROW;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.ComponentMapping;
import dev.vkguard.core.view.SamplerYcbcrConversionCreateInfo;
import org.jspecify.annotations.Nullable;

/** A conversion's swizzle leads to luma and chroma. */
@Example(
        wrong = "info.components().g(VK_COMPONENT_SWIZZLE_R);",
        right = "info.components().r(VK_COMPONENT_SWIZZLE_B).b(VK_COMPONENT_SWIZZLE_R);")
final class ConversionSwizzleRules {
    private static final int ABSENT = -1;

    private ConversionSwizzleRules() {}

    /** With downsampled chroma, G stays where it is. */
    @Checks("02581")
    static void lumaStays(SamplerYcbcrConversionCreateInfo info, Check check) {
        if (isDownsampled(info) && source(info, 'G') != 'G') {
            check.reject(info.components().gField(), "with downsampled chroma it must be the identity");
        }
    }

    /** With downsampled chroma, alpha is itself, one or zero. */
    @Checks("02582")
    static void alphaStays(SamplerYcbcrConversionCreateInfo info, Check check) {
        if (isDownsampled(info) && "RGB".indexOf(source(info, 'A')) >= 0) {
            check.reject(info.components().aField(), "with downsampled chroma it must be the identity, ONE or ZERO");
        }
    }

    /** With downsampled chroma, R is itself or B. */
    @Checks("02583")
    static void redIsChroma(SamplerYcbcrConversionCreateInfo info, Check check) {
        if (isDownsampled(info) && "RB".indexOf(source(info, 'R')) < 0) {
            check.reject(info.components().rField(), "with downsampled chroma it must be the identity or B");
        }
    }

    /** With downsampled chroma, B is itself or R. */
    @Checks("02584")
    static void blueIsChroma(SamplerYcbcrConversionCreateInfo info, Check check) {
        if (isDownsampled(info) && "RB".indexOf(source(info, 'B')) < 0) {
            check.reject(info.components().bField(), "with downsampled chroma it must be the identity or R");
        }
    }

    /** With downsampled chroma, R and B both stay or both move. */
    @Checks("02585")
    static void chromaMovesTogether(SamplerYcbcrConversionCreateInfo info, Check check) {
        if (isDownsampled(info) && (source(info, 'R') == 'R') != (source(info, 'B') == 'B')) {
            check.reject(
                    info.componentsField(), "with downsampled chroma r and b must both be the identity, or neither");
        }
    }

    /** A color model other than the identity takes R, G and B from components that the format has. */
    @Checks("01655")
    static void modelHasItsInputs(SamplerYcbcrConversionCreateInfo info, Check check) {
        Format format = formatOf(info);
        if (format == null || info.ycbcrModel() == VK_SAMPLER_YCBCR_MODEL_CONVERSION_RGB_IDENTITY) {
            return;
        }
        for (char name : "RGB".toCharArray()) {
            if (bitsOf(format, source(info, name)) == ABSENT) {
                check.reject(
                        swizzle(info, name),
                        "that selects no component of " + format + ", and the color model needs one");
            }
        }
    }

    /** The narrow range needs at least 8 bits each of R, G and B. */
    @Checks("02748")
    static void narrowRangeHasBits(SamplerYcbcrConversionCreateInfo info, Check check) {
        Format format = formatOf(info);
        // The identity model ignores the range.
        if (format == null
                || info.ycbcrRange() != VK_SAMPLER_YCBCR_RANGE_ITU_NARROW
                || info.ycbcrModel() == VK_SAMPLER_YCBCR_MODEL_CONVERSION_RGB_IDENTITY) {
            return;
        }
        for (char name : "RGB".toCharArray()) {
            int bits = bitsOf(format, source(info, name));
            // A constant and a compressed component have no bit depth.
            if (bits > 0 && bits < Byte.SIZE) {
                check.reject(
                        swizzle(info, name),
                        "that selects " + bits + " bits of " + format + ", and the narrow range needs 8");
            }
        }
    }

    /** The format, or null if it is unknown. A conversion of an external one ignores its components. */
    private static @Nullable Format formatOf(SamplerYcbcrConversionCreateInfo info) {
        return YcbcrConversion.isExternal(info) ? null : Format.of(info.format());
    }

    static boolean hasSuffix(SamplerYcbcrConversionCreateInfo info, String suffix) {
        Format format = formatOf(info);
        return format != null && format.toString().contains(suffix);
    }

    static boolean isDownsampled(SamplerYcbcrConversionCreateInfo info) {
        return hasSuffix(info, "_422_") || hasSuffix(info, "_420_");
    }

    private static Field swizzle(SamplerYcbcrConversionCreateInfo info, char name) {
        ComponentMapping mapping = info.components();
        return switch (name) {
            case 'R' -> mapping.rField();
            case 'G' -> mapping.gField();
            case 'B' -> mapping.bField();
            default -> mapping.aField();
        };
    }

    /** The format's component that one of the result comes from, or '0' for a constant. An invalid swizzle has been reported, and counts as the identity. */
    private static char source(SamplerYcbcrConversionCreateInfo info, char name) {
        return switch (swizzle(info, name).i32()) {
            case VK_COMPONENT_SWIZZLE_R -> 'R';
            case VK_COMPONENT_SWIZZLE_G -> 'G';
            case VK_COMPONENT_SWIZZLE_B -> 'B';
            case VK_COMPONENT_SWIZZLE_A -> 'A';
            case VK_COMPONENT_SWIZZLE_ZERO, VK_COMPONENT_SWIZZLE_ONE -> '0';
            default -> name;
        };
    }

    /** The bits of a format's component, which are negative if it has no such one. */
    static int bitsOf(Format format, char name) {
        return format.components().stream()
                .filter(component -> component.name() == name)
                .mapToInt(Format.Component::bits)
                .findFirst()
                .orElse(ABSENT);
    }
}
