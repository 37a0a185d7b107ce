package dev.vkguard.emulator;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.format.Format;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.testing.Client;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Shorthand;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.core.testing.Tree;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The emulator and lavapipe, side by side. */
final class Twins implements AutoCloseable {
    /** A longer search runs with {@code -Dseeds=N}. */
    static final int SEEDS = Integer.getInteger("seeds", 1);

    private final Gpu lavapipe =
            new Gpu(Transport.system(), Tree.parse("features=[dynamicRendering,multiview,textureCompressionBC]"));
    private final Rig rig = new Rig();

    /** What the emulator and lavapipe each made of a scene. */
    record Results<T>(T emulator, T lavapipe) {}

    /** The formats that have some {@code VkFormatFeatureFlags} with optimal tiling on both. */
    List<Format> formatsWith(String features) {
        Set<String> extensions =
                lavapipe.call("vkEnumerateDeviceExtensionProperties", lavapipe.physicalDevice, 0).structs().stream()
                        .map(extension -> extension.string("extensionName"))
                        .collect(toImmutableSet());
        return Format.all().stream()
                .filter(format -> isKnown(format, extensions) && has(format, features))
                .toList();
    }

    /** Only a format of its version or its extensions may be named to a driver at all. */
    private static boolean isKnown(Format format, Set<String> extensions) {
        List<String> providers = EnumType.named("VkFormat").find(format.value()).providers();
        return providers.isEmpty()
                || providers.stream().anyMatch(name -> name.matches("VK_VERSION_1_[123]") || extensions.contains(name));
    }

    boolean has(Format format, String features) {
        long wanted = Shorthand.bits("VkFormatFeatureFlags", features);
        return Stream.of(rig.gpu, lavapipe)
                .allMatch(gpu -> (gpu.call("vkGetPhysicalDeviceFormatProperties", gpu.physicalDevice, format.value())
                                        .struct()
                                        .get("optimalTilingFeatures")
                                & wanted)
                        == wanted);
    }

    /** Whether lavapipe has images of a format, type, tiling and sample count. */
    boolean canMake(Tree info) {
        Client.Reply reply = lavapipe.attempt(
                "vkGetPhysicalDeviceImageFormatProperties",
                lavapipe.physicalDevice,
                info.get("format"),
                info.getOrDefault("imageType", "2D"),
                info.getOrDefault("tiling", "OPTIMAL"),
                "TRANSFER_SRC|TRANSFER_DST",
                0);
        return reply.result() == VK_SUCCESS
                && reply.struct().hasAny("sampleCounts", info.number("samples", 1))
                && reply.struct().get("maxMipLevels") >= info.number("mipLevels", 1)
                && reply.struct().get("maxArrayLayers") >= info.number("arrayLayers", 1);
    }

    <T> Results<T> play(Function<Gpu, T> scene) {
        Results<T> results = new Results<>(scene.apply(rig.gpu), scene.apply(lavapipe));
        rig.gpu.release();
        lavapipe.release();
        assertThat(rig.reports).isEmpty();
        return results;
    }

    @Override
    public void close() {
        rig.close();
        lavapipe.close();
    }
}
