package dev.vkguard.rules.copy.use;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.object.FormatSupport;
import dev.vkguard.core.op.ImageUse;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.FormatQuery;

/** Checks an image's format features, for the rules that each need a different one. */
public final class FormatFeatures {
    private FormatFeatures() {}

    /** Reports an image whose format has none of some features, under the running rule. */
    public static void requireAny(ImageUse use, long features, Findings findings) {
        FormatSupport.Features known = use.image().features();
        if (!known.hasAny(features) && !known.knows(features)) {
            FormatQuery.supportOf(
                    use.info().format(),
                    use.device().physical(),
                    findings.context().host());
        }
        if (known.hasAny(features)) {
            return;
        }
        if (!known.knows(features)) {
            findings.notChecked(Gap.FORMAT_FEATURES);
            return;
        }
        findings.at(use.field())
                .error(
                        "is %s, and on this device %s with %s lacks %s",
                        use.image(),
                        use.format(),
                        EnumType.named("VkImageTiling").nameOf(use.info().tiling()),
                        Names.formatFeatures(features))
                .hint("choose a format by the features that vkGetPhysicalDeviceFormatProperties2 reports");
    }
}
