package dev.vkguard.rules.sampler;

import static dev.vkguard.core.registry.Vk.VK_BORDER_COLOR_FLOAT_CUSTOM_EXT;
import static dev.vkguard.core.registry.Vk.VK_BORDER_COLOR_INT_CUSTOM_EXT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_UNDEFINED;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.object.Capabilities;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.SamplerBorderColorComponentMappingCreateInfoEXT;
import dev.vkguard.core.view.SamplerCreateInfo;
import dev.vkguard.core.view.SamplerCustomBorderColorCreateInfoEXT;
import dev.vkguard.core.view.SamplerCustomBorderColorIndexCreateInfoEXT;

/** A sampler's border color exists, and a custom one is given. */
@Example(
        wrong = "info.borderColor(VK_BORDER_COLOR_FLOAT_CUSTOM_EXT);",
        right = "info.borderColor(VK_BORDER_COLOR_FLOAT_CUSTOM_EXT).pNext(customColor);")
final class BorderRules {
    private static final EnumType COLORS = EnumType.named("VkBorderColor");

    private BorderRules() {}

    static boolean isCustom(int color) {
        return color == VK_BORDER_COLOR_FLOAT_CUSTOM_EXT || color == VK_BORDER_COLOR_INT_CUSTOM_EXT;
    }

    /** A sampler that clamps to the border has a border color that exists on the device. */
    @Checks("01078")
    static void colorExists(SamplerCreateInfo info, Check check) {
        if (!AddressModes.usesBorder(info, AddressModes.inUse(info))) {
            return;
        }
        EnumType.Value color = COLORS.find(info.borderColor());
        Capabilities capabilities = check.device().capabilities();
        if (color != null && (color.providers().isEmpty() || capabilities.hasAny(color.providers()))) {
            return;
        }
        if (capabilities.exceedsRegistry()) {
            check.notChecked(Gap.UNKNOWN_EXTENSION);
        } else {
            check.reject(
                    info.borderColorField(),
                    color == null
                            ? "that is no VkBorderColor"
                            : "that needs " + String.join(" or ", color.providers()));
        }
    }

    /** A custom border color is given in the chain. */
    @Checks("04011")
    static void customColorIsGiven(SamplerCreateInfo info, Check check) {
        if (isCustom(info.borderColor()) && info.next(SamplerCustomBorderColorCreateInfoEXT.TYPE) == null) {
            check.reject(info.borderColorField(), "the chain has no VkSamplerCustomBorderColorCreateInfoEXT");
        }
    }

    /** A custom border color needs customBorderColors. */
    @Checks("04085")
    static void customColorIsEnabled(SamplerCreateInfo info, Check check) {
        if (isCustom(info.borderColor())) {
            check.needs(Feature.CUSTOM_BORDER_COLORS, info.borderColorField());
        }
    }

    /** A device has at most maxCustomBorderColorSamplers samplers with a custom border color at a time. */
    @Checks("04012")
    static void deviceHasRoom(SamplerCreateInfo info, Check check) {
        // A descriptor that is written to a heap is no sampler object.
        if (isCustom(info.borderColor()) && check.command().name().equals("vkCreateSampler")) {
            Sampler.Census census = Sampler.Census.of(check.device());
            if (census.isFull(census.customBorders, Limit.MAX_CUSTOM_BORDER_COLOR_SAMPLERS, check)) {
                check.reject(
                        info.borderColorField(),
                        "the device has " + census.customBorders
                                + " such samplers already, which is its maxCustomBorderColorSamplers");
            }
        }
    }

    /** A custom border color is an integer if its color format is, and otherwise a float. */
    @Checks(value = "07605", vacuousUnder = "vkRegisterCustomBorderColorEXT")
    static void customColorSuitsFormat(SamplerCreateInfo info, Check check) {
        SamplerCustomBorderColorCreateInfoEXT custom = info.next(SamplerCustomBorderColorCreateInfoEXT.TYPE);
        Format format = custom == null || !isCustom(info.borderColor()) ? null : Format.of(custom.format());
        if (format != null && !format.isDepthOrStencil()) {
            check.mustBe(
                    info.borderColorField(),
                    format.isSignedInteger() || format.isUnsignedInteger()
                            ? VK_BORDER_COLOR_INT_CUSTOM_EXT
                            : VK_BORDER_COLOR_FLOAT_CUSTOM_EXT,
                    "for the color's format " + format);
        }
    }

    /** A custom border color without a format needs customBorderColorWithoutFormat. */
    @Checks("04014")
    static void formatIsGiven(SamplerCustomBorderColorCreateInfoEXT custom, Check check) {
        if (custom.format() == VK_FORMAT_UNDEFINED) {
            check.needs(Feature.CUSTOM_BORDER_COLOR_WITHOUT_FORMAT, custom.formatField());
        }
    }

    /** Stating the border color's swizzle needs borderColorSwizzle. */
    @Checks("06437")
    static void swizzleIsEnabled(SamplerBorderColorComponentMappingCreateInfoEXT mapping, Check check) {
        check.needs(Feature.BORDER_COLOR_SWIZZLE);
    }

    /** The index of a registered border color is below maxCustomBorderColorSamplers. */
    @Checks("11289")
    static void indexFits(SamplerCustomBorderColorIndexCreateInfoEXT color, Check check) {
        check.atMost(color.indexField(), color.indexValue() + 1, Limit.MAX_CUSTOM_BORDER_COLOR_SAMPLERS);
    }
}
