package dev.vkguard.rules.copy.scene;

import com.google.common.collect.ImmutableList;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Table;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.FakeDriver;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.core.testing.Watch;
import dev.vkguard.rules.AllRules;
import java.util.List;

/**
 * A checked device that advertises what a scene asks for: {@code minor}, {@code features.NAME}, {@code extensions.NAME} (1 or 0), {@code queue},
 * {@code granularity}, {@code protectedPool}, and the driver's {@code properties} and {@code lacks}.
 */
public final class FakeGpu implements AutoCloseable {
    private static final Tree DEFAULTS = Tree.parse("""
            minor=4 queue=GRAPHICS|COMPUTE|TRANSFER|SPARSE_BINDING granularity=1x1x1
            features.synchronization2 features.bufferDeviceAddress features.hostImageCopy
            features.indirectMemoryCopy features.indirectMemoryToImageCopy features.indirectCopy
            extensions.VK_EXT_depth_range_unrestricted=0 extensions.VK_NV_ray_tracing=0
            properties.supportedQueues=GRAPHICS|COMPUTE|TRANSFER properties.pCopySrcLayouts=[GENERAL] properties.pCopyDstLayouts=[GENERAL]
            properties.supportedDepthResolveModes=SAMPLE_ZERO|MIN properties.supportedStencilResolveModes=SAMPLE_ZERO|MAX
            properties.independentResolve properties.independentResolveNone properties.resolveSrgbFormatSupportsTransferFunctionControl""");
    private static final ImmutableList<String> PROPERTIES = ImmutableList.of(
            "VkPhysicalDeviceProtectedMemoryProperties",
            "VkPhysicalDeviceDepthStencilResolveProperties",
            "VkPhysicalDeviceMaintenance10PropertiesKHR",
            "VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR",
            "VkPhysicalDeviceHostImageCopyProperties");

    public final Watch watch = new Watch(AllRules.BOOK, Settings.DEFAULTS.with(Setting.HAZARDS, false));
    public final Gpu gpu;
    private final FakeDriver driver;

    public FakeGpu(Tree changes) {
        Tree scene = DEFAULTS.merge(changes);
        List<String> extensions = Table.named("extensions").names().stream()
                .filter(name -> scene.tree("extensions").number(name, 1) != 0)
                .toList();
        List<String> features = scene.tree("features").keySet().stream()
                .filter(scene.tree("features")::isSet)
                .toList();
        driver = new FakeDriver(Tree.of(
                "minor",
                scene.get("minor"),
                "properties",
                scene.tree("properties"),
                "lacks",
                scene.tree("lacks"),
                "families[0].queueFlags",
                scene.get("queue"),
                "families[0].minImageTransferGranularity",
                scene.get("granularity")));
        gpu = new Gpu(
                driver.checkedBy(watch.engine()),
                Tree.of(
                        "minor",
                        scene.get("minor"),
                        "extensions",
                        extensions,
                        "features",
                        features,
                        "poolFlags",
                        scene.isSet("protectedPool") ? "PROTECTED" : "RESET_COMMAND_BUFFER"));
        View properties = gpu.arena().struct("VkPhysicalDeviceProperties2");
        PROPERTIES.forEach(name -> properties.link(gpu.arena().struct(name)));
        gpu.call("vkGetPhysicalDeviceProperties2", gpu.physicalDevice, properties);
    }

    @Override
    public void close() {
        gpu.close();
        driver.close();
    }
}
