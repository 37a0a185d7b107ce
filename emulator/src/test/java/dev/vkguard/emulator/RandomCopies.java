package dev.vkguard.emulator;

import com.google.common.primitives.Ints;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.lwjgl.system.MemoryUtil;

/** A random valid sequence of copies, fills and updates among some buffers and images. A seed gives the same one on any device. */
final class RandomCopies {
    private static final int BUFFER_BYTES = 96 * 1024;
    private static final int COMMANDS = 24;

    /** Some blocks of one level of an image. Along z they count layers, unless the image is 3D. */
    private record Box(Canvas image, int aspect, int level, List<Integer> first, List<Integer> count) {
        Tree subresource() {
            return image.layers(aspect, level)
                    .merge(
                            image.volume
                                    ? new Tree()
                                    : Tree.of("baseArrayLayer", first.get(2), "layerCount", count.get(2)));
        }

        long start(Axis axis) {
            return axis == Axis.Z && !image.volume
                    ? 0
                    : first.get(axis.index()) * image.format.block().along(axis);
        }

        /** The last block of a level may be partial. */
        long texels(Axis axis) {
            return Math.min(
                    count.get(axis.index()) * image.format.block().along(axis),
                    image.texels(aspect, level, axis) - start(axis));
        }

        boolean isWhole(Axis axis) {
            return texels(axis) % image.format.block().along(axis) == 0;
        }

        Tree offset() {
            return Canvas.offset(start(Axis.X), start(Axis.Y), start(Axis.Z));
        }
    }

    private final Gpu gpu;
    private final Random random;
    private final List<Canvas> images;
    private final Map<Integer, Gpu.Bound> uploads = new HashMap<>();
    private final Gpu.Bound readBack;
    private long commands;

    /** @param shapes the images' {@code VkImageCreateInfo}s, with formats of one size and the same aspects */
    RandomCopies(Gpu gpu, List<Tree> shapes, long seed) {
        this.gpu = gpu;
        random = new Random(seed);
        images = shapes.stream().map(shape -> new Canvas(gpu, shape)).toList();
        for (Canvas image : images) {
            for (int aspect : image.aspects()) {
                Format format = image.format.ofAspect(aspect);
                uploads.computeIfAbsent(aspect, unused -> buffer(Contents.forCopies(format, BUFFER_BYTES, random)));
                for (int level = 0; level < image.levels; level++) {
                    image.write(aspect, level, Contents.forCopies(format, image.byteCount(aspect, level), random));
                }
            }
        }
        readBack = buffer(new byte[BUFFER_BYTES]);
    }

    private Gpu.Bound buffer(byte[] contents) {
        Gpu.Bound buffer = gpu.buffer(contents.length);
        gpu.map(buffer).put(contents);
        gpu.call("vkUnmapMemory", gpu.device, buffer.memory());
        return buffer;
    }

    /** Runs the sequence, and returns all that it can have written. */
    Map<String, byte[]> run() {
        List<Runnable> kinds =
                List.of(this::writeBuffer, this::upload, this::download, this::copyImage, this::copyImage);
        Canvas.submit(gpu, recording -> {
            commands = recording;
            for (int i = 0; i < COMMANDS; i++) {
                pick(kinds).run();
                gpu.barrier(commands);
            }
        });
        Map<String, byte[]> contents = new LinkedHashMap<>();
        contents.put("the buffer", new byte[BUFFER_BYTES]);
        gpu.map(readBack).get(contents.get("the buffer"));
        for (Canvas image : images) {
            for (int aspect : image.aspects()) {
                for (int level = 0; level < image.levels; level++) {
                    contents.put(
                            "image " + images.indexOf(image) + " " + image.format + " aspect " + aspect + " mip "
                                    + level,
                            image.read(aspect, level));
                }
            }
        }
        return contents;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private int anyAspect() {
        return pick(Ints.asList(images.get(0).aspects()));
    }

    /** Records a copy in either spelling. */
    private void record(String command, String info, Tree resources, Tree region) {
        resources.with("pRegions", List.of(region));
        if (random.nextBoolean()) {
            gpu.call(command + "2", commands, gpu.struct(info, resources));
        } else {
            gpu.send(command, resources.with("commandBuffer", commands));
        }
    }

    private void writeBuffer() {
        int words = 1 + random.nextInt(64);
        int offset = Integer.BYTES * random.nextInt(BUFFER_BYTES / Integer.BYTES - 2 * words);
        switch (random.nextInt(3)) {
            case 0 ->
                gpu.call(
                        "vkCmdFillBuffer",
                        commands,
                        readBack.handle(),
                        offset,
                        words * Integer.BYTES,
                        random.nextInt());
            case 1 -> {
                long data = gpu.arena().allocate((long) words * Integer.BYTES);
                MemoryUtil.memIntBuffer(data, words).put(random.ints(words).toArray());
                gpu.call("vkCmdUpdateBuffer", commands, readBack.handle(), offset, words * Integer.BYTES, data);
            }
            default ->
                record(
                        "vkCmdCopyBuffer",
                        "VkCopyBufferInfo2",
                        Tree.of("srcBuffer", uploads.get(anyAspect()).handle(), "dstBuffer", readBack.handle()),
                        Tree.of(
                                "srcOffset",
                                random.nextInt(999),
                                "dstOffset",
                                offset + random.nextInt(4),
                                "size",
                                words));
        }
    }

    private void upload() {
        Box box = anyBox(pick(images));
        record(
                "vkCmdCopyBufferToImage",
                "VkCopyBufferToImageInfo2",
                Tree.of(
                        "srcBuffer",
                        uploads.get(box.aspect()).handle(),
                        "dstImage",
                        box.image().handle,
                        "dstImageLayout",
                        "GENERAL"),
                bufferRegion(box));
    }

    private void download() {
        Box box = anyBox(pick(images));
        record(
                "vkCmdCopyImageToBuffer",
                "VkCopyImageToBufferInfo2",
                Tree.of("srcImage", box.image().handle, "srcImageLayout", "GENERAL", "dstBuffer", readBack.handle()),
                bufferRegion(box));
    }

    private Tree bufferRegion(Box box) {
        Format format = box.image().format.ofAspect(box.aspect());
        return Tree.of(
                "bufferOffset",
                format.blockBytes() * Integer.BYTES * random.nextInt(64),
                "bufferRowLength",
                random.nextBoolean()
                        ? 0
                        : (box.count().get(0) + random.nextInt(3))
                                * format.block().width(),
                "bufferImageHeight",
                random.nextBoolean()
                        ? 0
                        : (box.count().get(1) + random.nextInt(3))
                                * format.block().height(),
                "imageSubresource",
                box.subresource(),
                "imageOffset",
                box.offset(),
                "imageExtent",
                Canvas.extent(box.texels(Axis.X), box.texels(Axis.Y), box.texels(Axis.Z)));
    }

    private void copyImage() {
        Canvas source = pick(images);
        Canvas target = pick(images.stream().filter(image -> image != source).toList());
        int aspect = anyAspect();
        int sourceLevel = random.nextInt(source.levels);
        int targetLevel = random.nextInt(target.levels);
        List<Integer> count = Axis.ALL.stream()
                .map(axis -> 1
                        + random.nextInt(Math.min(
                                room(source, aspect, sourceLevel, axis), room(target, aspect, targetLevel, axis))))
                .toList();
        Box from = place(source, aspect, sourceLevel, count);
        Box to = place(target, aspect, targetLevel, count);
        // A partial block is valid only where both sides end with one of the same size.
        if (Stream.of(Axis.X, Axis.Y)
                .allMatch(axis -> (from.isWhole(axis) && to.isWhole(axis))
                        || (source.format == target.format && from.texels(axis) == to.texels(axis)))) {
            // Lavapipe copies depth and stencil together whichever is named, so both are. ImageCopyTest copies one
            // alone.
            int aspects = source.format.isDepthOrStencil() ? source.format.aspects() : aspect;
            record(
                    "vkCmdCopyImage",
                    "VkCopyImageInfo2",
                    Tree.of(
                            "srcImage",
                            source.handle,
                            "srcImageLayout",
                            "GENERAL",
                            "dstImage",
                            target.handle,
                            "dstImageLayout",
                            "GENERAL"),
                    Tree.of(
                            "srcSubresource",
                            from.subresource().with("aspectMask", aspects),
                            "srcOffset",
                            from.offset(),
                            "dstSubresource",
                            to.subresource().with("aspectMask", aspects),
                            "dstOffset",
                            to.offset(),
                            "extent",
                            Canvas.extent(
                                    from.texels(Axis.X),
                                    from.texels(Axis.Y),
                                    source.volume || target.volume ? count.get(2) : 1)));
        }
    }

    private Box anyBox(Canvas image) {
        int aspect = anyAspect();
        int level = random.nextInt(image.levels);
        return place(
                image,
                aspect,
                level,
                Axis.ALL.stream()
                        .map(axis -> 1 + random.nextInt(room(image, aspect, level, axis)))
                        .toList());
    }

    private Box place(Canvas image, int aspect, int level, List<Integer> count) {
        return new Box(
                image,
                aspect,
                level,
                Axis.ALL.stream()
                        .map(axis -> random.nextInt(room(image, aspect, level, axis) - count.get(axis.index()) + 1))
                        .toList(),
                count);
    }

    private static int room(Canvas image, int aspect, int level, Axis axis) {
        return image.blocks(aspect, level, axis) * (axis == Axis.Z ? image.layers : 1);
    }
}
