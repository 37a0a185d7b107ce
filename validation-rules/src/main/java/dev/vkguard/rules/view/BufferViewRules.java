package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_STORAGE_TEXEL_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_UNIFORM_TEXEL_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_UNDEFINED;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_COMPUTE_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_GRAPHICS_BIT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.object.FormatSupport;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.BufferUsageFlags2CreateInfo;
import dev.vkguard.core.view.BufferViewCreateInfo;
import dev.vkguard.core.view.CreateBufferViewArgs;

/** A buffer view is of a texel buffer, in a format that the device can read from one. */
@Example(
        wrong = "bufferInfo.usage(VK_BUFFER_USAGE_STORAGE_BUFFER_BIT);",
        right = "bufferInfo.usage(VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT);")
final class BufferViewRules {

    private static final long TEXELS =
            VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT;

    private BufferViewRules() {}

    /** Only a device with a graphics or compute queue has buffer views. */
    @Checks("09665")
    static void deviceCanUseViews(CreateBufferViewArgs args, Check check) {
        check.needsQueue(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT);
    }

    /** Only a uniform or storage texel buffer has views. */
    @Checks("00932")
    static void bufferIsForTexels(NewBufferView view, Check check) {
        if (!view.buffer().hasUsage(TEXELS)) {
            check.reject(
                            view.view().bufferField(),
                            "its usage is only "
                                    + Names.bufferUsage(view.buffer().usage()))
                    .hint(
                            "create it with VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT or VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT");
        }
    }

    /** A buffer view's own usage has only the bits for texel buffers. */
    @Checks("08780")
    static void usageIsForTexels(BufferViewCreateInfo info, Check check) {
        BufferUsageFlags2CreateInfo own = info.next(BufferUsageFlags2CreateInfo.TYPE);
        if (own != null && (own.usage() & ~TEXELS) != 0) {
            check.reject(own.usageField(), "a view can only be a uniform or storage texel buffer");
        }
    }

    /** A buffer view's own usage is part of its buffer's. */
    @Checks("08781")
    static void usageIsSubset(NewBufferView view, Check check) {
        BufferUsageFlags2CreateInfo own = view.view().next(BufferUsageFlags2CreateInfo.TYPE);
        long extra = own == null ? 0 : own.usage() & ~view.buffer().usage();
        if (own != null && extra != 0) {
            check.at(own.usageField())
                    .error("has %s, which %s was created without", Names.bufferUsage(extra), view.buffer());
        }
    }

    /** A uniform texel buffer has a format that can be one. */
    @Checks("08778")
    static void canBeUniform(NewBufferView view, Check check) {
        requireFeature(
                view, VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT, VK_FORMAT_FEATURE_UNIFORM_TEXEL_BUFFER_BIT, check);
    }

    /** A storage texel buffer has a format that can be one. */
    @Checks("08779")
    static void canBeStorage(NewBufferView view, Check check) {
        requireFeature(
                view, VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT, VK_FORMAT_FEATURE_STORAGE_TEXEL_BUFFER_BIT, check);
    }

    /** Before Vulkan 1.3, a two-plane 4:4:4 format needs ycbcr2plane444Formats. */
    @Checks("12278")
    static void twoPlane444IsEnabled(BufferViewCreateInfo info, Check check) {
        Formats.requireTwoPlane444(info.formatField(), check);
    }

    /** A buffer view is exported to Metal only as a texture. */
    @Checks("06782")
    static void exportsTexture(BufferViewCreateInfo info, Check check) {
        ImageViewRules.requireMetalTexture(info, check);
    }

    private static void requireFeature(NewBufferView view, long usage, long feature, Check check) {
        if (!view.hasUsage(usage)) {
            return;
        }
        int format = view.view().format();
        FormatSupport support = Formats.supportOf(format, check);
        if (format == VK_FORMAT_UNDEFINED || Formats.areAbsent(feature, support.buffer(), support)) {
            check.reject(
                            view.view().formatField(),
                            "the view has " + Names.bufferUsage(usage) + ", and on this device that format lacks "
                                    + Names.formatFeatures(feature))
                    .hint(
                            "if the view is not for that, chain a VkBufferUsageFlags2CreateInfo without it; otherwise choose a format by its bufferFeatures");
        } else if (!support.buffer().hasAny(feature)) {
            check.notChecked(Gap.FORMAT_FEATURES);
        }
    }
}
