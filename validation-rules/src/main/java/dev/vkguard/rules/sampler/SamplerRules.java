package dev.vkguard.rules.sampler;

import static dev.vkguard.core.registry.Vk.VK_FILTER_CUBIC_EXT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_COMPUTE_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_GRAPHICS_BIT;
import static dev.vkguard.core.registry.Vk.VK_SAMPLER_ADDRESS_MODE_MIRROR_CLAMP_TO_EDGE;
import static dev.vkguard.core.registry.Vk.VK_SAMPLER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_SAMPLER_CREATE_NON_SEAMLESS_CUBE_MAP_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.CreateSamplerArgs;
import dev.vkguard.core.view.OpaqueCaptureDescriptorDataCreateInfoEXT;
import dev.vkguard.core.view.SamplerBlockMatchWindowCreateInfoQCOM;
import dev.vkguard.core.view.SamplerCreateInfo;
import dev.vkguard.core.view.SamplerReductionModeCreateInfo;

/** A sampler's filtering stays within the device's features and limits. */
@Example(
        wrong = "info.anisotropyEnable(true).maxAnisotropy(0);",
        right = "info.anisotropyEnable(true).maxAnisotropy(limits.maxSamplerAnisotropy());")
final class SamplerRules {
    private static final EnumType COMPARISONS = EnumType.named("VkCompareOp");

    private SamplerRules() {}

    /** Only a device with a graphics or compute queue has samplers. */
    @Checks("09668")
    static void deviceCanSample(CreateSamplerArgs args, Check check) {
        check.needsQueue(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT);
    }

    /** A device has at most maxSamplerAllocationCount samplers at a time. */
    @Checks("04110")
    static void deviceHasRoom(CreateSamplerArgs args, Check check) {
        Sampler.Census census = Sampler.Census.of(check.device());
        if (census.isFull(census.all, Limit.MAX_SAMPLER_ALLOCATION_COUNT, check)) {
            check.reject(
                            args.deviceField(),
                            "it has " + census.all + " samplers already, which is its maxSamplerAllocationCount")
                    .hint("share one sampler among all textures that are sampled alike");
        }
    }

    /** The bias of the level of detail is within maxSamplerLodBias, either way. */
    @Checks("01069")
    static void biasFits(SamplerCreateInfo info, Check check) {
        LimitValue limit = info.mipLodBias() == 0 ? null : check.limit(Limit.MAX_SAMPLER_LOD_BIAS);
        if (limit != null && !(Math.abs(info.mipLodBias()) <= limit.asFloat())) {
            check.reject(info.mipLodBiasField(), "the device's maxSamplerLodBias is " + limit);
        }
    }

    /** On a portability device, a bias needs samplerMipLodBias. */
    @Checks("04467")
    static void portableBias(SamplerCreateInfo info, Check check) {
        if (info.mipLodBias() != 0 && check.device().capabilities().has("VK_KHR_portability_subset")) {
            check.needs(Feature.SAMPLER_MIP_LOD_BIAS, info.mipLodBiasField());
        }
    }

    /** maxLod is not below minLod. */
    @Checks("01973")
    static void lodRangeIsOrdered(SamplerCreateInfo info, Check check) {
        if (!(info.maxLod() >= info.minLod())) {
            check.reject(info.maxLodField(), "minLod is " + info.minLod())
                    .hint("use VK_LOD_CLAMP_NONE for no upper bound");
        }
    }

    /** Anisotropic filtering needs its feature. */
    @Checks("01070")
    static void anisotropyIsEnabled(SamplerCreateInfo info, Check check) {
        if (info.anisotropyEnable()) {
            check.needs(Feature.SAMPLER_ANISOTROPY, info.anisotropyEnableField());
        }
    }

    /** The anisotropy is from 1 to maxSamplerAnisotropy. */
    @Checks("01071")
    static void anisotropyFits(SamplerCreateInfo info, Check check) {
        if (!info.anisotropyEnable()) {
            return;
        }
        LimitValue limit = check.limit(Limit.MAX_SAMPLER_ANISOTROPY);
        if (!(info.maxAnisotropy() >= 1)) {
            check.reject(info.maxAnisotropyField(), "with anisotropyEnable it must be at least 1")
                    .hint("use the device's maxSamplerAnisotropy for the best quality");
        } else if (limit != null && info.maxAnisotropy() > limit.asFloat()) {
            check.reject(info.maxAnisotropyField(), "the device's maxSamplerAnisotropy is " + limit);
        }
    }

    /** Mirroring once needs samplerMirrorClampToEdge, or its extension. */
    @Checks("01079")
    static void mirrorClampIsEnabled(SamplerCreateInfo info, Check check) {
        for (int axis = 0; axis < AddressModes.inUse(info); axis++) {
            Field mode = AddressModes.along(info, axis);
            if (mode.i32() == VK_SAMPLER_ADDRESS_MODE_MIRROR_CLAMP_TO_EDGE) {
                check.needs(Feature.SAMPLER_MIRROR_CLAMP_TO_EDGE, mode);
            }
        }
    }

    /** A comparison has an operator that exists. */
    @Checks("01080")
    static void comparisonExists(SamplerCreateInfo info, Check check) {
        if (info.compareEnable() && COMPARISONS.find(info.compareOp()) == null) {
            check.reject(info.compareOpField(), "that is no VkCompareOp");
        }
    }

    /** Cubic filtering is not anisotropic. */
    @Checks("01081")
    static void cubicIsNotAnisotropic(SamplerCreateInfo info, Check check) {
        if (isCubic(info)) {
            check.mustBe(info.anisotropyEnableField(), 0, "with a cubic filter");
        }
    }

    /** A reduction other than the weighted average needs samplerFilterMinmax. */
    @Checks("06726")
    static void reductionIsEnabled(SamplerCreateInfo info, Check check) {
        SamplerReductionModeCreateInfo reduction = info.next(SamplerReductionModeCreateInfo.TYPE);
        if (reduction != null && reduction.reductionMode() != VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE) {
            check.needs(Feature.SAMPLER_FILTER_MINMAX, reduction.reductionModeField());
        }
    }

    /** Without VK_EXT_filter_cubic, cubic filtering takes the weighted average. */
    @Checks("07911")
    static void cubicAverages(SamplerCreateInfo info, Check check) {
        if (isCubic(info) && !check.device().capabilities().has("VK_EXT_filter_cubic")) {
            requireAverage(info, "for a cubic filter without VK_EXT_filter_cubic", check);
        }
    }

    /** A sampler that compares takes the weighted average. */
    @Checks("01423")
    static void comparisonAverages(SamplerCreateInfo info, Check check) {
        if (info.compareEnable()) {
            requireAverage(info, "with compareEnable", check);
        }
    }

    /** Cube maps with seams need nonSeamlessCubeMap. */
    @Checks("06788")
    static void seamsAreEnabled(SamplerCreateInfo info, Check check) {
        check.flagNeeds(
                info.flagsField(), VK_SAMPLER_CREATE_NON_SEAMLESS_CUBE_MAP_BIT_EXT, Feature.NON_SEAMLESS_CUBE_MAP);
    }

    /** Replaying a sampler's descriptor needs descriptorBufferCaptureReplay. */
    @Checks("08110")
    static void replayIsEnabled(SamplerCreateInfo info, Check check) {
        check.flagNeeds(
                info.flagsField(),
                VK_SAMPLER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT,
                Feature.DESCRIPTOR_BUFFER_CAPTURE_REPLAY);
    }

    /** A sampler with captured descriptor data has the DESCRIPTOR_BUFFER_CAPTURE_REPLAY flag. */
    @Checks("08111")
    static void capturedDataIsReplayed(SamplerCreateInfo info, Check check) {
        if (info.next(OpaqueCaptureDescriptorDataCreateInfoEXT.TYPE) != null
                && (info.flags() & VK_SAMPLER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT) == 0) {
            check.reject(info.flagsField(), "captured descriptor data needs the DESCRIPTOR_BUFFER_CAPTURE_REPLAY flag");
        }
    }

    /** A window for block matching is no larger than maxBlockMatchWindow. */
    @Checks("09210")
    static void windowFits(SamplerBlockMatchWindowCreateInfoQCOM window, Check check) {
        LimitValue limit = check.limit(Limit.MAX_BLOCK_MATCH_WINDOW);
        if (limit != null
                && (window.windowExtent().width() > limit.unsigned(0)
                        || window.windowExtent().height() > limit.unsigned(1))) {
            check.reject(window.windowExtentField(), "the device's maxBlockMatchWindow is " + limit);
        }
    }

    private static boolean isCubic(SamplerCreateInfo info) {
        return info.magFilter() == VK_FILTER_CUBIC_EXT || info.minFilter() == VK_FILTER_CUBIC_EXT;
    }

    static void requireAverage(SamplerCreateInfo info, String when, Check check) {
        SamplerReductionModeCreateInfo reduction = info.next(SamplerReductionModeCreateInfo.TYPE);
        if (reduction != null) {
            check.mustBe(reduction.reductionModeField(), VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE, when);
        }
    }
}
