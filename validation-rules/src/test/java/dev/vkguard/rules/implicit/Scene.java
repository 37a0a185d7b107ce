package dev.vkguard.rules.implicit;

import static java.util.Objects.requireNonNull;

import dev.vkguard.api.OnError;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.commandbuffer.CommandPool;
import dev.vkguard.core.memory.StructView;
import dev.vkguard.core.memory.ViewType;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Table;
import dev.vkguard.core.renderpass.RenderPass;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.RuleBook;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Client;
import dev.vkguard.core.testing.FakeDriver;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.core.testing.Watch;
import dev.vkguard.core.view.BufferCreateInfo;
import dev.vkguard.core.view.CommandBufferAllocateInfo;
import dev.vkguard.core.view.CommandPoolCreateInfo;
import dev.vkguard.core.view.RenderPassCreateInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.IntStream;

/** Instances and devices on the fake driver with an object of every type, under an engine with no explicit rules. */
final class Scene implements AutoCloseable {

    /** The second family can do nothing, and the device is old enough to refuse unknown values in queries. */
    private final FakeDriver driver =
            new FakeDriver(Tree.parse("minor=3 families[0].queueFlags=0x7FF families[1].queueCount=1"));

    private final Watch watch = new Watch(
            RuleBook.CORE,
            Settings.of(Map.of(), new Properties())
                    .with(Setting.ON_ERROR, OnError.SKIP)
                    .with(Setting.HAZARDS, false));
    private final Transport transport = driver.checkedBy(watch.engine());
    private final Client client = new Client(transport);
    private final ObjectRegistry registry = watch.engine().objects();
    private final Map<String, Home> homes = new HashMap<>();
    private long nextHandle = 1L << 40;

    Client client() {
        return client;
    }

    Watch watch() {
        return watch;
    }

    /** The device that calls are made on. */
    Home home() {
        return home("usual", 0, 2);
    }

    /** A device of another instance. */
    Home abroad() {
        return home("abroad", 0, 2);
    }

    Home withUselessQueue() {
        return home("useless", 1, 2);
    }

    Home withoutQueues() {
        return home("queueless", 0, 0);
    }

    /** Starts over with new devices, since a query that the fake driver leaves empty changes what is known of one. */
    void forgetHome() {
        homes.remove("usual");
    }

    private Home home(String name, int family, int queues) {
        Home home = homes.get(name);
        if (home == null || home.device.isDestroyed()) {
            home = new Home(family, queues);
            homes.put(name, home);
            watch.take();
        }
        return home;
    }

    /** One device with every extension. Its objects are made on demand, and again when a call has destroyed them. */
    final class Home {
        private final Map<String, VulkanObject> objects = new HashMap<>();
        private final VulkanObject instance;
        private final VulkanObject physical;
        private final Device device;
        private final int family;
        private long address;

        private Home(int family, int queues) {
            this.family = family;
            instance = found(
                    "VkInstance",
                    client.create(
                            "vkCreateInstance", Tree.of("pApplicationInfo.apiVersion", Registry.apiVersion(1, 3))));
            physical = found(
                    "VkPhysicalDevice",
                    client.call("vkEnumeratePhysicalDevices", instance.handle()).values()[0]);
            client.call("vkGetPhysicalDeviceProperties", physical.handle());
            client.call("vkEnumerateDeviceExtensionProperties", physical.handle(), 0);
            client.call("vkGetPhysicalDeviceQueueFamilyProperties", physical.handle());
            Tree info = Tree.of(
                    "ppEnabledExtensionNames",
                    List.copyOf(Table.named("extensions").names()),
                    "pQueueCreateInfos",
                    IntStream.range(0, queues)
                            .mapToObj(i -> Tree.of("queueFamilyIndex", i, "pQueuePriorities", List.of(1)))
                            .toList());
            device = (Device) found("VkDevice", client.create("vkCreateDevice", physical.handle(), info));
        }

        VulkanObject object(String type) {
            VulkanObject object = objects.get(type);
            if (object == null || object.isDestroyed()) {
                object = create(type);
                objects.put(type, object);
            }
            return object;
        }

        CommandBuffer commandBuffer(boolean primary) {
            return (CommandBuffer) object(primary ? "VkCommandBuffer" : "secondary");
        }

        /** The handle of an object that has been destroyed. */
        long destroyed(Scalar type) {
            VulkanObject object = bare(type);
            registry.destroy(object);
            return object.handle();
        }

        /** The device address of a buffer. */
        long address() {
            if (address == 0) {
                Buffer buffer = new Buffer(
                        identity(Registry.scalar("VkBuffer"), device),
                        view(BufferCreateInfo.TYPE, Tree.of("size", 4096)));
                address = buffer.handle();
                buffer.setAddress(address);
            }
            return address;
        }

        private VulkanObject create(String type) {
            return switch (type) {
                case "VkInstance" -> instance;
                case "VkPhysicalDevice" -> physical;
                case "VkDevice" -> device;
                case "VkQueue" -> found(type, client.create("vkGetDeviceQueue", device.handle(), family, 0));
                case "VkCommandPool" ->
                    added(new CommandPool(
                            identity(Registry.scalar(type), device),
                            view(CommandPoolCreateInfo.TYPE, Tree.of("queueFamilyIndex", family))));
                case "VkCommandBuffer", "secondary" -> {
                    CommandPool pool = (CommandPool) object("VkCommandPool");
                    Tree info = Tree.of("level", type.equals("secondary") ? "SECONDARY" : "PRIMARY");
                    yield added(new CommandBuffer(
                            identity(Types.COMMAND_BUFFER, pool), pool, view(CommandBufferAllocateInfo.TYPE, info)));
                }
                case "VkRenderPass" ->
                    added(
                            new RenderPass(
                                    identity(Registry.scalar(type), device),
                                    view(
                                            RenderPassCreateInfo.TYPE,
                                            Tree.parse(
                                                    "pSubpasses[0].pColorAttachments[0].attachment=0 pSubpasses[0].pDepthStencilAttachment.attachment=1"))));
                default -> bare(Registry.scalar(type));
            };
        }

        private VulkanObject bare(Scalar type) {
            return added(new VulkanObject(identity(type, parentOf(type))));
        }

        private VulkanObject parentOf(Scalar type) {
            if (type.name().equals("VkDescriptorSet")) {
                return object("VkDescriptorPool");
            }
            for (Scalar ancestor = type.parent(); ancestor != null; ancestor = ancestor.parent()) {
                if (ancestor == Types.DEVICE || ancestor == Types.PHYSICAL_DEVICE) {
                    return object(ancestor.name());
                }
            }
            return instance;
        }
    }

    private VulkanObject.Identity identity(Scalar type, VulkanObject parent) {
        nextHandle += 1 << 16;
        return new VulkanObject.Identity(type, nextHandle, parent);
    }

    private VulkanObject added(VulkanObject object) {
        registry.add(object);
        return object;
    }

    private VulkanObject found(String type, long handle) {
        return requireNonNull(registry.findAlive(Registry.scalar(type), handle, null), type);
    }

    @Override
    public void close() {
        client.close();
        driver.close();
    }

    private <V extends StructView> V view(ViewType<V> type, Tree members) {
        return type.at(client.struct(type.struct().name(), members).address());
    }
}
