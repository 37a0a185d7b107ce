package dev.vkguard.rules.copy.tensor;

import static dev.vkguard.rules.copy.scene.Spelling.Kind.TENSOR;
import static dev.vkguard.rules.copy.scene.Spelling.TENSOR_COPIES;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class TensorRulesTest {
    private final Scene tensors = Scene.ofEach(TENSOR, TENSOR_COPIES);

    @Test
    void usageAndFormat() {
        tensors.valid("srcTensor.usage=TRANSFER_SRC dstTensor.usage=TRANSFER_DST")
                .breaks("*Tensor.usage=SHADER", "09691/09693")
                .given("*Tensor.format=R8_UINT")
                .valid("")
                .breaks("lacks.R8_UINT=TRANSFER_SRC|TRANSFER_DST", "09690/09692");
    }

    @Test
    void shapes() {
        tensors.breaks("*Tensor.pDimensions=[8,4,1]", "09684").breaks("*Tensor.pDimensions=[4,8]", "09685");
    }

    @Test
    void region() {
        tensors.valid("region.pSrcOffset=[0,0] region.pDstOffset=[0,0] region.pExtent=[8,4]")
                .breaks("second.size=1", "09686")
                .breaks("region.pSrcOffset=[0,1]", "09687")
                .breaks("region.pDstOffset=[1,0]", "09688")
                .breaks("region.pExtent=[8,2]", "09689")
                .breaks("region.dimensionCount=3", "09954")
                .breaks("region.pExtent=[8,4] region.dimensionCount=0", "09955");
    }

    @Test
    void arraysAreNotReadBeyondTheTensorsRank() {
        tensors.breaks("region.pSrcOffset=[0,0] region.pExtent=[8,4] region.dimensionCount=0xffffffff", "09954");
    }
}
