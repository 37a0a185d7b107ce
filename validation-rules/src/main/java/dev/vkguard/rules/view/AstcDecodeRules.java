package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_E5B9G9R9_UFLOAT_PACK32;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_R16G16B16A16_SFLOAT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_R8G8B8A8_UNORM;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_UNDEFINED;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.rule.Uncheckable;
import dev.vkguard.core.view.ImageViewASTCDecodeModeEXT;
import dev.vkguard.core.view.ImageViewCreateInfo;

/** A decode mode is for an ASTC view, and is one that the device has. */
@Example(wrong = "astc.decodeMode(VK_FORMAT_R8G8B8A8_SRGB);", right = "astc.decodeMode(VK_FORMAT_R8G8B8A8_UNORM);")
@Uncheckable(value = "02232", reason = "It depends on the blocks that the image will hold when it is sampled.")
final class AstcDecodeRules {

    private AstcDecodeRules() {}

    /** ASTC is decoded to half floats, to UNORM bytes or to a shared exponent. */
    @Checks("02230")
    static void modeExists(ImageViewASTCDecodeModeEXT astc, Check check) {
        int mode = astc.decodeMode();
        if (mode != VK_FORMAT_R16G16B16A16_SFLOAT
                && mode != VK_FORMAT_R8G8B8A8_UNORM
                && mode != VK_FORMAT_E5B9G9R9_UFLOAT_PACK32) {
            check.reject(
                    astc.decodeModeField(),
                    "it must be VK_FORMAT_R16G16B16A16_SFLOAT, VK_FORMAT_R8G8B8A8_UNORM or VK_FORMAT_E5B9G9R9_UFLOAT_PACK32");
        }
    }

    /** Decoding to a shared exponent needs decodeModeSharedExponent. */
    @Checks("02231")
    static void sharedExponentIsEnabled(ImageViewASTCDecodeModeEXT astc, Check check) {
        if (astc.decodeMode() == VK_FORMAT_E5B9G9R9_UFLOAT_PACK32) {
            check.needs(Feature.DECODE_MODE_SHARED_EXPONENT, astc.decodeModeField());
        }
    }

    /** Only a view with an ASTC format has a decode mode. */
    @Checks("04084")
    static void formatIsAstc(ImageViewCreateInfo info, Check check) {
        if (info.next(ImageViewASTCDecodeModeEXT.TYPE) == null) {
            return;
        }
        Format format = Formats.find(info.format(), check);
        if (format == null
                ? info.format() == VK_FORMAT_UNDEFINED
                : !format.toString().contains("_ASTC_")) {
            check.reject(info.formatField(), "a view with an ASTC decode mode needs an ASTC format");
        }
    }
}
