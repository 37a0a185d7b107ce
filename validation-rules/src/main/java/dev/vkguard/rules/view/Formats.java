package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_G16_B16R16_2PLANE_444_UNORM;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_G8_B8R8_2PLANE_444_UNORM;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_UNDEFINED;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.FormatSupport;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.FormatQuery;
import org.jspecify.annotations.Nullable;

/** What the rules of image views and buffer views both ask about a view's format. */
final class Formats {
    private Formats() {}

    /** Null for {@code VK_FORMAT_UNDEFINED} and an unknown value. If the device may have that, the running rule counts as not checked. */
    static @Nullable Format find(int value, Check check) {
        Format format = Format.of(value);
        if (format == null
                && value != VK_FORMAT_UNDEFINED
                && check.device().capabilities().exceedsRegistry()) {
            check.notChecked(Gap.UNKNOWN_FORMAT);
        }
        return format;
    }

    static FormatSupport supportOf(int format, Check check) {
        return FormatQuery.supportOf(
                format, check.physicalDevice(), check.context().host());
    }

    /** Whether some features are known to be absent. A driver that was asked, and gave only the low 31 bits, has no others. */
    static boolean areAbsent(long wanted, FormatSupport.Features features, FormatSupport support) {
        return !features.hasAny(wanted) && features.knows(support.wasAsked() ? Integer.MAX_VALUE : wanted);
    }

    static void requireTwoPlane444(Field format, Check check) {
        boolean needsIt = switch (format.i32()) {
            case VK_FORMAT_G8_B8R8_2PLANE_444_UNORM,
                    VK_FORMAT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16,
                    VK_FORMAT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16,
                    VK_FORMAT_G16_B16R16_2PLANE_444_UNORM -> true;
            default -> false;
        };
        if (needsIt && check.lacks(Feature.YCBCR_2_PLANE_444_FORMATS) && check.lacksVersion(3)) {
            check.needs(Feature.YCBCR_2_PLANE_444_FORMATS, format);
        }
    }
}
