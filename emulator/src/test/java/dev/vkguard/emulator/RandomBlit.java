package dev.vkguard.emulator;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random valid blit that scales, and may mirror either side. */
final class RandomBlit {
    private final Tree sourceShape;
    private final Tree targetShape;
    private final Tree region = new Tree();
    private final String filter;
    private final long seed;

    RandomBlit(Twins twins, Format source, Format target, String filter, long seed) {
        this.filter = filter;
        this.seed = seed;
        Random random = new Random(seed);
        boolean volume = random.nextInt(3) == 0
                && !source.isDepthOrStencil()
                && Stream.of(source, target)
                        .allMatch(format -> twins.canMake(Tree.of("format", format.value(), "imageType", "3D")));
        Tree shape = Tree.parse(volume ? "imageType=3D extent=11x9x5" : "extent=11x9x1 arrayLayers=2");
        sourceShape = shape.merge(Tree.of("format", source.value()));
        targetShape = shape.merge(Tree.of("format", target.value()));
        for (Axis axis : Axis.ALL) {
            int size = (int) shape.tree("extent").number(axis.extentName(), 1);
            // An odd source size keeps sampling points off the borders of texels, where rounding is the device's
            // choice.
            // A device may clamp a filter at the edge of the region or of the image, so for those the two are the same.
            place("srcOffsets", axis, size, filter.equals("LINEAR") ? size : random.nextInt(size) | 1, random);
            place("dstOffsets", axis, size, 1 + random.nextInt(size), random);
        }
    }

    private void place(String side, Axis axis, int size, int length, Random random) {
        int start = random.nextInt(size - length + 1);
        int low = size > 1 && random.nextInt(3) == 0 ? 1 : 0;
        region.with(side + "[" + low + "]." + axis.offsetName(), start)
                .with(side + "[" + (1 - low) + "]." + axis.offsetName(), start + length);
    }

    /** The destination's aspects after the blit. */
    List<byte[]> run(Gpu gpu) {
        Random random = new Random(seed);
        Canvas source = filled(new Canvas(gpu, sourceShape), random);
        Canvas target = filled(new Canvas(gpu, targetShape), random);
        List<Tree> regions = List.of(region.merge(Tree.of(
                "srcSubresource",
                source.layers(source.format.aspects(), 0),
                "dstSubresource",
                target.layers(target.format.aspects(), 0))));
        Canvas.submit(
                gpu,
                commands -> gpu.call(
                        "vkCmdBlitImage",
                        commands,
                        source.handle,
                        "GENERAL",
                        target.handle,
                        "GENERAL",
                        regions,
                        filter));
        return IntStream.of(target.aspects())
                .mapToObj(aspect -> target.read(aspect, 0))
                .toList();
    }

    private static Canvas filled(Canvas image, Random random) {
        for (int aspect : image.aspects()) {
            image.write(
                    aspect, 0, Contents.forBlits(image.format.ofAspect(aspect), image.byteCount(aspect, 0), random));
        }
        return image;
    }

    @Override
    public String toString() {
        return filter + " " + Format.of((int) sourceShape.number("format", 0)) + " to "
                + Format.of((int) targetShape.number("format", 0)) + " " + region;
    }
}
