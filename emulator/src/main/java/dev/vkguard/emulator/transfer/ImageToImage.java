package dev.vkguard.emulator.transfer;

import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.emulator.resource.Grid;
import dev.vkguard.emulator.resource.Surface;
import java.util.List;
import java.util.stream.IntStream;

/** One region of an image copy or a resolve. The extent counts the source's texels. */
public record ImageToImage(ImageCorner from, ImageCorner to, Extent extent) {
    /** The two sides of one aspect of the region, which have as many blocks as each other. */
    record Sides(int aspect, Format sourceFormat, Grid source, Grid target) {}

    public void copy() {
        aspects().forEach(sides -> Blocks.copy(sides.source(), sides.target()));
    }

    List<Sides> aspects() {
        if (from.layers().aspects() != to.layers().aspects()) {
            // A plane, depth or stencil is paired with another kind of aspect.
            return List.of(sides(from.layers().aspects(), to.layers().aspects()));
        }
        return IntStream.of(from.layers().eachAspect())
                .mapToObj(aspect -> sides(aspect, aspect))
                .toList();
    }

    private Sides sides(int sourceAspect, int targetAspect) {
        Surface source = from.surface(sourceAspect);
        Surface target = to.surface(targetAspect);
        Extent blocks = source.blocksOf(extent);
        return new Sides(
                sourceAspect,
                source.format(),
                source.window(from.offset(), blocks),
                target.window(to.offset(), blocks));
    }
}
