package dev.vkguard.rules.sampler;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_UNDEFINED;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.object.FormatSupport;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.pointer.Kept;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.FormatQuery;
import dev.vkguard.core.view.CreateSamplerYcbcrConversionArgs;
import dev.vkguard.core.view.ExternalFormatANDROID;
import dev.vkguard.core.view.ExternalFormatOHOS;
import dev.vkguard.core.view.ExternalFormatQNX;
import dev.vkguard.core.view.SamplerYcbcrConversionCreateInfo;
import org.jspecify.annotations.Nullable;

/** A {@code VkSamplerYcbcrConversion}. */
public final class YcbcrConversion extends VulkanObject {
    private final SamplerYcbcrConversionCreateInfo info;

    private YcbcrConversion(Identity identity, SamplerYcbcrConversionCreateInfo info) {
        super(identity);
        this.info = info;
    }

    @Creates("VkSamplerYcbcrConversion")
    static @Nullable YcbcrConversion create(NewHandle handle) {
        SamplerYcbcrConversionCreateInfo kept = Kept.copy(
                CreateSamplerYcbcrConversionArgs.of(handle.call()).pCreateInfo(),
                SamplerYcbcrConversionCreateInfo.TYPE,
                handle.context());
        return kept == null ? null : new YcbcrConversion(handle.identity(), kept);
    }

    public SamplerYcbcrConversionCreateInfo info() {
        return info;
    }

    /** Whether a conversion is for a format that only a platform knows. */
    public static boolean isExternal(SamplerYcbcrConversionCreateInfo info) {
        ExternalFormatANDROID android = info.next(ExternalFormatANDROID.TYPE);
        ExternalFormatQNX qnx = info.next(ExternalFormatQNX.TYPE);
        ExternalFormatOHOS ohos = info.next(ExternalFormatOHOS.TYPE);
        return (android != null && android.externalFormat() != 0)
                || (qnx != null && qnx.externalFormat() != 0)
                || (ohos != null && ohos.externalFormat() != 0);
    }

    /** Whether a conversion's format is known to have none of some features, with any tiling. */
    static boolean lacks(SamplerYcbcrConversionCreateInfo info, long features, Check check) {
        FormatSupport support = FormatQuery.supportOf(
                info.format(), check.physicalDevice(), check.context().host());
        FormatSupport.Features potential = support.potential();
        if (potential.hasAny(features)) {
            return false;
        }
        boolean modifiersUnknown =
                !support.wasAsked() && !check.physicalDevice().lacks("VK_EXT_image_drm_format_modifier");
        boolean known = potential.knows(features)
                && !modifiersUnknown
                && info.format() != VK_FORMAT_UNDEFINED
                && !isExternal(info);
        if (!known) {
            check.notChecked(Gap.FORMAT_FEATURES);
        }
        return known;
    }
}
