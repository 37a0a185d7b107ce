package dev.vkguard.layer;

import static dev.vkguard.core.registry.Vk.*;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.settings.MessageIds;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Client;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Needs;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.core.testing.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.vulkan.VkDebugReportCallbackEXT;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCallbackEXT;

/** Messengers and report callbacks, on a driver that has the extensions, one that ignores them, and one without. */
@ParameterizedClass
@ValueSource(strings = {"lavapipe", "emulator", "bare"})
class DebugExtensionsTest {
    private static final String ZERO_SIZE = "VUID-VkBufferCopy-size-01988";
    private static final String WRONG_TYPE = "VUID-VkFenceCreateInfo-sType-sType";
    private static final String KHRONOS = "VK_LAYER_KHRONOS_validation";
    private static final List<String> BOTH = List.of("VK_EXT_debug_utils", "VK_EXT_debug_report");

    private record Message(
            int severity,
            String id,
            int number,
            String text,
            List<String> names,
            List<String> queueLabels,
            List<String> labels,
            long user) {}

    private final String driver;
    private final List<Message> heard = new ArrayList<>();
    private final Bench bench;
    private final VkDebugUtilsMessengerCallbackEXT callback = VkDebugUtilsMessengerCallbackEXT.create(this::hear);
    private boolean skip;

    DebugExtensionsTest(String driver) {
        this.driver = driver;
        if (driver.equals("lavapipe")) {
            Needs.lavapipe();
        }
        bench = switch (driver) {
            case "lavapipe" -> new Bench(Settings.DEFAULTS, Transport.systemGetInstanceProcAddr());
            case "emulator" -> Bench.onEmulator(Settings.DEFAULTS);
            default -> new Bench(Settings.DEFAULTS, bare());
        };
    }

    private static long bare() {
        return new Bench.Altered(Bench.emulator())
                .without(name -> name.contains("Debug"))
                .on("vkEnumerateInstanceExtensionProperties", (call, next) -> {
                    call.view().setPointee("pPropertyCount", 0);
                    return VK_SUCCESS;
                })
                .on(
                        "vkCreateInstance",
                        (call, next) -> call.view().struct("pCreateInfo").get("enabledExtensionCount") == 0
                                ? Functions.forward(call, next)
                                : VK_ERROR_EXTENSION_NOT_PRESENT)
                .getInstanceProcAddr();
    }

    @AfterEach
    void close() {
        bench.close();
        callback.free();
    }

    private int hear(int severity, int types, long address, long user) {
        View data = new View(Registry.struct("VkDebugUtilsMessengerCallbackDataEXT"), address);
        heard.add(new Message(
                severity,
                data.string("pMessageIdName"),
                data.getInt("messageIdNumber"),
                data.string("pMessage"),
                strings(data, "pObjects", "pObjectName"),
                strings(data, "pQueueLabels", "pLabelName"),
                strings(data, "pCmdBufLabels", "pLabelName"),
                user));
        return skip ? 1 : 0;
    }

    private static List<String> strings(View data, String array, String member) {
        return data.structs(array).stream().map(each -> each.string(member)).toList();
    }

    private Tree messenger(String severity, String type, int user) {
        return Tree.of(
                "messageSeverity",
                severity,
                "messageType",
                type,
                "pfnUserCallback",
                callback.address(),
                "pUserData",
                user);
    }

    private Gpu open() {
        return new Gpu(bench.transport, Tree.of("instanceExtensions", BOTH));
    }

    private long listen(Gpu gpu, String severity, String type, int user) {
        return gpu.create("vkCreateDebugUtilsMessengerEXT", gpu.instance, messenger(severity, type, user));
    }

    @CanIgnoreReturnValue
    private static long makeMistake(Gpu gpu) {
        Client.Reply reply = gpu.attempt("vkCreateFence", gpu.device, Tree.of("sType", 0));
        gpu.call("vkDestroyFence", gpu.device, reply.value());
        return reply.result();
    }

    @Test
    void offersBothExtensions() {
        try (Client client = new Client(bench.transport)) {
            assertThat(client.call("vkEnumerateInstanceExtensionProperties", 0).structs().stream()
                            .map(each -> each.string("extensionName")))
                    .containsOnlyOnceElementsOf(BOTH);
        }
    }

    @Test
    void tellsTheMessengersWhoseFiltersMatchUntilTheyAreDestroyed() {
        try (Gpu gpu = open()) {
            long[] messengers = {
                listen(gpu, "ERROR", "VALIDATION", 1),
                listen(gpu, "WARNING", "VALIDATION", 2),
                listen(gpu, "ERROR", "PERFORMANCE", 3)
            };
            assertThat(makeMistake(gpu)).isEqualTo(VK_SUCCESS);
            LongStream.of(messengers).forEach(each -> gpu.call("vkDestroyDebugUtilsMessengerEXT", gpu.instance, each));
            makeMistake(gpu);
        }
        assertThat(bench.vuids()).containsExactly(WRONG_TYPE, WRONG_TYPE);
        assertThat(heard).singleElement().satisfies(message -> {
            assertThat(message.user()).isEqualTo(1);
            assertThat(message.severity()).isEqualTo(VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT);
            assertThat(message.id()).isEqualTo(WRONG_TYPE);
            assertThat(message.number()).isEqualTo(MessageIds.of(WRONG_TYPE));
            assertThat(message.text()).contains(WRONG_TYPE, "vkCreateFence()");
        });
    }

    @Test
    void skipsOnlyTheCallForWhichTheCallbackReturnsTrue() {
        try (Gpu gpu = open()) {
            long messenger = listen(gpu, "ERROR", "VALIDATION", 0);
            skip = true;
            assertThat(makeMistake(gpu)).isEqualTo(VK_ERROR_VALIDATION_FAILED);
            skip = false;
            assertThat(makeMistake(gpu)).isEqualTo(VK_SUCCESS);
            gpu.call("vkDestroyDebugUtilsMessengerEXT", gpu.instance, messenger);
        }
    }

    @Test
    void tellsAChainedMessengerOnlyOfItsInstancesCreation() {
        Tree chained = messenger("ERROR", "VALIDATION", 0).with("sType", "VkDebugUtilsMessengerCreateInfoEXT");
        try (Client client = new Client(bench.transport)) {
            long instance = client.create(
                    "vkCreateInstance",
                    Tree.of("pNext", chained, "ppEnabledExtensionNames", BOTH, "pApplicationInfo.sType", 1));
            client.call("vkDestroyInstance", instance);
        }
        try (Gpu gpu = new Gpu(bench.transport, Tree.of("instanceExtensions", BOTH, "instanceNext", chained))) {
            makeMistake(gpu);
        }
        assertThat(heard).extracting(Message::id).containsExactly("VUID-VkApplicationInfo-sType-sType");
    }

    @Test
    void givesNamesAndTheLabelsThatAreOpen() {
        try (Gpu gpu = open()) {
            long messenger = listen(gpu, "ERROR", "VALIDATION", 0);
            skip = true;
            long commands = gpu.begin();
            gpu.call(
                    "vkSetDebugUtilsObjectNameEXT",
                    gpu.device,
                    Tree.of("objectType", "COMMAND_BUFFER", "objectHandle", commands, "pObjectName", "uploads"));
            for (String step :
                    List.of("Begin frame", "Begin ended", "End", "Insert replaced", "Begin terrain", "Insert here")) {
                label(gpu, "vkCmd", commands, step);
            }
            gpu.call(
                    "vkCmdCopyBuffer",
                    commands,
                    gpu.buffer(8).handle(),
                    gpu.buffer(8).handle(),
                    List.of(new Tree()));
            label(gpu, "vkQueue", gpu.queue, "Begin level");
            gpu.attempt("vkQueueSubmit", gpu.queue, List.of(Tree.of("sType", 0)), 0);
            label(gpu, "vkQueue", gpu.queue, "End");
            gpu.call("vkDestroyDebugUtilsMessengerEXT", gpu.instance, messenger);
        }
        assertThat(heard).extracting(Message::id).containsExactly(ZERO_SIZE, "VUID-VkSubmitInfo-sType-sType");
        assertThat(heard.get(0).names()).contains("uploads");
        assertThat(heard.get(0).labels()).containsExactly("frame", "terrain", "here");
        assertThat(heard.get(1).queueLabels()).containsExactly("level");
    }

    private static void label(Gpu gpu, String prefix, long holder, String step) {
        List<String> words = Splitter.on(' ').splitToList(step);
        String command = prefix + words.get(0) + "DebugUtilsLabelEXT";
        if (words.size() == 1) {
            gpu.call(command, holder);
        } else {
            gpu.call(command, holder, Tree.of("pLabelName", words.get(1)));
        }
    }

    @Test
    void deliversTheProgramsOwnMessageOnce() {
        try (Gpu gpu = open()) {
            long messenger = listen(gpu, "ERROR", "GENERAL", 0);
            gpu.call("vkSubmitDebugUtilsMessageEXT", gpu.instance, "ERROR", "GENERAL", Tree.of("pMessage", "hello"));
            gpu.call("vkDestroyDebugUtilsMessengerEXT", gpu.instance, messenger);
        }
        assertThat(heard).extracting(Message::text).containsExactly("hello");
    }

    @Test
    void servesADebugReportCallback() {
        List<String> reports = new ArrayList<>();
        try (VkDebugReportCallbackEXT older =
                        VkDebugReportCallbackEXT.create((flags, type, object, location, code, prefix, text, user) -> {
                            reports.add(flags + " " + type + " " + object + " " + code + " " + user + " "
                                    + Native.string(text));
                            return 1;
                        });
                Gpu gpu = open()) {
            long handle = gpu.create(
                    "vkCreateDebugReportCallbackEXT",
                    gpu.instance,
                    Tree.of("flags", "ERROR", "pfnCallback", older.address(), "pUserData", 9));
            assertThat(makeMistake(gpu)).isEqualTo(VK_ERROR_VALIDATION_FAILED);
            gpu.call("vkDestroyDebugReportCallbackEXT", gpu.instance, handle);
            assertThat(reports)
                    .singleElement()
                    .asString()
                    .startsWith(Joiner.on(' ')
                            .join(
                                    VK_DEBUG_REPORT_ERROR_BIT_EXT,
                                    VK_DEBUG_REPORT_OBJECT_TYPE_DEVICE_EXT,
                                    gpu.device,
                                    MessageIds.of(WRONG_TYPE),
                                    9,
                                    "error",
                                    WRONG_TYPE));
        }
    }

    @Test
    void answersToTheKhronosLayersName() {
        if (driver.equals("lavapipe")) {
            Needs.khronosLayer();
        }
        try (Client client = new Client(bench.transport)) {
            assertThat(client.call("vkEnumerateInstanceLayerProperties").structs().stream()
                            .map(each -> each.string("layerName")))
                    .containsOnlyOnce(KHRONOS);
            assertThat(client.call("vkEnumerateInstanceExtensionProperties", KHRONOS).structs().stream()
                            .map(each -> each.string("extensionName")))
                    .contains("VK_EXT_validation_features");
        }
        try (Gpu gpu = new Gpu(
                bench.transport,
                Tree.of("layers", List.of(KHRONOS), "instanceExtensions", List.of("VK_EXT_validation_features")))) {
            assertThat(gpu.attempt("vkEnumerateDeviceExtensionProperties", gpu.physicalDevice, KHRONOS)
                            .result())
                    .isEqualTo(VK_SUCCESS);
        }
        assertThat(bench.vuids()).isEmpty();
    }
}
