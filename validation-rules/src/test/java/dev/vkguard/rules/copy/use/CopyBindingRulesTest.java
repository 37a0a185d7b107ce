package dev.vkguard.rules.copy.use;

import static dev.vkguard.rules.copy.scene.Spelling.ALL;
import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.HOST;
import static dev.vkguard.rules.copy.scene.Spelling.HOST_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.BUFFER;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.TENSOR;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class CopyBindingRulesTest {
    private static final String BUFFERS = "00119/00121 00176/00192 01800 03898";
    private static final String IMAGES = "07966 00220/00225 00256/00258 07665";

    @Test
    void buffers() {
        Scene.ofEach(BUFFER, ALL)
                .breaks("*Memory=NONE", BUFFERS)
                .breaks("*Memory=FREED", BUFFERS)
                .valid("*Memory=NONE *Buffer.flags=SPARSE_BINDING");
    }

    @Test
    void images() {
        Scene.ofEach(IMAGE, ALL)
                .breaks("*Memory=NONE", IMAGES)
                .breaks("*Memory=FREED", IMAGES)
                .valid("image.flags=SPARSE_BINDING buffer.flags=SPARSE_BINDING srcSparse=4096 dstSparse=4096");
    }

    @Test
    void tensors() {
        Scene.ofEach(TENSOR, ALL).breaks("*Memory=NONE", "09694/09695");
    }

    @Test
    void onlyTheNamedPlaneOfADisjointImageNeedsMemory() {
        Scene.ofEach(IMAGE, DEVICE_TEXELS, HOST_TEXELS, INDIRECT_TEXELS)
                .given("image.format=G8_B8R8_2PLANE_420_UNORM image.flags=DISJOINT boundPlane=PLANE_1")
                .valid("layers.aspectMask=PLANE_1")
                .breaks("layers.aspectMask=PLANE_0", "07966 07665");
    }

    @Test
    void hostNeedsSparseMemory() {
        Scene.ofEach(IMAGE, HOST)
                .given("image.flags=SPARSE_BINDING ~Sparse=4096")
                .valid("*Sparse=4096")
                .valid("*Sparse=1024")
                .breaks("*Memory=NONE", "09109");
    }
}
