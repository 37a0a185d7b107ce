package dev.vkguard.core.testing;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.call.EntryPoint;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.lwjgl.system.MemoryUtil;

/** Lavapipe under the Khronos validation layer, with the errors that the layer reports. A call with an error does not reach the driver. */
public final class Khronos implements AutoCloseable {
    /** A message of the layer. */
    public record Message(String id, String text) {}

    public static final String LAYER = "VK_LAYER_KHRONOS_validation";

    public final Gpu gpu;
    private final List<Message> messages = Collections.synchronizedList(new ArrayList<>());
    private final Arena arena = new Arena();
    private final long messenger;

    /**
     * @param front puts something in front of the layer
     * @param options as for {@link Gpu}, and {@code driver}: the {@code vkGetInstanceProcAddr} of a driver to use in place of the installed ones
     */
    public Khronos(UnaryOperator<Transport> front, Tree options) {
        Needs.khronosLayer();
        gpu = new Gpu(front.apply(Transport.system()), options.merge(instanceOptions(options)));
        messenger = gpu.create(
                "vkCreateDebugUtilsMessengerEXT",
                gpu.instance,
                Tree.parse("messageSeverity=ERROR messageType=VALIDATION").with("pfnUserCallback", callback()));
    }

    /** Options that turn on synchronization validation. */
    public static Tree synchronization() {
        return Tree.parse("synchronization");
    }

    private Tree instanceOptions(Tree options) {
        List<Object> extensions = new ArrayList<>((List<?>) options.getOrDefault("instanceExtensions", List.of()));
        extensions.addAll(List.of("VK_EXT_debug_utils", "VK_EXT_layer_settings"));
        // By default the layer drops an id after ten messages, and then lets the call through.
        Tree chain = Tree.of(
                "sType",
                "VkLayerSettingsCreateInfoEXT",
                "pSettings",
                List.of(
                        setting("enable_message_limit", false),
                        setting("validate_sync", options.isSet("synchronization")),
                        setting("check_shaders_caching", false)));
        if (options.isSet("driver")) {
            extensions.add("VK_LUNARG_direct_driver_loading");
            chain.with(
                    "pNext",
                    Tree.parse("sType=VkDirectDriverLoadingListLUNARG mode=EXCLUSIVE_LUNARG")
                            .with("pDrivers[0].pfnGetInstanceProcAddr", options.get("driver")));
        }
        return Tree.of("layers", List.of(LAYER), "instanceExtensions", extensions, "instanceNext", chain);
    }

    private Tree setting(String name, boolean value) {
        long address = arena.allocate(Integer.BYTES);
        MemoryUtil.memPutInt(address, value ? 1 : 0);
        return Tree.of(
                "pLayerName", LAYER, "pSettingName", name, "type", "BOOL32", "valueCount", 1, "pValues", address);
    }

    private long callback() {
        // Any command with four arguments has the callback's native signature.
        return new EntryPoint(Registry.command("vkCreateBuffer")) {
            @Override
            protected long handle(Call call) {
                View data = new View(Registry.struct("VkDebugUtilsMessengerCallbackDataEXT"), call.argument(2));
                messages.add(new Message(data.string("pMessageIdName"), data.string("pMessage")));
                return 1;
            }

            @Override
            protected long failed(Call call, Throwable fault) {
                messages.add(new Message("unreadable", fault.toString()));
                return 1;
            }
        }.expose();
    }

    /** The messages since this was last called. */
    @CanIgnoreReturnValue
    public List<Message> take() {
        synchronized (messages) {
            List<Message> taken = List.copyOf(messages);
            messages.clear();
            return taken;
        }
    }

    @Override
    public void close() {
        gpu.release();
        gpu.call("vkDestroyDebugUtilsMessengerEXT", gpu.instance, messenger);
        gpu.close();
        arena.close();
    }
}
