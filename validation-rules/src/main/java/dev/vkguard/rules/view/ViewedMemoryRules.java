package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A resource has memory before a view of it is created. */
@Example(
        wrong = "vkCreateImageView(device, info, null, pView);\nvkBindImageMemory(device, image, memory, 0);",
        right = "vkBindImageMemory(device, image, memory, 0);\nvkCreateImageView(device, info, null, pView);")
final class ViewedMemoryRules {

    private ViewedMemoryRules() {}

    /** A buffer that is not sparse is bound to memory that has not been freed. */
    @Checks("00935")
    static void bufferIsBound(NewBufferView view, Check check) {
        requireBound(view.view().bufferField(), view.buffer(), 0, check);
    }

    /** An image that is not sparse is bound to memory that has not been freed. Of a disjoint image, each plane of the view is. */
    @Checks("01020")
    static void imageIsBound(NewImageView view, Check check) {
        Image image = view.image();
        Format format = image.format();
        Field field = view.view().imageField();
        if (image.isDisjoint()
                && (format == null || view.imageInfo().tiling() == VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT)) {
            // Which memory planes hold a plane of the format is the driver's secret.
            check.notChecked(Gap.MEMORY_LAYOUT);
        } else if (image.isDisjoint() && format != null && format.isMultiPlanar()) {
            int planes = (view.aspects() & Aspects.COLOR) != 0 ? format.aspects() : view.aspects() & format.aspects();
            for (int rest = planes; rest != 0; rest &= rest - 1) {
                requireBound(field, image, Aspects.plane(rest), check);
            }
        } else {
            requireBound(field, image, 0, check);
        }
    }

    private static void requireBound(Field field, Resource resource, int plane, Check check) {
        Resource.Binding binding = resource.binding(plane);
        Memory memory = binding == null ? null : binding.memory();
        if (resource.isSparse() || (binding != null && (memory == null || !memory.isDestroyed()))) {
            return;
        }
        String part = resource instanceof Image image && image.isDisjoint() ? "whose plane " + plane : "which";
        if (memory != null) {
            check.at(field).error("is %s, %s is bound to the freed %s", resource, part, memory);
        } else if (check.context().objects().source().isSynthetic()) {
            // A capture tool leaves out the binds of memory that was freed before the trimmed range.
            check.notChecked(Gap.UNSEEN_OBJECT);
        } else if (check.sawEveryCall()) {
            check.at(field)
                    .error("is %s, %s is not bound to memory", resource, part)
                    .hint(
                            "call %s before creating the view",
                            resource instanceof Image ? "vkBindImageMemory" : "vkBindBufferMemory");
        }
    }
}
