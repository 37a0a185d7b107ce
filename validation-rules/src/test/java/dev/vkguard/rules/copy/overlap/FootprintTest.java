package dev.vkguard.rules.copy.overlap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.format.Format;
import dev.vkguard.core.math.Footprint;
import java.util.BitSet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class FootprintTest {
    @Provide
    Arbitrary<Format> formats() {
        return Arbitraries.of(Format.all()).map(format -> format.ofAspect(Integer.highestOneBit(format.aspects())));
    }

    @Property(seed = "1", tries = 2000)
    void holdsExactlyTheBytesOfItsTexels(
            @ForAll("formats") Format format,
            @ForAll @IntRange(min = 1, max = 14) int width,
            @ForAll @IntRange(min = 1, max = 14) int height,
            @ForAll @IntRange(min = 1, max = 7) int depth,
            @ForAll @IntRange(min = 1, max = 3) int layers,
            @ForAll @IntRange(max = 20) int rowLength,
            @ForAll @IntRange(max = 20) int imageHeight) {
        BitSet expected = new TexelModel(format, width, height, depth, layers, rowLength, imageHeight).bytes(0);
        Footprint footprint = new Footprint();
        format.address(width, height, depth, layers, rowLength, imageHeight, footprint);

        BitSet actual = new BitSet();
        for (long at = footprint.nextAccessed(0); at < footprint.span(); at = footprint.nextAccessed(at + 1)) {
            actual.set((int) at);
        }
        assertThat(actual).isEqualTo(expected);
        assertThat(footprint.span()).isEqualTo(expected.length());
    }
}
