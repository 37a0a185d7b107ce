package dev.vkguard.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.emulator.texel.IntegerCodec;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Seeded random valid commands give the same bytes on the emulator and on lavapipe, for every format that both have. */
class LavapipeTest {
    private static final String TRANSFER = "TRANSFER_SRC|TRANSFER_DST";

    private static Twins twins;

    /** A format and a seed for each round. */
    private interface Round {
        void run(Format format, long seed);
    }

    @BeforeAll
    static void open() {
        twins = new Twins();
    }

    @AfterAll
    static void close() {
        if (twins != null) {
            twins.close();
        }
    }

    private static Stream<DynamicTest> forEach(List<Format> formats, Round round) {
        assertThat(formats).hasSizeGreaterThan(50);
        return formats.stream()
                .map(format -> DynamicTest.dynamicTest(format.toString(), () -> {
                    for (long seed = 0; seed < Twins.SEEDS; seed++) {
                        round.run(format, new SplittableRandom(seed << Integer.SIZE | format.value()).nextLong());
                    }
                }));
    }

    private static Format anyOf(List<Format> formats, Predicate<Format> test, long seed) {
        List<Format> choices = formats.stream().filter(test).toList();
        return choices.get(new SplittableRandom(seed).nextInt(choices.size()));
    }

    @TestFactory
    Stream<DynamicTest> copiesAreExact() {
        List<Format> formats = twins.formatsWith(TRANSFER);
        return forEach(formats, (format, seed) -> {
            Format compatible = anyOf(
                    formats,
                    other -> isPlainColor(format)
                            ? isPlainColor(other) && other.blockBytes() == format.blockBytes()
                            : other == format,
                    seed);
            List<Tree> shapes =
                    shapes(format, compatible).filter(twins::canMake).toList();
            Twins.Results<Map<String, byte[]>> results = twins.play(gpu -> new RandomCopies(gpu, shapes, seed).run());
            results.lavapipe()
                    .forEach((what, expected) -> assertThat(
                                    Arrays.mismatch(results.emulator().get(what), expected))
                            .as("the first difference in %s of %s", what, format)
                            .isEqualTo(-1));
        });
    }

    private static boolean isPlainColor(Format format) {
        return !format.isDepthOrStencil() && !format.needsYcbcrConversion();
    }

    /** Subsampled formats need even sizes, and have one mip level. */
    private static Stream<Tree> shapes(Format format, Format compatible) {
        boolean ycbcr = format.needsYcbcrConversion();
        Stream<String> shapes = ycbcr
                ? Stream.of("extent=22x14x1", "tiling=LINEAR extent=10x6x1")
                : Stream.of(
                        "extent=22x13x1 mipLevels=3 arrayLayers=3",
                        "imageType=3D extent=14x13x4 mipLevels=2",
                        "tiling=LINEAR extent=9x6x1");
        return Stream.concat(
                shapes.map(shape -> Tree.parse(shape).with("format", format.value())),
                Stream.of(Tree.parse(ycbcr ? "extent=12x8x1" : "extent=12x8x1 mipLevels=2 arrayLayers=2")
                        .with("format", compatible.value())));
    }

    @TestFactory
    Stream<DynamicTest> nearestBlitsWithoutConversionAreExact() {
        return forEach(twins.formatsWith(TRANSFER + "|BLIT_SRC|BLIT_DST"), (format, seed) -> {
            RandomBlit blit = new RandomBlit(twins, format, format, "NEAREST", seed);
            Twins.Results<List<byte[]>> results = twins.play(blit::run);
            for (int aspect = 0; aspect < results.emulator().size(); aspect++) {
                byte[] ours = results.emulator().get(aspect);
                byte[] theirs = results.lavapipe().get(aspect);
                if (format.isDepthOrStencil() && format.components().get(aspect).bits() == 24) {
                    // Lavapipe takes 24-bit depth through single precision, and gets some values back one lower or
                    // higher.
                    Precision.assertClose(blit.toString(), format.ofAspect(Aspects.DEPTH), 0, ours, theirs);
                } else {
                    assertThat(Arrays.mismatch(ours, theirs))
                            .as("the first difference after %s", blit)
                            .isEqualTo(-1);
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> blitsFromEachFormatAreWithinPrecision() {
        List<Format> targets = colorFormatsWith("BLIT_DST");
        return forEach(
                colorFormatsWith("BLIT_SRC"),
                (format, seed) -> convert(format, anyOf(targets, other -> convertible(format, other), seed), seed));
    }

    @TestFactory
    Stream<DynamicTest> blitsToEachFormatAreWithinPrecision() {
        List<Format> sources = colorFormatsWith("BLIT_SRC");
        return forEach(
                colorFormatsWith("BLIT_DST"),
                (format, seed) -> convert(anyOf(sources, other -> convertible(format, other), seed), format, seed + 1));
    }

    /** The emulator does not decode compressed or chroma-subsampled formats. */
    private static List<Format> colorFormatsWith(String feature) {
        return twins.formatsWith(TRANSFER + "|" + feature).stream()
                .filter(format -> !format.isDepthOrStencil() && format.block().isOne())
                .toList();
    }

    private static boolean convertible(Format a, Format b) {
        return a.isSignedInteger() == b.isSignedInteger() && a.isUnsignedInteger() == b.isUnsignedInteger();
    }

    private static void convert(Format source, Format target, long seed) {
        boolean linear = twins.has(source, "SAMPLED_IMAGE_FILTER_LINEAR") && new SplittableRandom(~seed).nextInt(3) > 0;
        RandomBlit blit = new RandomBlit(twins, source, target, linear ? "LINEAR" : "NEAREST", seed);
        Twins.Results<List<byte[]>> results = twins.play(blit::run);
        Precision.assertClose(
                blit.toString(),
                target,
                Precision.ofSampling(source, linear),
                results.emulator().get(0),
                results.lavapipe().get(0));
    }

    @TestFactory
    Stream<DynamicTest> clearsAndResolvesAreWithinPrecision() {
        return forEach(
                twins.formatsWith(TRANSFER).stream()
                        .filter(format -> format.block().isOne() && !format.needsYcbcrConversion())
                        .filter(LavapipeTest::fitsClearValue)
                        .toList(),
                (format, seed) -> {
                    boolean resolve = twins.has(format, "COLOR_ATTACHMENT")
                            && twins.canMake(Tree.of("format", format.value(), "samples", 4));
                    Twins.Results<Map<Integer, byte[]>> results =
                            twins.play(gpu -> clearAndResolve(gpu, format, resolve, new Random(seed)));
                    results.lavapipe()
                            .forEach((aspect, expected) -> Precision.assertClose(
                                    format.toString(),
                                    format.ofAspect(aspect),
                                    0,
                                    results.emulator().get(aspect),
                                    expected));
                });
    }

    /** A clear value has room for only two 64-bit components. */
    private static boolean fitsClearValue(Format format) {
        return format.components().size() <= 2 || format.components().get(0).bits() < Long.SIZE;
    }

    private static Map<Integer, byte[]> clearAndResolve(Gpu gpu, Format format, boolean resolve, Random random) {
        Tree shape = Tree.parse("extent=5x4x1 arrayLayers=3").with("format", format.value());
        Canvas target = new Canvas(gpu, shape);
        clear(gpu, target, target.everything(), random);
        clear(
                gpu,
                target,
                target.everything()
                        .apply("baseArrayLayer=1 layerCount=1")
                        .with("aspectMask", Integer.highestOneBit(format.aspects())),
                random);
        if (resolve) {
            Canvas samples = new Canvas(gpu, shape.with("samples", 4));
            clear(gpu, samples, samples.everything(), random);
            Tree region = Tree.parse("srcOffset=(1,0,0) dstOffset=(2,1,0) extent=3x2x1")
                    .with("srcSubresource", samples.layers(Aspects.COLOR, 0))
                    .with("dstSubresource", target.layers(Aspects.COLOR, 0));
            Canvas.submit(
                    gpu,
                    commands -> gpu.call(
                            "vkCmdResolveImage",
                            commands,
                            samples.handle,
                            "GENERAL",
                            target.handle,
                            "GENERAL",
                            List.of(region)));
        }
        return Maps.toMap(Ints.asList(target.aspects()), aspect -> target.read(aspect, 0));
    }

    private static void clear(Gpu gpu, Canvas image, Tree range, Random random) {
        Format format = image.format;
        Tree value;
        if (format.isDepthOrStencil()) {
            value = Tree.of("depth", random.nextFloat(), "stencil", random.nextInt(256));
        } else if (IntegerCodec.handles(format)) {
            // A value that the format cannot hold would be undefined. The last component can be as narrow as 2 bits.
            int bound = 1
                    << (Math.min(
                                    format.components()
                                            .get(format.components().size() - 1)
                                            .bits(),
                                    31)
                            - 1);
            value = Tree.of(
                    "int32",
                    List.of(
                            random.nextInt(bound),
                            random.nextInt(bound),
                            format.isSignedInteger() ? -random.nextInt(bound) : 0,
                            1));
        } else {
            value = Tree.of("float32", random.doubles(4, -0.5, 1.5).boxed().toList());
        }
        Canvas.submit(
                gpu,
                commands -> gpu.call(
                        format.isDepthOrStencil() ? "vkCmdClearDepthStencilImage" : "vkCmdClearColorImage",
                        commands,
                        image.handle,
                        "GENERAL",
                        value,
                        List.of(range)));
    }
}
