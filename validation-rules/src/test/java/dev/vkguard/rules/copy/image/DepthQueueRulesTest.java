package dev.vkguard.rules.copy.image;

import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.DOWNLOADS;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;
import static dev.vkguard.rules.copy.scene.Spelling.UPLOADS;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class DepthQueueRulesTest {
    private static final String DEPTH =
            "*Image.format=D16_UNORM_S8_UINT *Layers.aspectMask=DEPTH ~Image.format=R16_UNORM features.maintenance8";
    private static final String STENCIL = "*Layers.aspectMask=STENCIL ~Image.format=R8_UINT";

    private final Scene copies =
            Scene.ofEach(IMAGE, IMAGE_COPIES, UPLOADS, DOWNLOADS).given(DEPTH);

    @Test
    void needsGraphics() {
        Scene.ofEach(IMAGE, IMAGE_COPIES, DEVICE_TEXELS, INDIRECT_TEXELS)
                .given(DEPTH)
                .valid("")
                .breaks("queue=COMPUTE", "13106 07674 10216/07739 10218/10217")
                .breaks("queue=COMPUTE features.maintenance10", "13106 07674");
    }

    @Test
    void depthToDepthNeedsNoGraphics() {
        Scene.of(IMAGE_COPIES)
                .given("image.format=D16_UNORM layers.aspectMask=DEPTH")
                .valid("queue=TRANSFER")
                .valid("image.samples=4")
                .breaks("queue=COMPUTE image.samples=4", "12449");
    }

    @Test
    void computeQueue() {
        Scene compute = copies.given("features.maintenance10 queue=COMPUTE");
        compute.valid("lacks.D16_UNORM_S8_UINT=DEPTH_COPY_ON_TRANSFER_QUEUE|STENCIL_COPY_ON_COMPUTE_QUEUE")
                .breaks("lacks.D16_UNORM_S8_UINT=DEPTH_COPY_ON_COMPUTE_QUEUE", "11790/11778 11786/11782");
        compute.given(STENCIL)
                .valid("")
                .breaks("lacks.D16_UNORM_S8_UINT=STENCIL_COPY_ON_COMPUTE_QUEUE", "11792/11780 11788/11784");
    }

    @Test
    void transferQueue() {
        Scene transfer = copies.given("features.maintenance10 queue=TRANSFER");
        transfer.valid("lacks.D16_UNORM_S8_UINT=DEPTH_COPY_ON_COMPUTE_QUEUE|STENCIL_COPY_ON_TRANSFER_QUEUE")
                .breaks("lacks.D16_UNORM_S8_UINT=DEPTH_COPY_ON_TRANSFER_QUEUE", "11791/11779 11787/11783");
        transfer.given(STENCIL)
                .valid("")
                .breaks("lacks.D16_UNORM_S8_UINT=STENCIL_COPY_ON_TRANSFER_QUEUE", "11793/11781 11789/11785");
    }
}
