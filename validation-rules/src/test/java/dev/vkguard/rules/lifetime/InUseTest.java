package dev.vkguard.rules.lifetime;

import com.google.common.collect.ImmutableMap;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import dev.vkguard.rules.testing.Frames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Submits work that refers to an object of each kind, and disposes of one with and without a wait in between. */
class InUseTest {
    private static final Tree RANGE = Tree.parse("aspectMask=COLOR levelCount=1 layerCount=1");

    /** The arguments after the device of each command that disposes of an object. */
    private static Map<String, List<Object>> submitEverything(Gpu gpu) {
        Frames frames = new Frames(gpu, false);
        Gpu.Bound buffer = gpu.buffer(new Tree());
        long image = gpu.image(Tree.parse("usage=TRANSFER_SRC|TRANSFER_DST|COLOR_ATTACHMENT"))
                .handle();
        long view = gpu.make(
                "ImageView",
                Tree.of("image", image, "subresourceRange", RANGE).apply("viewType=2D format=R8G8B8A8_UNORM"));
        long pass = gpu.make("RenderPass", Tree.parse("pSubpasses[0].flags=0"));
        long framebuffer = gpu.make("Framebuffer", Tree.of("renderPass", pass, "pAttachments", List.of(view)));
        long layout = gpu.make("PipelineLayout", new Tree());
        long pipeline = gpu.create(
                "vkCreateComputePipelines",
                gpu.device,
                0,
                List.of(Tree.of("layout", layout, "stage.stage", "COMPUTE", "stage.pName", "main")));
        long sets = gpu.make("DescriptorPool", new Tree());
        long set = gpu.create(
                "vkAllocateDescriptorSets",
                gpu.device,
                Tree.of("descriptorPool", sets, "pSetLayouts", List.of(gpu.make("DescriptorSetLayout", new Tree()))));
        long event = gpu.make("Event", new Tree());
        long queries = gpu.make("QueryPool", new Tree());
        long tensor = gpu.make("TensorARM", Tree.parse("pDescription.pDimensions=[1] pDescription.usage=TRANSFER_SRC"));
        long commands = frames.record("PRIMARY", 0, c -> {
            gpu.call("vkCmdBindVertexBuffers", c, 0, List.of(buffer.handle()), List.of(0));
            gpu.call("vkCmdBindPipeline", c, "COMPUTE", pipeline);
            gpu.call("vkCmdBindDescriptorSets", c, "COMPUTE", layout, 0, List.of(set));
            gpu.call("vkCmdSetEvent", c, event, "ALL_COMMANDS");
            gpu.call("vkCmdResetQueryPool", c, queries, 0, 1);
            gpu.call(
                    "vkCmdPipelineBarrier2",
                    c,
                    Tree.of("pNext.sType", "VkTensorMemoryBarrierARM", "pNext.tensor", tensor));
            gpu.call("vkCmdBeginRenderPass", c, Tree.of("renderPass", pass, "framebuffer", framebuffer), 0);
            gpu.call("vkCmdEndRenderPass", c);
        });
        long fence = frames.fence();
        long semaphore = frames.semaphore();
        frames.submit(gpu.queue, List.of(), List.of(commands), Frames.at(semaphore, 0), fence);
        return ImmutableMap.<String, List<Object>>builder()
                .put("vkDestroyBuffer", List.of(buffer.handle()))
                .put("vkFreeMemory", List.of(buffer.memory()))
                .put("vkDestroyImage", List.of(image))
                .put("vkDestroyImageView", List.of(view))
                .put("vkDestroyRenderPass", List.of(pass))
                .put("vkDestroyFramebuffer", List.of(framebuffer))
                .put("vkDestroyPipeline", List.of(pipeline))
                .put("vkDestroyDescriptorPool", List.of(sets))
                .put("vkResetDescriptorPool", List.of(sets, 0))
                .put("vkFreeDescriptorSets", List.of(sets, List.of(set)))
                .put("vkDestroyEvent", List.of(event))
                .put("vkDestroyQueryPool", List.of(queries))
                .put("vkDestroyTensorARM", List.of(tensor))
                .put("vkDestroyFence", List.of(fence))
                .put("vkResetFences", List.of(List.of(fence)))
                .put("vkDestroySemaphore", List.of(semaphore))
                .put("vkDestroyCommandPool", List.of(gpu.pool))
                .put("vkResetCommandPool", List.of(gpu.pool, 0))
                .put("vkFreeCommandBuffers", List.of(gpu.pool, List.of(commands)))
                .put("vkResetCommandBuffer", List.of(commands, 0))
                .buildOrThrow();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            00922 ; vkDestroyBuffer
            00677 ; vkFreeMemory
            01000 ; vkDestroyImage
            01026 ; vkDestroyImageView
            00873 ; vkDestroyRenderPass
            00892 ; vkDestroyFramebuffer
            00765 ; vkDestroyPipeline
            00303 ; vkDestroyDescriptorPool
            00313 ; vkResetDescriptorPool
            00309 ; vkFreeDescriptorSets
            01145 ; vkDestroyEvent
            00793 ; vkDestroyQueryPool
            09730 ; vkDestroyTensorARM
            01120 ; vkDestroyFence
            01123 ; vkResetFences
            05149 ; vkDestroySemaphore
            00041 ; vkDestroyCommandPool
            00040 ; vkResetCommandPool
            00047 ; vkFreeCommandBuffers
            00045 ; vkResetCommandBuffer
            """)
    void objectInUseIsKept(String id, String command) {
        Bench.contrast(id, "", "waits", bench -> {
            Gpu gpu = bench.gpu;
            List<Object> arguments = new ArrayList<>(submitEverything(gpu).get(command));
            if (Registry.command(command).dispatchType() == Types.DEVICE) {
                arguments.add(0, gpu.device);
            }
            if (bench.rest("").isSet("waits")) {
                gpu.call("vkQueueWaitIdle", gpu.queue);
            }
            return () -> gpu.call(command, arguments.toArray());
        });
    }
}
