package dev.vkguard.emulator;

import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static dev.vkguard.emulator.Rig.bytes;
import static dev.vkguard.emulator.Rig.counting;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.testing.Tree;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Blits against the spec's equations, evaluated one texel at a time. */
class BlitTest extends RigTest {
    private static final int WIDTH = 9;
    private static final int HEIGHT = 7;
    private static final String FLOATS = "format=R32_SFLOAT extent=9x7x1";

    /**
     * Each cubic filter of the spec is one of the family of Mitchell and Netravali. Its parameters give the weights
     * without the matrices that the emulator uses.
     */
    private static final Map<String, double[]> CUBICS = Map.of(
            "CATMULL_ROM",
            new double[] {0, 0.5},
            "ZERO_TANGENT_CARDINAL",
            new double[] {0, 1},
            "B_SPLINE",
            new double[] {1, 0},
            "MITCHELL_NETRAVALI",
            new double[] {1 / 3.0, 1 / 3.0});

    private static double weight(String filter, double distance) {
        double d = Math.abs(distance);
        if (!CUBICS.containsKey(filter)) {
            return filter.equals("LINEAR") ? Math.max(0, 1 - d) : d < 0.5 ? 1 : 0;
        }
        double b = CUBICS.get(filter)[0];
        double c = CUBICS.get(filter)[1];
        if (d < 1) {
            return ((12 - 9 * b - 6 * c) * d * d * d + (-18 + 12 * b + 6 * c) * d * d + 6 - 2 * b) / 6;
        }
        return d >= 2
                ? 0
                : ((-b - 6 * c) * d * d * d + (6 * b + 30 * c) * d * d + (-12 * b - 48 * c) * d + 8 * b + 24 * c) / 6;
    }

    private static double sample(float[] texels, String filter, double u, double v) {
        double sum = 0;
        for (int j = -2; j < HEIGHT + 2; j++) {
            for (int i = -2; i < WIDTH + 2; i++) {
                sum += weight(filter, u - i - 0.5)
                        * weight(filter, v - j - 0.5)
                        * texels[
                                Ints.constrainToRange(j, 0, HEIGHT - 1) * WIDTH
                                        + Ints.constrainToRange(i, 0, WIDTH - 1)];
            }
        }
        return sum;
    }

    /** The spec's RotateNormUV. */
    private static double[] rotate(String transform, double x, double y) {
        return switch (transform) {
            case "ROTATE_90" -> new double[] {y, 1 - x};
            case "ROTATE_180" -> new double[] {1 - x, 1 - y};
            case "ROTATE_270" -> new double[] {1 - y, x};
            default -> new double[] {x, y};
        };
    }

    /** Two ends within a size, an odd distance apart so that no sampling point lies on a border, in either order. */
    private static int[] ends(int size, Random random) {
        int length = random.nextInt(size) | 1;
        int start = random.nextInt(size - length + 1);
        return random.nextBoolean() ? new int[] {start, start + length} : new int[] {start + length, start};
    }

    static Stream<Arguments> filtersAndRotations() {
        return Stream.concat(
                        Stream.of("NEAREST", "LINEAR"), CUBICS.keySet().stream().sorted())
                .flatMap(filter -> Stream.of("IDENTITY", "ROTATE_90", "ROTATE_180", "ROTATE_270")
                        .map(transform -> Arguments.of(filter, transform)));
    }

    @ParameterizedTest
    @MethodSource("filtersAndRotations")
    void scalesMirrorsRotatesAndClamps(String filter, String transform) {
        Random random = new Random((filter + transform).hashCode());
        float[] texels = Floats.toArray(random.doubles(WIDTH * HEIGHT).boxed().toList());
        ByteBuffer contents = ByteBuffer.allocate(texels.length * Float.BYTES).order(ByteOrder.nativeOrder());
        contents.asFloatBuffer().put(texels);
        Canvas source = new Canvas(gpu, FLOATS).write(contents.array());
        for (int round = 0; round < 8; round++) {
            int[][] from = {ends(WIDTH, random), ends(HEIGHT, random)};
            int[][] to = {ends(WIDTH, random), ends(HEIGHT, random)};
            Canvas target = new Canvas(gpu, FLOATS);
            Tree region = Tree.of(
                    "pNext.sType",
                    "VkCopyCommandTransformInfoQCOM",
                    "pNext.transform",
                    transform,
                    "srcOffsets",
                    corners(from),
                    "dstOffsets",
                    corners(to));
            blit(
                    source,
                    target,
                    region,
                    CUBICS.containsKey(filter)
                            ? Tree.of(
                                    "filter",
                                    "CUBIC",
                                    "pNext.sType",
                                    "VkBlitImageCubicWeightsInfoQCOM",
                                    "pNext.cubicWeights",
                                    filter)
                            : Tree.of("filter", filter));

            FloatBuffer actual = ByteBuffer.wrap(target.read())
                    .order(ByteOrder.nativeOrder())
                    .asFloatBuffer();
            for (int texel = 0; texel < texels.length; texel++) {
                int row = texel / WIDTH;
                double x = (texel % WIDTH + 0.5 - to[0][0]) / (to[0][1] - to[0][0]);
                double y = (row + 0.5 - to[1][0]) / (to[1][1] - to[1][0]);
                double[] turned = rotate(transform, x, y);
                double expected = x < 0 || x > 1 || y < 0 || y > 1
                        ? 0
                        : sample(
                                texels,
                                filter,
                                from[0][0] + turned[0] * (from[0][1] - from[0][0]),
                                from[1][0] + turned[1] * (from[1][1] - from[1][0]));
                assertThat((double) actual.get(texel))
                        .as("texel %d of %s", texel, region)
                        .isCloseTo(expected, Assertions.within(1e-6));
            }
        }
    }

    private static List<Tree> corners(int[][] ends) {
        return List.of(Canvas.offset(ends[0][0], ends[1][0], 0), Canvas.offset(ends[0][1], ends[1][1], 1));
    }

    private void blit(Canvas source, Canvas target, Tree region, Tree info) {
        region.with("srcSubresource", source.layers(Aspects.COLOR, 0))
                .with("dstSubresource", target.layers(Aspects.COLOR, 0));
        assertThat(rig.attempt(
                        "vkCmdBlitImage2",
                        info.with("srcImage", source.handle)
                                .with("dstImage", target.handle)
                                .with("pRegions", List.of(region))))
                .isEqualTo(VK_SUCCESS);
    }

    private byte[] toOneTexel(String from, byte[] contents, String to, String filter) {
        int width = contents.length / Format.named("VK_FORMAT_" + from).blockBytes();
        Canvas target = new Canvas(gpu, "extent=1x1x1 format=" + to);
        blit(
                new Canvas(gpu, "extent=" + width + "x1x1 format=" + from).write(contents),
                target,
                Tree.parse("srcOffsets[1]=(" + width + ",1,1) dstOffsets[1]=(1,1,1)"),
                Tree.of("filter", filter));
        return target.read();
    }

    @Test
    void srgbIsFilteredInLinearSpaceButItsAlphaAsItIs() {
        assertThat(toOneTexel("R8G8B8A8_SRGB", bytes(0, 0, 255, 0, 255, 0, 255, 254), "A8B8G8R8_SRGB_PACK32", "LINEAR"))
                .isEqualTo(bytes(188, 0, 255, 127));
    }

    @Test
    void integersAreClampedAndMissingComponentsFilledIn() {
        assertThat(toOneTexel("R16G16_SINT", bytes(0, 1, 0, 0x80), "R8G8B8A8_SINT", "NEAREST"))
                .isEqualTo(bytes(127, -128, 0, 1));
        assertThat(toOneTexel("R64_UINT", bytes(0, 0, 0, 0, 0, 0, 0, 0x80), "R16_UINT", "NEAREST"))
                .isEqualTo(bytes(255, 255));
    }

    @Test
    void scaledFormatsHoldPlainNumbers() {
        assertThat(toOneTexel("R8G8_SSCALED", bytes(-3, 100), "R8G8_USCALED", "NEAREST"))
                .isEqualTo(bytes(0, 100));
        assertThat(toOneTexel("R8_USCALED", bytes(1, 2), "R16_SFLOAT", "LINEAR"))
                .isEqualTo(bytes(0x00, 0x3E));
    }

    @Test
    void slicesAreBlittedToLayers() {
        Canvas volume = new Canvas(gpu, "format=R8_UNORM imageType=3D extent=1x1x4").write(counting(4));
        Canvas array = new Canvas(gpu, "format=R8_UNORM extent=1x1x1 arrayLayers=3");
        blit(
                volume,
                array,
                Tree.parse("srcOffsets[0]=(0,0,4) srcOffsets[1]=(1,1,1) dstOffsets[1]=(1,1,1)"),
                Tree.parse("filter=LINEAR"));
        assertThat(array.read()).isEqualTo(bytes(4, 3, 2));
    }

    @Test
    void aCompressedSourceIsReportedAndWritesNothing() {
        Canvas target = new Canvas(gpu, "extent=1x1x1").write(counting(4));
        blit(
                new Canvas(gpu, "format=BC7_UNORM extent=4x4x1"),
                target,
                Tree.parse("srcOffsets[1]=(4,4,1) dstOffsets[1]=(1,1,1)"),
                new Tree());
        assertThat(rig.findings()).containsExactly("cannot-execute");
        assertThat(rig.reports.get(0).message()).contains("VK_FORMAT_BC7_UNORM_BLOCK");
        assertThat(target.read()).isEqualTo(counting(4));
    }
}
