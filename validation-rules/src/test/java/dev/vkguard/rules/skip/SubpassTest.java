package dev.vkguard.rules.skip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What random programs too seldom show: which subpass a command buffer is in. */
class SubpassTest {
    @Test
    void aSkippedNextSubpassDoesNotPassOverADependency() {
        try (VetoingEngine engine = new VetoingEngine(true);
                Gpu gpu = new Gpu(engine)) {
            Tree dependency = Tree.parse("srcSubpass=0 dstSubpass=1 srcStageMask=TRANSFER dstStageMask=TRANSFER")
                    .apply("srcAccessMask=TRANSFER_WRITE dstAccessMask=TRANSFER_WRITE");
            List<Tree> subpasses = List.of(new Tree(), new Tree());
            long pass = gpu.make("RenderPass", Tree.of("pSubpasses", subpasses, "pDependencies[0]", dependency));
            long framebuffer = gpu.make("Framebuffer", Tree.of("renderPass", pass));
            long buffer = gpu.buffer(64).handle();
            long commands = gpu.begin();
            List<String> ids = new ArrayList<>();
            engine.reporter.addListener(report -> ids.add(report.vuid()));
            gpu.call("vkCmdFillBuffer", commands, buffer, 0, 64, 0);
            gpu.call("vkCmdBeginRenderPass", commands, Tree.of("renderPass", pass, "framebuffer", framebuffer), 0);
            engine.vetoes = true;
            gpu.call("vkCmdNextSubpass", commands, 0);
            engine.vetoes = false;
            gpu.call("vkCmdSetLineWidth", commands, 1);
            gpu.call("vkCmdNextSubpass", commands, 0);
            gpu.call("vkCmdEndRenderPass", commands);
            gpu.call("vkCmdFillBuffer", commands, buffer, 0, 64, 0);
            assertThat(ids).containsExactly("TEST-vetoed");
        }
    }
}
