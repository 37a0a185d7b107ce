package dev.vkguard.rules.copy;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import dev.vkguard.core.report.Report;
import dev.vkguard.rules.copy.scene.Scene;
import dev.vkguard.rules.copy.scene.Spelling;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded mixes of values at the ends of their types never make a rule throw. */
class OddValuesTest {
    private static final int CALLS = 25;
    private static final int MAX_CHANGES = 6;

    private static final String U32 = " 0 1 3 16 0x7fffffff 0x80000000 0xfffffffe 0xffffffff";
    private static final String I32 = " -2147483648 -1 1 8 16 2147483647";
    private static final String U64 = " 0 1 1023 0xffffffff 0x7fffffffffffffff -9223372036854775808 -4 -1";

    /** Each is a name of the scene, followed by its values. */
    private static final ImmutableList<String> CHANGES = ImmutableList.of(
            "extent.width" + U32,
            "extent.height" + U32,
            "extent.depth" + U32,
            "rowLength" + U32,
            "imageHeight" + U32,
            "*Layers.mipLevel" + U32,
            "*Layers.baseArrayLayer" + U32,
            "layers.layerCount" + U32,
            "*Layers.layerCount" + U32,
            "*Offset.x" + I32,
            "*Offset.y" + I32,
            "*Offset.z" + I32,
            "*At" + U64,
            "*Size" + U64,
            "size" + U64,
            "arraySize" + U64,
            "second.*At" + U64,
            "*Layers.aspectMask 0 -1 DEPTH STENCIL DEPTH|STENCIL PLANE_0 PLANE_2 COLOR|PLANE_1 MEMORY_PLANE_3",
            "image.format BC1_RGB_UNORM ASTC_5x4x4_UNORM_BLOCK D32_SFLOAT_S8_UINT G8_B8R8_2PLANE_420_UNORM",
            "*Image.format R32G32_UINT D32_SFLOAT G8B8G8R8_422_UNORM",
            "*Image.imageType 1D 3D",
            "*Image.arrayLayers 0 4",
            "*Image.mipLevels 0 5",
            "*Image.extent 0x0x0 1x1x9",
            "image.tiling LINEAR",
            "*Base 0 512",
            "*Buffer.size 0 -1",
            "*Layout -1 0",
            "*Flags -1",
            "*Memory NONE",
            "transform 0 -1 ROTATE_90 ROTATE_180",
            "filter -1 LINEAR CUBIC",
            "stage 0 0x80000000",
            "granularity 0x0x0 0x4x1 8x8x8",
            "features.maintenance5 1",
            "features.maintenance8 1");

    private final Random random = new Random(11);

    @Test
    void nothingThrows() {
        for (Spelling spelling : Spelling.ALL) {
            for (int call = 0; call < CALLS; call++) {
                String changes = Stream.generate(this::change)
                        .limit(1 + random.nextInt(MAX_CHANGES))
                        .collect(joining(" "));
                assertThat(Scene.of(List.of(spelling)).findings(changes))
                        .as("%s with %s", spelling, changes)
                        .filteredOn(report -> !report.vuid().startsWith("VUID-"))
                        .extracting(Report::message)
                        .isEmpty();
            }
        }
    }

    private String change() {
        List<String> words = Splitter.on(' ').splitToList(CHANGES.get(random.nextInt(CHANGES.size())));
        return words.get(0).replace("*", random.nextBoolean() ? "src" : "dst") + "="
                + words.get(1 + random.nextInt(words.size() - 1));
    }
}
