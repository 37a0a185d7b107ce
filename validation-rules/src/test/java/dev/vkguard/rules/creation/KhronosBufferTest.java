package dev.vkguard.rules.creation;

import static dev.vkguard.rules.testing.differential.Difference.onlyKhronos;
import static dev.vkguard.rules.testing.differential.Difference.onlyVkguard;

import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.differential.Difference;
import dev.vkguard.rules.testing.differential.Differential;
import dev.vkguard.rules.testing.differential.TestCall;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Compares the ids of buffer creation with the Khronos layer's. */
class KhronosBufferTest {
    @Test
    void agreesButForKnownDifferences() {
        Differential.on("minor=4 features=[sparseBinding]")
                .calls((gpu, commands) -> List.of(
                        TestCall.of("vkCreateBuffer", gpu.device, Tree.parse("size=1 usage=TRANSFER_DST")),
                        TestCall.of(
                                "vkCreateBuffer",
                                gpu.device,
                                Tree.parse("size=64 usage=VERTEX_BUFFER flags=SPARSE_BINDING"))))
                .expect(
                        Difference.khronosStopsEarly("09499|09500"),
                        onlyKhronos("00913 after 00914")
                                .because("An array of no elements needs no pointer. It is the count that is wrong."),
                        onlyKhronos("11279 after 09499")
                                .because("Without its extension, the descriptor heap bit is no usage at all."),
                        onlyVkguard("06409|00911")
                                .in("size=(-|\\d{10})")
                                .because("maxBufferSize and sparseAddressSpaceSize hold whichever features are on."))
                .run(1000);
    }
}
