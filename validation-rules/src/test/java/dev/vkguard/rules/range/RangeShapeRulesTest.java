package dev.vkguard.rules.range;

import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeShapeRulesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            01720 ; '' ; levelCount=0             ; levelCount=-1
            01721 ; 06725 ; layerCount=0             ; layerCount=-1
            01670 ; 09594 ; aspectMask=COLOR|PLANE_0 ; aspectMask=COLOR
            02278 ; 09594 ; aspectMask=MEMORY_PLANE_0 ; aspectMask=COLOR
            """)
    void rangeOfAHostTransitionOrOfADescriptor(String id, String ofTheView, String broken, String fix) {
        Bench.contrast(id, broken, fix, bench -> {
            Tree transition = rangeOfAnImage(bench).with("newLayout", "GENERAL");
            return () -> bench.gpu.attempt("vkTransitionImageLayout", bench.gpu.device, List.of(transition));
        });
        Bench.contrast(id + " " + ofTheView, broken, fix, bench -> {
            Tree view = rangeOfAnImage(bench).apply("viewType=2D format=R8G8B8A8_UNORM");
            return () -> bench.gpu.attempt(
                    "vkWriteResourceDescriptorsEXT",
                    bench.gpu.device,
                    List.of(Tree.of("type", "SAMPLED_IMAGE", "data.pImage.pView", view)),
                    List.of(Tree.of("size", 64, "address", bench.gpu.arena().allocate(64))));
        });
    }

    private static Tree rangeOfAnImage(Bench bench) {
        return Tree.of(
                "image",
                bench.gpu.image(Tree.parse("usage=SAMPLED")).handle(),
                "subresourceRange",
                bench.rest("aspectMask=COLOR levelCount=1 layerCount=1"));
    }
}
