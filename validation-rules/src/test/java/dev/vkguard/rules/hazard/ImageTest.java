package dev.vkguard.rules.hazard;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.vkguard.core.testing.Tree;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Texel regions, layout transitions and render passes. */
class ImageTest extends Scene {
    private static final String TO_DST = "oldLayout=UNDEFINED";

    private final long image = gpu.image(
                    Tree.parse("mipLevels=2 arrayLayers=2 usage=TRANSFER_SRC|TRANSFER_DST|COLOR_ATTACHMENT"))
            .handle();

    @Test
    void tilesMipsAndLayersAreApart() {
        upload(image, "");
        upload(image, "imageOffset=(4,0,0)");
        upload(image, "imageOffset=(0,4,0)");
        upload(image, "imageSubresource.mipLevel=1");
        upload(image, "imageSubresource.baseArrayLayer=1");
        download(image, "imageOffset=(4,4,0)");
        expect();
        download(image, "imageOffset=(7,3,0)");
        assertThat(Iterables.getOnlyElement(hazards()).message())
                .contains("reads texels (7, 3) to (7, 3) of layer 0 of mip 0");
    }

    @Test
    void depthAndStencilAreApart() {
        long both = gpu.image(Tree.parse("format=D24_UNORM_S8_UINT")).handle();
        upload(both, "imageSubresource.aspectMask=DEPTH");
        upload(both, "imageSubresource.aspectMask=STENCIL");
        expect();
        record(
                "vkCmdClearDepthStencilImage",
                both,
                "GENERAL",
                new Tree(),
                List.of(Tree.parse("aspectMask=STENCIL levelCount=1 layerCount=1")));
        expect(WAW);
    }

    @Test
    void interleavedRowsInABufferAreApart() {
        download(image, buffer, "bufferRowLength=8");
        download(image, buffer, "bufferRowLength=8 bufferOffset=16");
        expect();
        download(image, buffer, "bufferRowLength=8 bufferOffset=108 imageExtent=1x1x1");
        expect(WAW);
    }

    @Test
    void rowsHideTheWriteBelowThem() {
        write(0, 1024);
        barrier(WRITE_TO_WRITE);
        download(image, buffer, "bufferRowLength=8");
        barrier("BLIT 0 BLIT 0");
        record("vkCmdFillBuffer", buffer, 512, 4, 0);
        bufferBarrier(WRITE_TO_READ, "offset=32 size=16");
        read(32, 16);
        expect();
        read(0, 4);
        expect(RAW);
    }

    @Test
    void aTransitionIsAWrite() {
        imageBarrier(image, "NONE 0 NONE 0", TO_DST);
        upload(image, "");
        expect(WAW);
        imageBarrier(image, "TRANSFER 0 TRANSFER TRANSFER_READ", TO_DST);
        expect(WAW);
        download(image, "");
        expect();
        imageBarrier(image, "TOP_OF_PIPE 0 TRANSFER TRANSFER_WRITE", TO_DST);
        expect(WAR);
    }

    @Test
    void transitionsFollowEachOther() {
        imageBarrier(image, "NONE 0 NONE 0", TO_DST);
        imageBarrier(image, "NONE 0 TRANSFER TRANSFER_WRITE", TO_DST);
        upload(image, "");
        expect();
    }

    @Test
    void aMipChainNeedsABarrierOnTheLevelThatIsRead() {
        Tree blit = Tree.parse("srcSubresource.aspectMask=COLOR srcSubresource.layerCount=1 srcOffsets[0]=(16,16,1)"
                + " srcOffsets[1]=(0,0,0) dstSubresource.aspectMask=COLOR dstSubresource.layerCount=1"
                + " dstSubresource.mipLevel=1 dstOffsets[1]=(8,8,1)");
        for (int level : List.of(0, 1)) {
            restart();
            upload(image, "");
            imageBarrier(image, WRITE_TO_READ, "subresourceRange.levelCount=1 subresourceRange.baseMipLevel=" + level);
            record("vkCmdBlitImage", image, "GENERAL", image, "GENERAL", List.of(blit), "LINEAR");
            expect(level == 0 ? new String[0] : new String[] {RAW});
        }
    }

    @Test
    void aResolveIsInItsOwnStage() {
        long samples = gpu.image(Tree.parse("samples=4")).handle();
        Tree region = Tree.parse("srcSubresource.aspectMask=COLOR srcSubresource.layerCount=1 extent=4x4x1"
                + " dstSubresource.aspectMask=COLOR dstSubresource.layerCount=1");
        record("vkCmdResolveImage", samples, "GENERAL", image, "GENERAL", List.of(region));
        barrier("COPY|BLIT|CLEAR TRANSFER_WRITE TRANSFER TRANSFER_READ");
        download(image, "");
        expect(RAW);
        barrier("RESOLVE TRANSFER_WRITE TRANSFER TRANSFER_READ");
        download(image, "");
        expect();
    }

    @Test
    void identicalAliasesShareTheirTexels() {
        long memory = gpu.memory(4096);
        long one = gpu.unboundImage(Tree.parse("flags=ALIAS"));
        long other = gpu.unboundImage(Tree.parse("flags=ALIAS"));
        gpu.call("vkBindImageMemory", gpu.device, one, memory, 0);
        gpu.call("vkBindImageMemory", gpu.device, other, memory, 0);
        upload(one, "");
        download(other, "");
        expect(RAW);
        imageBarrier(other, WRITE_TO_READ, "");
        download(one, "");
        expect();
    }

    private long view() {
        return gpu.make(
                "ImageView",
                Tree.parse("viewType=2D format=R8G8B8A8_UNORM subresourceRange.aspectMask=COLOR"
                                + " subresourceRange.levelCount=1 subresourceRange.layerCount=1")
                        .with("image", image));
    }

    private void renderPass(Tree... dependencies) {
        long pass = gpu.make(
                "RenderPass",
                Tree.parse("pAttachments[0].format=R8G8B8A8_UNORM pAttachments[0].samples=1"
                                + " pAttachments[0].finalLayout=GENERAL pSubpasses[0].pipelineBindPoint=GRAPHICS")
                        .with("pDependencies", List.of(dependencies)));
        long framebuffer = gpu.make(
                "Framebuffer",
                Tree.of("renderPass", pass, "pAttachments", List.of(view())).apply("width=16 height=16 layers=1"));
        record("vkCmdBeginRenderPass", Tree.of("renderPass", pass, "framebuffer", framebuffer), "INLINE");
        record("vkCmdEndRenderPass");
    }

    @Test
    void subpassDependenciesFormAChain() {
        Tree in = masks("TRANSFER TRANSFER_WRITE VERTEX_INPUT VERTEX_ATTRIBUTE_READ")
                .apply("srcSubpass=-1");
        Tree out = masks("COLOR_ATTACHMENT_OUTPUT 0 TRANSFER TRANSFER_READ").apply("dstSubpass=-1");
        write(0, 64);
        renderPass(in);
        read(0, 4);
        expect(RAW);
        renderPass(out);
        read(4, 4);
        expect();
    }

    @Test
    void staysQuietAboutWhatWasAnAttachmentInBetween() {
        upload(image, "");
        upload(image, "imageSubresource.mipLevel=1");
        renderPass();
        upload(image, "");
        record(
                "vkCmdBeginRendering",
                Tree.of("pColorAttachments[0].imageView", view()).apply("layerCount=1"));
        record("vkCmdEndRendering");
        download(image, "");
        expect();
        download(image, "imageSubresource.mipLevel=1");
        expect(RAW);
    }
}
