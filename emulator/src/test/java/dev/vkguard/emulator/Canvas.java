package dev.vkguard.emulator;

import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Shorthand;
import dev.vkguard.core.testing.Tree;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** An image in the general layout on any device, whose contents a test can write and read. */
final class Canvas {
    final long handle;
    final Format format;
    final boolean volume;
    final int layers;
    final int levels;
    private final Gpu gpu;
    private final Gpu.Bound bound;
    private final Tree size;

    /** @param changes to a 16x16 RGBA8 {@code VkImageCreateInfo} */
    Canvas(Gpu gpu, Tree changes) {
        Tree info =
                Tree.parse("imageType=2D format=R8G8B8A8_UNORM extent=16x16x1").merge(changes);
        this.gpu = gpu;
        bound = gpu.image(info);
        handle = bound.handle();
        format = Format.of((int) Shorthand.bits("VkFormat", info.get("format")));
        volume = info.get("imageType").equals("3D");
        layers = (int) info.number("arrayLayers", 1);
        levels = (int) info.number("mipLevels", 1);
        size = info.tree("extent");
        submit(
                gpu,
                commands -> gpu.barrier(
                        commands,
                        Gpu.transition(
                                handle,
                                format.isMultiPlanar() ? Aspects.COLOR : format.aspects(),
                                "UNDEFINED",
                                "GENERAL")));
    }

    Canvas(Gpu gpu, String changes) {
        this(gpu, Tree.parse(changes));
    }

    static void submit(Gpu gpu, LongConsumer recording) {
        long commands = gpu.begin();
        recording.accept(commands);
        gpu.barrier(commands);
        assertThat(gpu.submit(commands)).isEqualTo(VK_SUCCESS);
    }

    static Tree extent(long width, long height, long depth) {
        return Tree.of("width", width, "height", height, "depth", depth);
    }

    static Tree offset(long x, long y, long z) {
        return Tree.of("x", x, "y", y, "z", z);
    }

    /** The image's own memory. */
    ByteBuffer map() {
        return gpu.map(bound);
    }

    int[] aspects() {
        return IntStream.range(0, Byte.SIZE)
                .map(bit -> format.aspects() & 1 << bit)
                .filter(bit -> bit != 0)
                .toArray();
    }

    int texels(int aspect, int level, Axis axis) {
        return (int) format.mipSize(size.number(axis.extentName(), 1), level, aspect, axis);
    }

    int blocks(int aspect, int level, Axis axis) {
        return (int) Unsigned.ceilDivide(
                texels(aspect, level, axis), format.ofAspect(aspect).block().along(axis));
    }

    /** The size of all layers of a level without padding. */
    int byteCount(int aspect, int level) {
        return Axis.ALL.stream()
                .mapToInt(axis -> blocks(aspect, level, axis))
                .reduce(layers * format.ofAspect(aspect).blockBytes(), (a, b) -> a * b);
    }

    /** A {@code VkImageSubresourceLayers} of all layers of a level. */
    Tree layers(int aspect, int level) {
        return Tree.of("aspectMask", aspect, "mipLevel", level, "layerCount", layers);
    }

    /** A {@code VkImageSubresourceRange} of the whole image. */
    Tree everything() {
        return Tree.parse("levelCount=-1 layerCount=-1").with("aspectMask", format.aspects());
    }

    private List<Tree> whole(int aspect, int level) {
        return List.of(Tree.of(
                "imageSubresource",
                layers(aspect, level),
                "imageExtent",
                extent(texels(aspect, level, Axis.X), texels(aspect, level, Axis.Y), texels(aspect, level, Axis.Z))));
    }

    @CanIgnoreReturnValue
    Canvas write(int aspect, int level, byte[] contents) {
        assertThat(contents).hasSize(byteCount(aspect, level));
        Gpu.Bound staging = gpu.buffer(contents.length);
        gpu.map(staging).put(contents);
        submit(
                gpu,
                commands -> gpu.call(
                        "vkCmdCopyBufferToImage", commands, staging.handle(), handle, "GENERAL", whole(aspect, level)));
        return this;
    }

    @CanIgnoreReturnValue
    Canvas write(byte[] contents) {
        return write(format.aspects(), 0, contents);
    }

    byte[] read(int aspect, int level) {
        byte[] contents = new byte[byteCount(aspect, level)];
        Gpu.Bound staging = gpu.buffer(contents.length);
        submit(
                gpu,
                commands -> gpu.call(
                        "vkCmdCopyImageToBuffer", commands, handle, "GENERAL", staging.handle(), whole(aspect, level)));
        gpu.map(staging).get(contents);
        return contents;
    }

    byte[] read() {
        return read(format.aspects(), 0);
    }
}
