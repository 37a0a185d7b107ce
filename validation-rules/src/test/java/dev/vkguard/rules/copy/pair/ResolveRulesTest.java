package dev.vkguard.rules.copy.pair;

import static dev.vkguard.rules.copy.scene.Spelling.RESOLVES;

import dev.vkguard.rules.copy.scene.Scene;
import dev.vkguard.rules.copy.scene.Spelling;
import org.junit.jupiter.api.Test;

class ResolveRulesTest {
    private static final String DEPTH_STENCIL =
            "features.maintenance10 image.format=D24_UNORM_S8_UINT layers.aspectMask=DEPTH|STENCIL";

    private final Scene extensible = Scene.of(RESOLVES).where(Spelling::isExtensible);
    private final Scene modes =
            extensible.given("call.pNext.sType=VkResolveImageModeInfoKHR call.pNext.resolveMode=AVERAGE");
    private final Scene depth = modes.given(
            DEPTH_STENCIL + " call.pNext.resolveMode=SAMPLE_ZERO call.pNext.stencilResolveMode=SAMPLE_ZERO");

    @Test
    void format() {
        Scene.of(RESOLVES).breaks("dstImage.format=R8G8B8A8_SRGB", "01386");
    }

    @Test
    void colorMode() {
        modes.valid("")
                .breaks("call.pNext.resolveMode=0", "10983 10984")
                .breaks("call.pNext.resolveMode=MIN", "10984")
                .given("image.format=R32_SINT")
                .valid("call.pNext.resolveMode=SAMPLE_ZERO")
                .breaks("", "10985");
    }

    @Test
    void depthAndStencilNeedModes() {
        extensible.breaks(DEPTH_STENCIL, "10986");
        depth.valid("")
                .breaks("features.maintenance10=0", "10994")
                .breaks("call.pNext.resolveMode=0", "10987 10989")
                .breaks("call.pNext.stencilResolveMode=0", "10988 10990")
                .valid("call.pNext.stencilResolveMode=0 layers.aspectMask=DEPTH");
    }

    @Test
    void deviceSupportsTheModes() {
        depth.valid("call.pNext.resolveMode=MIN call.pNext.stencilResolveMode=MAX")
                .breaks("call.pNext.resolveMode=MAX", "10989")
                .breaks("call.pNext.stencilResolveMode=MIN", "10990")
                .given("properties.independentResolve=0 properties.independentResolveNone=0")
                .valid("")
                .breaks("call.pNext.resolveMode=MIN", "10991")
                .breaks("layers.aspectMask=DEPTH", "10992");
    }

    @Test
    void transferFunction() {
        modes.given("image.format=R8G8B8A8_SRGB call.pNext.flags=SKIP_TRANSFER_FUNCTION")
                .valid("")
                .breaks("call.pNext.flags=SKIP_TRANSFER_FUNCTION|ENABLE_TRANSFER_FUNCTION", "10995")
                .breaks("image.format=R8G8B8A8_UNORM", "10982")
                .breaks("properties.resolveSrgbFormatSupportsTransferFunctionControl=0", "10996")
                .breaks("call.pNext.resolveMode=SAMPLE_ZERO", "10997 10984");
    }
}
