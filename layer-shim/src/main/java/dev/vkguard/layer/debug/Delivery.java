package dev.vkguard.layer.debug;

import static dev.vkguard.core.registry.Vk.*;

import dev.vkguard.api.Finding;
import dev.vkguard.api.Severity;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.TextFormat;
import dev.vkguard.core.settings.MessageIds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands a finding to the program's debug callbacks. */
public final class Delivery {
    private final Messengers messengers;
    private final Labels labels;

    public Delivery(Messengers messengers, Labels labels) {
        this.messengers = messengers;
        this.labels = labels;
    }

    /** Delivers a finding about a call, and vetoes the call if a callback returns {@code VK_TRUE}. */
    public void deliver(Report report, Call call, @Nullable VulkanObject receiver) {
        List<Callback> callbacks = messengers.listeningTo(
                call, receiver == null ? 0 : receiver.root().handle());
        if (callbacks.isEmpty()) {
            return;
        }
        try (Arena arena = new Arena()) {
            View data = describe(report, arena);
            if (receiver instanceof dev.vkguard.core.queue.Queue) {
                labels.write(receiver, data, "queueLabelCount", "pQueueLabels", arena);
            } else if (receiver instanceof CommandBuffer) {
                labels.write(receiver, data, "cmdBufLabelCount", "pCmdBufLabels", arena);
            }
            for (Callback callback : callbacks) {
                if (callback.deliver(severity(report), type(report), data)) {
                    call.veto();
                }
            }
        }
    }

    private static View describe(Report report, Arena arena) {
        List<Finding.Handle> objects = report.objects();
        View first = arena.structs("VkDebugUtilsObjectNameInfoEXT", objects.size());
        for (int i = 0; i < objects.size(); i++) {
            Finding.Handle object = objects.get(i);
            first.at(i)
                    .set("objectType", Registry.scalar(object.type()).objectType())
                    .set("objectHandle", object.handle())
                    .set("pObjectName", object.name().map(arena::string).orElse(0L));
        }
        return arena.struct("VkDebugUtilsMessengerCallbackDataEXT")
                .set("pMessageIdName", arena.string(report.vuid()))
                .set("messageIdNumber", MessageIds.of(report.vuid()))
                .set("pMessage", arena.string(TextFormat.format(report)))
                .set("objectCount", objects.size())
                .set("pObjects", objects.isEmpty() ? 0 : first.address());
    }

    private static int severity(Report report) {
        return switch (report.severity()) {
            case ERROR -> VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT;
            case WARNING -> VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT;
            case INFO -> VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT;
        };
    }

    private static int type(Report report) {
        boolean aboutVkguard = report.vuid().startsWith("VKGUARD-") && report.severity() != Severity.ERROR;
        return aboutVkguard
                ? VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT
                : VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT;
    }
}
