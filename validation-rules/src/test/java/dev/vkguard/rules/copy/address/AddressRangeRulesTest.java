package dev.vkguard.rules.copy.address;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Address ranges under commands that are not copies. */
class AddressRangeRulesTest {
    private static final String FEATURES = "features=[bufferDeviceAddress] ";

    private static long buffer(Gpu gpu, long size) {
        return gpu.buffer(Tree.parse("usage=SHADER_DEVICE_ADDRESS|INDEX_BUFFER|VERTEX_BUFFER")
                        .with("size", size))
                .handle();
    }

    private static Runnable bind(Bench bench, boolean strided) {
        Gpu gpu = bench.gpu;
        long address = gpu.address(buffer(gpu, 256)) + bench.part("in").number("at", 0);
        Tree info = Tree.of("addressRange", Tree.of("address", address).merge(bench.rest("size=256", "in")));
        long commands = gpu.begin();
        return strided
                ? () -> gpu.attempt("vkCmdBindVertexBuffers3KHR", commands, 0, List.of(info.with("setStride", 1)))
                : () -> gpu.attempt("vkCmdBindIndexBuffer3KHR", commands, info);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            size-11411    ; address=0 ; size=0
            address-11365 ; in.at=4   ; size=252
            """)
    void indexAndVertexRanges(String id, String broken, String fix) {
        Bench.contrast("VkDeviceAddressRangeKHR-" + id, FEATURES + broken, fix, bench -> bind(bench, false));
        Bench.contrast("VkStridedDeviceAddressRangeKHR-" + id, FEATURES + broken, fix, bench -> bind(bench, true));
    }

    @Test
    void strideOfAVertexRange() {
        Bench.contrast("10957", FEATURES + "stride=260", "stride=256", bench -> bind(bench, true));
    }

    @Test
    void bufferCountsOnlyWhileItsAddressIsKnown() {
        try (Bench bench = new Bench(FEATURES)) {
            Gpu gpu = bench.gpu;
            long buffer = buffer(gpu, 256);
            long commands = gpu.begin();
            Tree tooLong = Tree.of("addressRange.address", gpu.address(buffer), "addressRange.size", 260);
            bench.expect("11365", "vkCmdBindIndexBuffer3KHR", commands, tooLong);
            gpu.call("vkDestroyBuffer", gpu.device, buffer);
            bench.expect("", "vkCmdBindIndexBuffer3KHR", commands, tooLong);
        }
    }
}
