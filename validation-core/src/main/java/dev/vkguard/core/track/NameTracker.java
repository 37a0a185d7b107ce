package dev.vkguard.core.track;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Scalar;

/** Tracks the names that programs give their objects. */
final class NameTracker {
    private NameTracker() {}

    @RecordsResult({"vkSetDebugUtilsObjectNameEXT", "vkDebugMarkerSetObjectNameEXT"})
    static void name(Call call, CheckContext context) {
        View info = call.view().struct("pNameInfo");
        // The older extension has an enum of its own, which agrees with VkObjectType on the types of Vulkan 1.0.
        Scalar type = Scalar.ofObjectType(info.getInt("objectType"));
        long handle = info.get(info.has("objectHandle") ? "objectHandle" : "object");
        VulkanObject object = type == null ? null : context.find(type, handle, VulkanObject.class);
        if (object != null) {
            object.setName(info.string("pObjectName"));
        }
    }
}
