package dev.vkguard.core.track;

import static dev.vkguard.core.registry.Vk.VK_ERROR_FORMAT_NOT_SUPPORTED;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsFailure;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.object.FormatSupport;
import dev.vkguard.core.object.ImageLimits;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.view.DrmFormatModifierProperties2EXT;
import dev.vkguard.core.view.DrmFormatModifierPropertiesEXT;
import dev.vkguard.core.view.DrmFormatModifierPropertiesList2EXT;
import dev.vkguard.core.view.DrmFormatModifierPropertiesListEXT;
import dev.vkguard.core.view.FormatProperties;
import dev.vkguard.core.view.FormatProperties2;
import dev.vkguard.core.view.FormatProperties3;
import dev.vkguard.core.view.GetPhysicalDeviceFormatProperties2Args;
import dev.vkguard.core.view.GetPhysicalDeviceFormatPropertiesArgs;
import dev.vkguard.core.view.GetPhysicalDeviceImageFormatProperties2Args;
import dev.vkguard.core.view.GetPhysicalDeviceImageFormatPropertiesArgs;
import dev.vkguard.core.view.ImageFormatProperties;
import dev.vkguard.core.view.TensorFormatPropertiesARM;

/** Learns what a physical device can do with each format from the answers to queries. */
final class FormatTracker {
    private FormatTracker() {}

    @RecordsResult
    static void features(GetPhysicalDeviceFormatPropertiesArgs args, CheckContext context) {
        if (context.receiver() instanceof PhysicalDevice physical) {
            learnNarrow(physical.format(args.format()), args.pFormatProperties());
        }
    }

    @RecordsResult
    static void features2(GetPhysicalDeviceFormatProperties2Args args, CheckContext context) {
        if (context.receiver() instanceof PhysicalDevice physical) {
            FormatSupport support = physical.format(args.format());
            FormatProperties2 answer = args.pFormatProperties();
            learnNarrow(support, answer.formatProperties());
            learnWide(support, answer);
            learnModifiers(support, answer);
        }
    }

    private static void learnNarrow(FormatSupport support, FormatProperties narrow) {
        support.image(true).learn(narrow.linearTilingFeatures(), false);
        support.image(false).learn(narrow.optimalTilingFeatures(), false);
        support.buffer().learn(narrow.bufferFeatures(), false);
    }

    private static void learnWide(FormatSupport support, FormatProperties2 answer) {
        FormatProperties3 wide = answer.next(FormatProperties3.TYPE);
        // A driver that does not know the wide struct leaves it as it was, which shows in its low bits.
        if (wide != null && agree(wide, answer.formatProperties())) {
            support.image(true).learn(wide.linearTilingFeatures(), true);
            support.image(false).learn(wide.optimalTilingFeatures(), true);
            support.buffer().learn(wide.bufferFeatures(), true);
        }
        TensorFormatPropertiesARM tensors = answer.next(TensorFormatPropertiesARM.TYPE);
        if (tensors != null) {
            support.tensor(false).learn(tensors.optimalTilingTensorFeatures(), true);
            support.tensor(true).learn(tensors.linearTilingTensorFeatures(), true);
        }
    }

    private static boolean agree(FormatProperties3 wide, FormatProperties narrow) {
        return (narrow.linearTilingFeaturesField().u32() & ~wide.linearTilingFeatures()) == 0
                && (narrow.optimalTilingFeaturesField().u32() & ~wide.optimalTilingFeatures()) == 0
                && (narrow.bufferFeaturesField().u32() & ~wide.bufferFeatures()) == 0;
    }

    private static void learnModifiers(FormatSupport support, FormatProperties2 answer) {
        DrmFormatModifierPropertiesListEXT narrow = answer.next(DrmFormatModifierPropertiesListEXT.TYPE);
        for (int i = 0; narrow != null && i < narrow.pDrmFormatModifierPropertiesCount(); i++) {
            DrmFormatModifierPropertiesEXT modifier = narrow.pDrmFormatModifierProperties(i);
            support.modifier(modifier.drmFormatModifier()).learn(modifier.drmFormatModifierTilingFeatures(), false);
        }
        DrmFormatModifierPropertiesList2EXT wide = answer.next(DrmFormatModifierPropertiesList2EXT.TYPE);
        for (int i = 0; wide != null && i < wide.pDrmFormatModifierPropertiesCount(); i++) {
            DrmFormatModifierProperties2EXT modifier = wide.pDrmFormatModifierProperties(i);
            support.modifier(modifier.drmFormatModifier()).learn(modifier.drmFormatModifierTilingFeatures(), true);
        }
    }

    @RecordsResult("vkGetPhysicalDeviceImageFormatProperties")
    @RecordsFailure("vkGetPhysicalDeviceImageFormatProperties")
    static void imageLimits(Call call, CheckContext context) {
        GetPhysicalDeviceImageFormatPropertiesArgs args = GetPhysicalDeviceImageFormatPropertiesArgs.of(call);
        learnLimits(ImageLimits.Kind.of(args), args.pImageFormatProperties(), call, context);
    }

    /** Learns the answer only to a query without a chain, on which the limits could depend in many ways. */
    @RecordsResult("vkGetPhysicalDeviceImageFormatProperties2")
    @RecordsFailure("vkGetPhysicalDeviceImageFormatProperties2")
    static void imageLimits2(Call call, CheckContext context) {
        GetPhysicalDeviceImageFormatProperties2Args args = GetPhysicalDeviceImageFormatProperties2Args.of(call);
        if (args.pImageFormatInfo().pNext() == 0) {
            learnLimits(
                    ImageLimits.Kind.of(args.pImageFormatInfo()),
                    args.pImageFormatProperties().imageFormatProperties(),
                    call,
                    context);
        }
    }

    private static void learnLimits(
            ImageLimits.Kind kind, ImageFormatProperties answer, Call call, CheckContext context) {
        if (!(context.receiver() instanceof PhysicalDevice physical)) {
            return;
        }
        if ((int) call.result() == VK_ERROR_FORMAT_NOT_SUPPORTED) {
            physical.setImageLimits(kind, ImageLimits.UNSUPPORTED);
        } else if (!call.failed()) {
            ImageLimits limits = ImageLimits.of(answer);
            if (limits.isSupported()) {
                physical.setImageLimits(kind, limits);
            }
        }
    }
}
