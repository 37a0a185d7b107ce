package dev.vkguard.core.track;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.view.DebugMarkerObjectNameInfoEXT;
import dev.vkguard.core.view.DebugMarkerSetObjectNameEXTArgs;
import dev.vkguard.core.view.DebugUtilsObjectNameInfoEXT;
import dev.vkguard.core.view.SetDebugUtilsObjectNameEXTArgs;
import org.jspecify.annotations.Nullable;

/** Tracks the names that programs give their objects. */
final class NameTracker {
    private NameTracker() {}

    @RecordsResult
    static void name(SetDebugUtilsObjectNameEXTArgs args, CheckContext context) {
        DebugUtilsObjectNameInfoEXT info = args.pNameInfo();
        setName(info.objectType(), info.objectHandle(), info.pObjectName(), context);
    }

    /** The older extension has an enum of its own, which agrees with VkObjectType on the types of Vulkan 1.0. */
    @RecordsResult
    static void marker(DebugMarkerSetObjectNameEXTArgs args, CheckContext context) {
        DebugMarkerObjectNameInfoEXT info = args.pNameInfo();
        setName(info.objectType(), info.object(), info.pObjectName(), context);
    }

    private static void setName(int objectType, long handle, @Nullable String name, CheckContext context) {
        Scalar type = Scalar.ofObjectType(objectType);
        VulkanObject object = type == null ? null : context.find(type, handle, VulkanObject.class);
        if (object != null) {
            object.setName(name == null ? "" : name);
        }
    }
}
