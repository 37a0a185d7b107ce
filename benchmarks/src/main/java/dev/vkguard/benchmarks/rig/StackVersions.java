package dev.vkguard.benchmarks.rig;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_API_VERSION_MAJOR;
import static org.lwjgl.vulkan.VK10.VK_API_VERSION_MINOR;
import static org.lwjgl.vulkan.VK10.VK_API_VERSION_PATCH;
import static org.lwjgl.vulkan.VK10.vkEnumerateInstanceLayerProperties;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.api.Driver;
import java.nio.IntBuffer;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VK11;
import org.lwjgl.vulkan.VkLayerProperties;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceDriverProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties2;
import org.lwjgl.vulkan.VkPhysicalDeviceToolProperties;

/** The releases of the driver and of the Khronos layer that a process has loaded. */
public final class StackVersions {
    static final String LAYER = "VK_LAYER_KHRONOS_validation";

    private static final int OLDEST_PATCH = 341;
    private static final int MAX_TOOLS = 16;

    private StackVersions() {}

    /** Opens a device, and says what the figures that follow are measured on. */
    public static String describe(boolean withKhronos) {
        try (Rig rig = new Rig(withKhronos ? Validator.KHRONOS : Validator.BARE, Driver.SYSTEM)) {
            VkPhysicalDevice physical = rig.device().getPhysicalDevice();
            return "On " + driver(physical) + (withKhronos ? ", beside the Khronos layer " + layer(physical) : "");
        }
    }

    private static String driver(VkPhysicalDevice physical) {
        try (MemoryStack stack = stackPush()) {
            VkPhysicalDeviceDriverProperties driver =
                    VkPhysicalDeviceDriverProperties.calloc(stack).sType$Default();
            VK11.vkGetPhysicalDeviceProperties2(
                    physical,
                    VkPhysicalDeviceProperties2.calloc(stack).sType$Default().pNext(driver));
            return driver.driverNameString() + " of " + driver.driverInfoString();
        }
    }

    /**
     * The library knows only its patch number. Its manifest has the whole version, but can lead to another library.
     *
     * @throws IllegalStateException if the two differ, or if the layer is older than 1.4.341
     */
    @CanIgnoreReturnValue
    static String layer(VkPhysicalDevice physical) {
        int declared = manifestVersion();
        int patch = VK_API_VERSION_PATCH(declared);
        String version = VK_API_VERSION_MAJOR(declared) + "." + VK_API_VERSION_MINOR(declared) + "." + patch;
        String loaded = libraryPatch(physical);
        if (patch < OLDEST_PATCH || !loaded.equals(Integer.toString(patch))) {
            throw new IllegalStateException("the benchmarks need the Khronos layer 1.4." + OLDEST_PATCH
                    + ", but the loader found a manifest of " + version + " and a library of header version " + loaded
                    + "; put .ci/run in front of the command");
        }
        return version;
    }

    private static int manifestVersion() {
        try (MemoryStack stack = stackPush()) {
            IntBuffer count = stack.callocInt(1);
            Rig.check(vkEnumerateInstanceLayerProperties(count, null));
            try (VkLayerProperties.Buffer layers = VkLayerProperties.calloc(count.get(0))) {
                Rig.check(vkEnumerateInstanceLayerProperties(count, layers));
                return layers.stream()
                        .filter(layer -> layer.layerNameString().equals(LAYER))
                        .findFirst()
                        .orElseThrow()
                        .specVersion();
            }
        }
    }

    /** Older layers answer only to the extension's name for the query. */
    private static String libraryPatch(VkPhysicalDevice physical) {
        long query = VK10.vkGetInstanceProcAddr(physical.getInstance(), "vkGetPhysicalDeviceToolPropertiesEXT");
        try (MemoryStack stack = stackPush()) {
            IntBuffer count = stack.ints(MAX_TOOLS);
            VkPhysicalDeviceToolProperties.Buffer tools = VkPhysicalDeviceToolProperties.calloc(MAX_TOOLS, stack);
            tools.forEach(VkPhysicalDeviceToolProperties::sType$Default);
            Rig.check(JNI.callPPPI(physical.address(), MemoryUtil.memAddress(count), tools.address(), query));
            return tools.limit(count.get(0)).stream()
                    .filter(tool -> tool.layerString().equals(LAYER))
                    .map(VkPhysicalDeviceToolProperties::versionString)
                    .findFirst()
                    .orElse("unknown");
        }
    }
}
