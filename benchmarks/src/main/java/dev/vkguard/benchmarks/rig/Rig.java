package dev.vkguard.benchmarks.rig;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_EXT_DEBUG_UTILS_EXTENSION_NAME;
import static org.lwjgl.vulkan.EXTDebugUtils.vkCreateDebugUtilsMessengerEXT;
import static org.lwjgl.vulkan.EXTDebugUtils.vkDestroyDebugUtilsMessengerEXT;
import static org.lwjgl.vulkan.VK10.VK_FALSE;
import static org.lwjgl.vulkan.VK10.vkCmdCopyBuffer;
import static org.lwjgl.vulkan.VK10.vkCreateDevice;
import static org.lwjgl.vulkan.VK10.vkCreateInstance;
import static org.lwjgl.vulkan.VK10.vkDeviceWaitIdle;
import static org.lwjgl.vulkan.VK10.vkEnumeratePhysicalDevices;
import static org.lwjgl.vulkan.VK10.vkGetDeviceQueue;

import dev.vkguard.VkGuard;
import dev.vkguard.api.Driver;
import dev.vkguard.api.Finding;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.emulator.Emulator;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.AMDBufferMarker;
import org.lwjgl.vulkan.EXTLayerSettings;
import org.lwjgl.vulkan.VK;
import org.lwjgl.vulkan.VK13;
import org.lwjgl.vulkan.VkApplicationInfo;
import org.lwjgl.vulkan.VkBufferCopy;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCallbackDataEXT;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCreateInfoEXT;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkLayerSettingEXT;
import org.lwjgl.vulkan.VkLayerSettingsCreateInfoEXT;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkQueue;

/** An instance and a device under one validator, with a count of the errors that it has reported. A process has one. */
public final class Rig implements AutoCloseable {
    private final Validator validator;
    private final @Nullable VkGuard guard;
    private final VkInstance instance;
    private final VkDevice device;
    private final VkQueue queue;
    private final Resources resources;
    private final List<String> errors = Collections.synchronizedList(new ArrayList<>());
    private long messenger;

    public Rig(Validator validator, Driver driver) {
        this.validator = validator;
        guard = !validator.isInstalled()
                ? null
                : VkGuard.builder()
                        .driver(driver)
                        .hazards(validator.findsHazards())
                        .log(Path.of("/dev/null"))
                        .listener(this::note)
                        .install();
        if (guard == null && driver == Driver.EMULATOR) {
            openBareEmulator();
        }
        instance = createInstance();
        if (listens()) {
            messenger = createMessenger();
        }
        device = createDevice(
                driver == Driver.EMULATOR ? List.of(AMDBufferMarker.VK_AMD_BUFFER_MARKER_EXTENSION_NAME) : List.of());
        queue = new VkQueue(pointer(out -> vkGetDeviceQueue(device, 0, 0, out)), device);
        resources = new Resources(device);
    }

    private void note(Finding finding) {
        errors.add(finding.toString());
    }

    private static void openBareEmulator() {
        long entry = new Emulator(Settings.DEFAULTS, report -> {}).getInstanceProcAddr();
        Configuration.VULKAN_EXPLICIT_INIT.set(true);
        VK.create(name -> MemoryUtil.memASCII(name, name.remaining() - 1).equals("vkGetInstanceProcAddr") ? entry : 0);
    }

    private boolean listens() {
        return validator.isKhronos() || validator.isLoaderLayer();
    }

    private VkInstance createInstance() {
        try (MemoryStack stack = stackPush()) {
            VkInstanceCreateInfo info = VkInstanceCreateInfo.calloc(stack)
                    .sType$Default()
                    .pApplicationInfo(
                            VkApplicationInfo.calloc(stack).sType$Default().apiVersion(VK13.VK_API_VERSION_1_3));
            if (validator.isKhronos()) {
                info.ppEnabledLayerNames(strings(stack, List.of(StackVersions.LAYER)))
                        .ppEnabledExtensionNames(strings(
                                stack,
                                List.of(
                                        VK_EXT_DEBUG_UTILS_EXTENSION_NAME,
                                        EXTLayerSettings.VK_EXT_LAYER_SETTINGS_EXTENSION_NAME)))
                        .pNext(khronosSettings(stack));
            } else if (listens()) {
                info.ppEnabledExtensionNames(strings(stack, List.of(VK_EXT_DEBUG_UTILS_EXTENSION_NAME)));
            }
            return new VkInstance(pointer(out -> check(vkCreateInstance(info, null, out))), info);
        }
    }

    /** The layer's defaults, with its synchronization validation on or off. */
    private VkLayerSettingsCreateInfoEXT khronosSettings(MemoryStack stack) {
        VkLayerSettingEXT.Buffer settings = VkLayerSettingEXT.calloc(1, stack);
        settings.get(0)
                .pLayerName(stack.UTF8(StackVersions.LAYER))
                .pSettingName(stack.UTF8("validate_sync"))
                .type(EXTLayerSettings.VK_LAYER_SETTING_TYPE_BOOL32_EXT)
                .valueCount(1)
                .pValues(MemoryUtil.memByteBuffer(stack.ints(validator.findsHazards() ? 1 : 0)));
        return VkLayerSettingsCreateInfoEXT.calloc(stack).sType$Default().pSettings(settings);
    }

    private long createMessenger() {
        try (MemoryStack stack = stackPush()) {
            VkDebugUtilsMessengerCreateInfoEXT info = VkDebugUtilsMessengerCreateInfoEXT.calloc(stack)
                    .sType$Default()
                    .messageSeverity(VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT)
                    .messageType(VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT)
                    .pfnUserCallback((severity, types, data, user) -> {
                        errors.add(String.valueOf(VkDebugUtilsMessengerCallbackDataEXT.create(data)
                                .pMessageString()));
                        return VK_FALSE;
                    });
            return handle(out -> vkCreateDebugUtilsMessengerEXT(instance, info, null, out));
        }
    }

    private VkDevice createDevice(List<String> extensions) {
        try (MemoryStack stack = stackPush()) {
            VkPhysicalDevice physical = new VkPhysicalDevice(
                    pointer(out -> check(vkEnumeratePhysicalDevices(instance, stack.ints(1), out))), instance);
            VkDeviceCreateInfo info = VkDeviceCreateInfo.calloc(stack)
                    .sType$Default()
                    .pQueueCreateInfos(VkDeviceQueueCreateInfo.calloc(1, stack)
                            .sType$Default()
                            .pQueuePriorities(stack.floats(1)))
                    .ppEnabledExtensionNames(strings(stack, extensions));
            return new VkDevice(pointer(out -> check(vkCreateDevice(physical, info, null, out))), physical, info);
        }
    }

    private static PointerBuffer strings(MemoryStack stack, List<String> names) {
        return stack.pointers(names.stream().map(stack::UTF8).toArray(ByteBuffer[]::new));
    }

    /** The handle that a call writes. */
    static long handle(ToIntFunction<LongBuffer> call) {
        try (MemoryStack stack = stackPush()) {
            LongBuffer out = stack.mallocLong(1);
            check(call.applyAsInt(out));
            return out.get(0);
        }
    }

    static long pointer(Consumer<PointerBuffer> call) {
        try (MemoryStack stack = stackPush()) {
            PointerBuffer out = stack.mallocPointer(1);
            call.accept(out);
            return out.get(0);
        }
    }

    public static void check(int result) {
        if (result < 0) {
            throw new IllegalStateException(
                    "Vulkan returned " + result
                            + "; are lavapipe and the Khronos layer 1.4.341 installed? .ci/run in front of the command selects them");
        }
    }

    public VkDevice device() {
        return device;
    }

    public Resources resources() {
        return resources;
    }

    public Commands newCommands() {
        return new Commands(device, queue);
    }

    /** Shows that the validator is really there, by recording a copy that is too large and then two that race. */
    public void proveValidator() {
        if (validator.isKhronos()) {
            StackVersions.layer(device.getPhysicalDevice());
        }
        Commands commands = newCommands();
        long from = resources.buffer(16);
        long to = resources.buffer(16);
        VkCommandBuffer recording = commands.begin();
        try (MemoryStack stack = stackPush()) {
            VkBufferCopy.Buffer region = VkBufferCopy.calloc(1, stack);
            vkCmdCopyBuffer(recording, resources.buffer(16), resources.buffer(16), region.size(32));
            expectErrors(validator != Validator.BARE, "a copy past the end of a buffer");
            vkCmdCopyBuffer(recording, from, to, region.size(16));
            vkCmdCopyBuffer(recording, from, to, region);
            expectErrors(validator.findsHazards(), "two copies with no barrier between them");
        }
        commands.end();
    }

    private void expectErrors(boolean expected, String what) {
        if (errors.isEmpty() == expected) {
            throw new IllegalStateException(validator.title() + " reported " + errors + " for " + what);
        }
        errors.clear();
    }

    /** Fails if any of the measured work was reported, since then the time includes that of reporting. The driver's objects end with the process. */
    @Override
    public void close() {
        check(vkDeviceWaitIdle(device));
        expectErrors(false, "the measured work");
        if (messenger != 0) {
            vkDestroyDebugUtilsMessengerEXT(instance, messenger, null);
        }
        if (guard != null) {
            guard.close();
        }
    }
}
