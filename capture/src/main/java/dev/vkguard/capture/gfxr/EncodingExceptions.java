package dev.vkguard.capture.gfxr;

import dev.vkguard.capture.play.Arguments;
import dev.vkguard.capture.play.DamageException;
import dev.vkguard.capture.play.Slot;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.EnumType;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The members that a capture does not encode as the registry declares them. */
final class EncodingExceptions {
    /** Reads one member. */
    interface Reader {
        void read(Bytes in, Slot slot, long holder, Arguments arguments) throws IOException;
    }

    private EncodingExceptions() {}

    /** How to read a member, or null if it is an ordinary one. */
    static @Nullable Reader of(Slot slot) {
        if (slot.element().name().equals("LPCWSTR")) {
            return (in, unused, holder, arguments) -> keepAddress(in, slot, holder, Character.BYTES, arguments);
        }
        if (slot.element().name().equals("GgpStreamDescriptor")) {
            return (in, unused, holder, arguments) -> slot.write(holder, in.u64());
        }
        return switch (slot.owner().name() + "." + slot.name()) {
            case "VkMemoryToImageCopy.pHostPointer", "VkImageToMemoryCopy.pHostPointer" ->
                (in, unused, holder, arguments) -> keepAddress(in, slot, holder, 1, arguments);
            case "VkDataGraphPipelineConstantARM.pConstantData" -> EncodingExceptions::constantData;
            case "VkLayerSettingEXT.pValues" -> EncodingExceptions::settingValues;
            case "vkUpdateDescriptorSetWithTemplate.pData",
                    "vkCmdPushDescriptorSetWithTemplate.pData",
                    "VkPushDescriptorSetWithTemplateInfo.pData" -> EncodingExceptions::templateData;
            default -> null;
        };
    }

    /** The data is in the stream although the registry gives it no length, so only its address is kept. */
    private static void keepAddress(Bytes in, Slot slot, long holder, int bytesEach, Arguments arguments)
            throws DamageException {
        Pointee pointee = Pointee.read(in);
        pointee.take(in, bytesEach);
        setAddress(pointee, slot, holder, arguments);
    }

    private static void setAddress(Pointee pointee, Slot slot, long holder, Arguments arguments)
            throws DamageException {
        boolean unnamed = !pointee.isNull() && pointee.address() == 0;
        slot.member().write(holder, unnamed ? arguments.allocate(1, 1) : pointee.address());
    }

    private static void constantData(Bytes in, Slot slot, long holder, Arguments arguments) throws DamageException {
        if (new View(slot.owner(), holder).chained("VkTensorDescriptionARM") == null) {
            slot.member().write(holder, arguments.allocate(1, 1));
        } else {
            keepAddress(in, slot, holder, 1, arguments);
        }
    }

    private static void settingValues(Bytes in, Slot slot, long holder, Arguments arguments) throws DamageException {
        String type = EnumType.named("VkLayerSettingTypeEXT").nameOf(new View(slot.owner(), holder).get("type"));
        Pointee values = Pointee.read(in);
        if (type.contains("STRING")) {
            for (long left = values.present(in); left > 0; left--) {
                Pointee.read(in).take(in, 1);
            }
        } else {
            values.take(in, type.contains("64") ? Long.BYTES : Integer.BYTES);
        }
        if (!values.isNull()) {
            arguments.markAbsent(slot, holder, false);
        }
    }

    /** Its form depends on the template, but it always runs to the end of the block. */
    private static void templateData(Bytes in, Slot slot, long holder, Arguments arguments) throws DamageException {
        setAddress(Pointee.read(in), slot, holder, arguments);
        in.take(in.remaining());
    }
}
