package dev.vkguard.layer.debug;

import static dev.vkguard.core.registry.Vk.*;

import com.google.common.primitives.Longs;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.call.Signature;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.EnumType;
import java.util.Optional;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** A program's debug messenger or debug report callback, with its filters. */
sealed interface Callback {
    /** Reads either kind of create info. Empty if it is another struct, or has no function to call. */
    static Optional<Callback> of(View info) {
        if (info.has("pfnUserCallback") && info.has("messageType") && Native.isPointer(info.get("pfnUserCallback"))) {
            return Optional.of(new Messenger(
                    info.getInt("messageSeverity"),
                    info.getInt("messageType"),
                    info.get("pfnUserCallback"),
                    info.get("pUserData")));
        }
        if (info.has("pfnCallback") && Native.isPointer(info.get("pfnCallback"))) {
            return Optional.of(new Reporting(info.getInt("flags"), info.get("pfnCallback"), info.get("pUserData")));
        }
        return Optional.empty();
    }

    /**
     * Calls the program if the filters let the message through, and returns whether it asks for the call to be skipped.
     *
     * @param data a {@code VkDebugUtilsMessengerCallbackDataEXT}
     */
    boolean deliver(int severity, int types, View data);

    /** Calls a function that returns a {@code VkBool32}. */
    private static boolean call(long function, long... arguments) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long slots = MemoryUtil.memAddress(stack.longs(arguments));
            return (int) Signature.ofWords(arguments.length).call(function, slots) != 0;
        }
    }

    /** A {@code VkDebugUtilsMessengerEXT}. */
    record Messenger(int severityFilter, int typeFilter, long function, long userData) implements Callback {
        @Override
        public boolean deliver(int severity, int types, View data) {
            return (severityFilter & severity) != 0
                    && (typeFilter & types) != 0
                    && call(function, severity, types, data.address(), userData);
        }
    }

    /** A {@code VkDebugReportCallbackEXT}. */
    record Reporting(int filter, long function, long userData) implements Callback {
        @Override
        public boolean deliver(int severity, int types, View data) {
            View object = data.count("pObjects") == 0 ? null : data.struct("pObjects");
            try (MemoryStack stack = MemoryStack.stackPush()) {
                return report(
                        flag(severity, types),
                        object == null ? 0 : reportType(object.getInt("objectType")),
                        object == null ? 0 : object.get("objectHandle"),
                        0,
                        data.get("messageIdNumber"),
                        MemoryUtil.memAddress(stack.ASCII("vkguard")),
                        data.get("pMessage"));
            }
        }

        /** The arguments are those of {@code vkDebugReportMessageEXT} after the instance. */
        @CanIgnoreReturnValue
        boolean report(long... arguments) {
            return (filter & (int) arguments[0]) != 0 && call(function, Longs.concat(arguments, new long[] {userData}));
        }

        private static int flag(int severity, int types) {
            return switch (severity) {
                case VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT -> VK_DEBUG_REPORT_ERROR_BIT_EXT;
                case VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT ->
                    (types & VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT) != 0
                            ? VK_DEBUG_REPORT_PERFORMANCE_WARNING_BIT_EXT
                            : VK_DEBUG_REPORT_WARNING_BIT_EXT;
                case VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT -> VK_DEBUG_REPORT_INFORMATION_BIT_EXT;
                default -> VK_DEBUG_REPORT_DEBUG_BIT_EXT;
            };
        }

        /** The older enum has the same names, but other numbers for the types of extensions. */
        private static long reportType(int objectType) {
            String name = EnumType.named("VkObjectType").nameOf(objectType).replace("VK_", "VK_DEBUG_REPORT_");
            Long value = EnumType.named("VkDebugReportObjectTypeEXT").valueOf(name + "_EXT");
            return value == null ? 0 : value;
        }
    }
}
