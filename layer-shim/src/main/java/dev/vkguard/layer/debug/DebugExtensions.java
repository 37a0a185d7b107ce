package dev.vkguard.layer.debug;

import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.Marshaller;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.layer.Functions;
import dev.vkguard.layer.Stage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lwjgl.system.MemoryUtil;

/**
 * Offers what programs expect of a machine that is set up for validation, where the driver lacks it: the debug
 * extensions, and the Khronos layer's name with its extensions. The driver is never asked for what it does not have.
 */
public final class DebugExtensions extends Stage {
    private static final String KHRONOS = "VK_LAYER_KHRONOS_validation";
    private static final String UTILS = "VK_EXT_debug_utils";
    private static final String REPORT = "VK_EXT_debug_report";
    private static final String SETTINGS = "VK_EXT_layer_settings";
    private static final String FEATURES = "VK_EXT_validation_features";
    private static final String LIST_LAYERS = "vkEnumerateInstanceLayerProperties";
    private static final String LIST_EXTENSIONS = "vkEnumerateInstanceExtensionProperties";
    private static final String EXTENSION = "VkExtensionProperties";

    private static final List<String> ALWAYS = List.of(REPORT, UTILS);
    private static final List<String> OF_KHRONOS = List.of(REPORT, UTILS, SETTINGS, FEATURES);
    private static final Map<String, Integer> REVISIONS = Map.of(REPORT, 10, UTILS, 2, SETTINGS, 2, FEATURES, 6);

    private final boolean deaf;
    private final Messengers messengers;
    private final Consumer<String> console;
    private final AtomicLong handles = new AtomicLong();
    private final AtomicBoolean announced = new AtomicBoolean();

    /** The extensions that were left out of some instance's creation, whose commands are then provided here. */
    private final Set<String> provided = ConcurrentHashMap.newKeySet();

    /** @param deaf whether the driver takes debug callbacks but never calls them, as the emulator does */
    public DebugExtensions(long next, boolean deaf, Messengers messengers, Consumer<String> console) {
        super(next);
        this.deaf = deaf;
        this.messengers = messengers;
        this.console = console;
    }

    @Override
    protected boolean intercepts(long owner, String name, long next) {
        if (next == 0) {
            return owner != 0
                    && ((name.contains("DebugUtils") && provided.contains(UTILS))
                            || (name.contains("DebugReport") && provided.contains(REPORT)));
        }
        return switch (name) {
            case "vkCreateInstance", LIST_LAYERS, LIST_EXTENSIONS, "vkEnumerateDeviceExtensionProperties" -> true;
            case "vkSubmitDebugUtilsMessageEXT", "vkDebugReportMessageEXT" -> deaf;
            default -> isLookUp(name);
        };
    }

    @Override
    protected Handler newHandler(Command command, long next) {
        return handler(command, next, this::handle);
    }

    private long handle(Call call, long next) {
        try (Arena arena = new Arena()) {
            return switch (call.command().name()) {
                case "vkCreateInstance" -> createInstance(call, next, arena);
                case LIST_LAYERS -> listLayers(call, arena);
                case LIST_EXTENSIONS -> listExtensions(call, next, arena);
                case "vkEnumerateDeviceExtensionProperties" ->
                    standsInFor(call.view().string("pLayerName"), arena)
                            ? new Listing(arena, EXTENSION).answer(call)
                            : Functions.forward(call, next);
                default -> provide(call);
            };
        }
    }

    private Listing installedLayers(Arena arena) {
        Listing layers = new Listing(arena, "VkLayerProperties");
        layers.addFrom(LIST_LAYERS, Functions.find(nextGetInstanceProcAddr(), 0, LIST_LAYERS));
        return layers;
    }

    private boolean standsInFor(String layer, Arena arena) {
        return layer.equals(KHRONOS) && !installedLayers(arena).has(KHRONOS);
    }

    private int listLayers(Call call, Arena arena) {
        Listing layers = installedLayers(arena);
        layers.offer(
                KHRONOS,
                Map.of(
                        "specVersion",
                        Registry.apiVersion(1, 4),
                        "implementationVersion",
                        1,
                        "description",
                        "vkguard, in place of the Khronos validation layer"));
        return layers.answer(call);
    }

    private long listExtensions(Call call, long next, Arena arena) {
        boolean ofLayer = call.argument(0) != 0;
        if (ofLayer && !standsInFor(call.view().string("pLayerName"), arena)) {
            return Functions.forward(call, next);
        }
        Listing extensions = new Listing(arena, EXTENSION);
        int result = ofLayer ? VK_SUCCESS : extensions.addFrom(LIST_EXTENSIONS, next, 0);
        for (String name : ofLayer ? OF_KHRONOS : ALWAYS) {
            extensions.offer(name, Map.of("specVersion", requireNonNull(REVISIONS.get(name))));
        }
        return result < 0 ? result : extensions.answer(call);
    }

    private long createInstance(Call call, long next, Arena arena) {
        View asked = call.view().struct("pCreateInfo");
        List<String> layers = new ArrayList<>(asked.strings("ppEnabledLayerNames"));
        List<String> extensions = new ArrayList<>(asked.strings("ppEnabledExtensionNames"));
        boolean standsIn = layers.contains(KHRONOS) && standsInFor(KHRONOS, arena);
        if (standsIn) {
            layers.removeAll(List.of(KHRONOS));
            if (!announced.getAndSet(true)) {
                console.accept(KHRONOS + " is not available, so vkguard validates in its place");
            }
        }
        Set<String> lacking = lacking(extensions, standsIn ? OF_KHRONOS : ALWAYS, arena);
        if (!standsIn && lacking.isEmpty()) {
            return Functions.forward(call, next);
        }
        extensions.removeAll(lacking);
        provided.addAll(lacking);
        View info = arena.struct(asked.type().name());
        MemoryUtil.memCopy(asked.address(), info.address(), info.type().size());
        new Marshaller(arena, true)
                .write(info, Map.of("ppEnabledLayerNames", layers, "ppEnabledExtensionNames", extensions));
        call.view().set("pCreateInfo", info.address());
        return Functions.forward(call, next);
    }

    /** Those of the wanted extensions that are offered here and not by the driver. */
    private Set<String> lacking(List<String> wanted, List<String> offered, Arena arena) {
        Set<String> lacking = new HashSet<>(wanted);
        lacking.retainAll(offered);
        if (!lacking.isEmpty()) {
            Listing installed = new Listing(arena, EXTENSION);
            installed.addFrom(LIST_EXTENSIONS, Functions.find(nextGetInstanceProcAddr(), 0, LIST_EXTENSIONS), 0);
            lacking.removeIf(installed::has);
        }
        return lacking;
    }

    /** Carries out a debug command. The layer tracks callbacks, names and labels, so little is left to do. */
    private long provide(Call call) {
        View arguments = call.view();
        if (arguments.has("pCreateInfo")) {
            arguments.setPointee(arguments.has("pMessenger") ? "pMessenger" : "pCallback", handles.incrementAndGet());
        } else if (arguments.has("pCallbackData")) {
            for (Callback callback : messengers.listeningTo(call, call.argument(0))) {
                callback.deliver(
                        arguments.getInt("messageSeverity"),
                        arguments.getInt("messageTypes"),
                        arguments.struct("pCallbackData"));
            }
        } else if (arguments.has("pLayerPrefix")) {
            long[] message = IntStream.range(1, arguments.type().members().size())
                    .mapToLong(call::argument)
                    .toArray();
            for (Callback callback : messengers.listeningTo(call, call.argument(0))) {
                if (callback instanceof Callback.Reporting reporting) {
                    reporting.report(message);
                }
            }
        }
        return VK_SUCCESS;
    }
}
