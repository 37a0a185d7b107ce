package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_ERROR_FORMAT_NOT_SUPPORTED;
import static dev.vkguard.core.registry.Vk.VK_FALSE;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_GLOBAL_PRIORITY_MEDIUM;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static dev.vkguard.core.registry.Vk.VK_TRUE;

import dev.vkguard.core.memory.View;
import dev.vkguard.core.profile.Profile;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.emulator.hardware.Hardware;
import dev.vkguard.emulator.hardware.ImageSupport;
import java.util.List;
import java.util.stream.Stream;
import org.lwjgl.system.MemoryUtil;

/** The questions that a program asks of the physical device. */
final class PhysicalDeviceCommands {
    /** The format features that the 32-bit flags have. */
    private static final long NARROW_FEATURES = Integer.MAX_VALUE;

    private PhysicalDeviceCommands() {}

    @Executes({"vkGetPhysicalDeviceFeatures", "vkGetPhysicalDeviceFeatures2"})
    static void features(VirtualInstance instance, View in) {
        for (View struct : withChain(in.struct("pFeatures"), "features")) {
            for (String feature : Profile.featuresIn(struct.type())) {
                struct.set(feature, instance.hardware().hasFeature(struct.type(), feature) ? VK_TRUE : VK_FALSE);
            }
        }
    }

    @Executes({"vkGetPhysicalDeviceProperties", "vkGetPhysicalDeviceProperties2"})
    static void properties(VirtualInstance instance, View in) {
        for (View struct : withChain(in.struct("pProperties"), "properties")) {
            boolean listsLayouts = struct.has("pCopySrcLayouts");
            long sourceRoom = listsLayouts ? struct.get("copySrcLayoutCount") : 0;
            long targetRoom = listsLayouts ? struct.get("copyDstLayoutCount") : 0;
            zeroValues(struct);
            instance.hardware().fillProperties(struct);
            if (listsLayouts) {
                listLayouts(instance.hardware(), struct, "pCopySrcLayouts", "copySrcLayoutCount", sourceRoom);
                listLayouts(instance.hardware(), struct, "pCopyDstLayouts", "copyDstLayoutCount", targetRoom);
            }
        }
    }

    /** Clears all but the header and the program's pointers. */
    private static void zeroValues(View struct) {
        for (Member member : struct.type().members()) {
            if (member.pointers() == 0
                    && !member.name().equals("sType")
                    && !(member.type() instanceof Struct inner && inner.hasSType())) {
                MemoryUtil.memSet(
                        member.elements(struct.address()),
                        0,
                        (long) member.elementSize() * Math.max(1, member.fixedLength()));
            }
        }
    }

    private static void listLayouts(Hardware hardware, View struct, String array, String count, long room) {
        long[] layouts = hardware.hostCopyLayouts(array);
        struct.set(count, struct.get(array) == 0 ? layouts.length : Math.min(layouts.length, room));
        for (int i = 0; i < struct.count(array); i++) {
            Arguments.setElement(struct, array, i, layouts[i]);
        }
    }

    /** A struct or the one that it wraps, and then its chain. */
    private static List<View> withChain(View head, String inner) {
        return Stream.concat(Stream.of(head.unwrap(inner)), head.chain().stream())
                .toList();
    }

    @Executes({"vkGetPhysicalDeviceFormatProperties", "vkGetPhysicalDeviceFormatProperties2"})
    static void format(VirtualInstance instance, View in) {
        Profile.FormatFeatures features = instance.hardware().format(in.getInt("format"));
        for (View struct : withChain(in.struct("pFormatProperties"), "formatProperties")) {
            zeroValues(struct);
            if (struct.type().name().matches("VkFormatProperties3?")) {
                long mask = struct.type().hasSType() ? -1 : NARROW_FEATURES;
                struct.set("linearTilingFeatures", features.linear() & mask)
                        .set("optimalTilingFeatures", features.optimal() & mask)
                        .set("bufferFeatures", features.buffer() & mask);
            }
        }
    }

    @Executes({"vkGetPhysicalDeviceImageFormatProperties", "vkGetPhysicalDeviceImageFormatProperties2"})
    static int imageFormat(VirtualInstance instance, View in) {
        View query = in.unwrap("pImageFormatInfo");
        View answer = in.struct("pImageFormatProperties");
        answer.chain().forEach(PhysicalDeviceCommands::zeroValues);
        Arguments.ifChained(
                answer,
                "VkSamplerYcbcrConversionImageFormatProperties",
                struct -> struct.set("combinedImageSamplerDescriptorCount", 1));
        Arguments.ifChained(
                answer,
                "VkHostImageCopyDevicePerformanceQuery",
                struct -> struct.set("optimalDeviceAccess", VK_TRUE).set("identicalMemoryLayout", VK_TRUE));
        Arguments.ifChained(
                answer, "VkFilterCubicImageViewImageFormatPropertiesEXT", struct -> struct.set("filterCubic", VK_TRUE));
        boolean exists = ImageSupport.describe(instance.hardware(), query, answer.unwrap("imageFormatProperties"));
        boolean external = query.chained("VkPhysicalDeviceExternalImageFormatInfo", "handleType") != 0;
        return exists && !external ? VK_SUCCESS : VK_ERROR_FORMAT_NOT_SUPPORTED;
    }

    @Executes({"vkGetPhysicalDeviceQueueFamilyProperties", "vkGetPhysicalDeviceQueueFamilyProperties2"})
    static void queueFamilies(VirtualInstance instance, View in) {
        Arguments.enumerate(in, "pQueueFamilyProperties", instance.hardware().queueFamilyCount(), i -> {
            View family = in.struct("pQueueFamilyProperties").at(i);
            family.chain().forEach(PhysicalDeviceCommands::zeroValues);
            Arguments.ifChained(
                    family,
                    "VkQueueFamilyGlobalPriorityProperties",
                    struct -> Arguments.setElement(
                            struct.set("priorityCount", 1), "priorities", 0, VK_QUEUE_GLOBAL_PRIORITY_MEDIUM));
            Arguments.ifChained(
                    family,
                    "VkQueueFamilyOptimalImageTransferGranularityPropertiesKHR",
                    struct -> struct.struct("optimalImageTransferGranularity")
                            .set("width", 1)
                            .set("height", 1)
                            .set("depth", 1));
            instance.hardware().fillQueueFamily(i, family.unwrap("queueFamilyProperties"));
        });
    }

    @Executes({"vkGetPhysicalDeviceMemoryProperties", "vkGetPhysicalDeviceMemoryProperties2"})
    static void memory(VirtualInstance instance, View in) {
        View answer = in.struct("pMemoryProperties");
        View properties = answer.unwrap("memoryProperties");
        zeroValues(properties);
        instance.machine().heaps().fill(properties);
        Arguments.ifChained(
                answer,
                "VkPhysicalDeviceMemoryBudgetPropertiesEXT",
                instance.machine().heaps()::fillBudget);
    }
}
