package dev.vkguard.rules.copy;

import static dev.vkguard.rules.copy.scene.Spelling.ALL;
import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.HOST;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT;
import static dev.vkguard.rules.copy.scene.Spelling.RANGES;
import static dev.vkguard.rules.copy.scene.Spelling.TENSOR_COPIES;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

/** A valid transfer allocates nothing in the steady state. */
class AllocationTest {
    @Test
    void everySpelling() {
        Scene.of(ALL).allocatesNothing("image.mipLevels=2 layers.mipLevel=1");
    }

    @Test
    void checksThatAreLeftForSubmit() {
        Scene.of(DEVICE_TEXELS).allocatesNothing("image.format=D32_SFLOAT layers.aspectMask=DEPTH");
        Scene.of(RANGES).allocatesNothing("srcFlags=FULLY_BOUND dstFlags=FULLY_BOUND");
        Scene.of(INDIRECT).allocatesNothing("second.dstAt=64 second.dstOffset=(8,8,0)");
    }

    @Test
    void aliases() {
        Scene.of(RANGES)
                .allocatesNothing(
                        "srcBase=0 dstBase=0 dstAt=64 image.tiling=LINEAR srcOffset=(0,8,0) dstOffset=(0,8,0)");
        Scene.of(IMAGE_COPIES).allocatesNothing("srcBase=0 dstBase=0 image.flags=ALIAS dstOffset=(8,8,0)");
    }

    @Test
    void wholeResources() {
        Scene.of(HOST).allocatesNothing("call.flags=MEMCPY extent=16x16x1");
        Scene.of(TENSOR_COPIES)
                .allocatesNothing("tensor.pDimensions=[256,4] region.pSrcOffset=[0,0] region.pExtent=[256,4]");
    }
}
