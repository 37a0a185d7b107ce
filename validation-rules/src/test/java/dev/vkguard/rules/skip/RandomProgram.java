package dev.vkguard.rules.skip;

import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.Lists;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Frames;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes random calls on a few objects and two queue families. Most are well formed, and few are synchronized. */
final class RandomProgram {
    /** What a call does. */
    enum Kind {
        COPY_BUFFER,
        FILL,
        UPLOAD,
        DOWNLOAD,
        CLEAR,
        UPLOAD_DEPTH,
        MEMORY_BARRIER,
        BUFFER_BARRIER,
        IMAGE_BARRIER,
        SET_EVENT,
        RESET_EVENT,
        WAIT_EVENT,
        EXECUTE,
        BEGIN_PASS,
        NEXT_SUBPASS,
        END_PASS,
        DISPATCH,
        BEGIN,
        END,
        RESET,
        SUBMIT,
        BIND_SPARSE,
        HOST_COPY,
        PRESENT,
        SIGNAL,
        WAIT_FENCE,
        WAIT_VALUE,
        WAIT_QUEUE,
        RESET_FENCE,
        DESTROY;

        boolean isRecorded() {
            return compareTo(BEGIN) < 0;
        }
    }

    private static final List<String> LAYOUTS = List.of("GENERAL", "GENERAL", "TRANSFER_DST", "TRANSFER_SRC");
    private static final List<String> STAGES = List.of("TRANSFER", "TRANSFER", "ALL_COMMANDS", "COMPUTE_SHADER");
    private static final List<String> ACCESSES =
            List.of("TRANSFER_WRITE", "TRANSFER_READ", "MEMORY_READ|MEMORY_WRITE", "0");

    /** Every handle in the order of creation, which is the same in each run. */
    final List<Long> handles = new ArrayList<>();

    private final Gpu gpu;
    private final List<Long> queues;
    private final List<Long> primaries;
    private final List<Long> secondaries;
    private final List<Long> buffers;
    private final List<Long> images;
    private final List<Long> events;
    private final List<Long> binaries;
    private final List<Long> timelines;
    private final List<Long> fences;

    /** Command buffers whose effects last for good, so that a run would soon find nothing if it forwarded them often. */
    private final List<Long> drastic;

    private final long depthImage;
    private final long depthValues;
    private final long sparseImage;
    private final long sparseMemory;
    private final long pass;
    private final long framebuffer;
    private final long swapchain;
    private long commands;
    private long value;
    private Random random = new Random(0);
    private boolean skipped;

    RandomProgram(Gpu gpu) {
        this.gpu = gpu;
        Frames frames = new Frames(gpu, true);
        queues = make(2, family -> frames.queue(family, 0));
        List<Long> pools = make(
                2,
                family ->
                        gpu.make("CommandPool", Tree.of("queueFamilyIndex", family, "flags", "RESET_COMMAND_BUFFER")));
        primaries = make(6, i -> allocate(pools.get(i % 2), "PRIMARY"));
        secondaries = make(2, i -> allocate(pools.get(0), "SECONDARY"));
        buffers = make(3, i -> gpu.buffer(256).handle());
        images = make(2, i -> gpu.image(Tree.parse("arrayLayers=2")).handle());
        events = make(2, i -> gpu.make("Event", new Tree()));
        binaries = make(2, i -> frames.semaphore());
        timelines = make(2, i -> frames.timeline());
        fences = make(2, i -> frames.fence());
        depthImage = note(gpu.image(Tree.parse("format=D32_SFLOAT")).handle());
        Gpu.Bound staging = gpu.buffer(Tree.parse("size=64 usage=TRANSFER_SRC|TRANSFER_DST|STORAGE_BUFFER"));
        depthValues = note(staging.handle());
        gpu.map(staging).putFloat(0, 2);
        sparseImage = note(gpu.unboundImage(Tree.parse("flags=SPARSE_BINDING")));
        gpu.call("vkGetImageMemoryRequirements", gpu.device, sparseImage);
        sparseMemory = note(gpu.memory(4096));
        Tree dependency = Tree.parse(
                "srcStageMask=ALL_COMMANDS dstStageMask=ALL_COMMANDS srcAccessMask=MEMORY_WRITE dstAccessMask=MEMORY_READ|MEMORY_WRITE");
        pass = note(gpu.make(
                "RenderPass",
                Tree.of(
                        "pSubpasses",
                        List.of(new Tree(), new Tree()),
                        "pDependencies",
                        List.of(dependency.apply("srcSubpass=0 dstSubpass=1")))));
        framebuffer = note(gpu.make("Framebuffer", Tree.of("renderPass", pass).apply("width=1 height=1 layers=1")));
        swapchain = note(gpu.make(
                "SwapchainKHR",
                Tree.of("surface", gpu.create("vkCreateHeadlessSurfaceEXT", gpu.instance, new Tree()))));
        drastic = List.of(
                note(frames.filling(depthValues)),
                note(frames.record("PRIMARY", 0, each -> gpu.call("vkCmdDispatch", each, 1, 1, 1))),
                note(gpu.begin()));
        commands = primaries.get(0);
    }

    private long allocate(long pool, String level) {
        long made = gpu.create(
                "vkAllocateCommandBuffers",
                gpu.device,
                Tree.of("commandPool", pool, "level", level, "commandBufferCount", 1));
        gpu.call("vkBeginCommandBuffer", made, Tree.of("pInheritanceInfo", new Tree()));
        gpu.call("vkEndCommandBuffer", made);
        return made;
    }

    private List<Long> make(int count, IntFunction<Long> factory) {
        return IntStream.range(0, count).mapToObj(i -> note(factory.apply(i))).collect(toCollection(ArrayList::new));
    }

    private long note(long handle) {
        handles.add(handle);
        return handle;
    }

    /** The kinds of a run's calls: recordings, most of which are submitted, with work on the host between them. */
    static List<Kind> plan(Random random, int recordings) {
        List<Kind> recorded = Stream.of(Kind.values())
                .filter(kind -> kind.isRecorded() && kind.compareTo(Kind.BEGIN_PASS) < 0)
                .toList();
        List<Kind> onHost = Stream.of(Kind.values())
                .filter(kind -> kind.compareTo(Kind.RESET) >= 0)
                .toList();
        List<Kind> plan = new ArrayList<>();
        for (int i = 0; i < recordings; i++) {
            plan.add(Kind.BEGIN);
            for (int left = 1 + random.nextInt(6); left > 0; left--) {
                plan.addAll(
                        random.nextInt(12) == 0
                                ? List.of(Kind.BEGIN_PASS, Kind.NEXT_SUBPASS, Kind.END_PASS)
                                : List.of(recorded.get(random.nextInt(recorded.size()))));
            }
            plan.add(Kind.END);
            plan.add(random.nextInt(4) == 0 ? onHost.get(random.nextInt(onHost.size())) : Kind.SUBMIT);
            plan.add(onHost.get(random.nextInt(onHost.size())));
        }
        return plan;
    }

    /** Makes one call. One that is going to be skipped changes nothing here either. */
    void call(Kind kind, Random source, boolean willBeSkipped) {
        random = source;
        skipped = willBeSkipped;
        if (kind.isRecorded()) {
            recordCommand(kind);
        } else {
            callOnHost(kind);
        }
    }

    private void recordCommand(Kind kind) {
        switch (kind) {
            case COPY_BUFFER ->
                cmd(
                        "CopyBuffer",
                        any(buffers),
                        any(buffers),
                        List.of(Tree.of("srcOffset", offset(), "dstOffset", offset(), "size", size())));
            case FILL -> cmd("FillBuffer", any(buffers), offset(), size(), 0);
            case UPLOAD -> cmd("CopyBufferToImage", any(buffers), any(images), any(LAYOUTS), texels());
            case DOWNLOAD -> cmd("CopyImageToBuffer", any(images), any(LAYOUTS), any(buffers), texels());
            case CLEAR -> cmd("ClearColorImage", any(images), any(LAYOUTS), new Tree(), List.of(range()));
            case UPLOAD_DEPTH ->
                cmd(
                        "CopyBufferToImage",
                        depthValues,
                        depthImage,
                        "GENERAL",
                        List.of(Tree.parse(
                                "imageSubresource.aspectMask=DEPTH imageSubresource.layerCount=1 imageExtent=1x1x1")));

            case MEMORY_BARRIER, BUFFER_BARRIER, IMAGE_BARRIER -> cmd("PipelineBarrier2", dependency(kind));
            case SET_EVENT -> cmd("SetEvent", any(events), any(STAGES));
            case RESET_EVENT -> cmd("ResetEvent", any(events), any(STAGES));
            case WAIT_EVENT ->
                cmd(
                        "WaitEvents2",
                        List.of(any(events)),
                        List.of(dependency(any(List.of(Kind.MEMORY_BARRIER, Kind.IMAGE_BARRIER)))));
            case EXECUTE ->
                cmd(
                        "ExecuteCommands",
                        secondaries.contains(commands) ? List.of(drastic.get(2)) : List.of(any(secondaries)));
            case BEGIN_PASS -> cmd("BeginRenderPass", Tree.of("renderPass", pass, "framebuffer", framebuffer), 0);
            case NEXT_SUBPASS -> cmd("NextSubpass", 0);
            case END_PASS -> cmd("EndRenderPass");
            default -> cmd("Dispatch", 1, 1, 1);
        }
    }

    private void callOnHost(Kind kind) {
        switch (kind) {
            case BEGIN -> {
                long begun = any(random.nextInt(4) == 0 ? secondaries : primaries);
                gpu.attempt(
                        "vkBeginCommandBuffer",
                        begun,
                        Tree.of(
                                "flags",
                                any(List.of("0", "SIMULTANEOUS_USE", "ONE_TIME_SUBMIT")),
                                "pInheritanceInfo",
                                new Tree()));
                commands = skipped ? commands : begun;
            }
            case END -> gpu.attempt("vkEndCommandBuffer", commands);
            case RESET -> gpu.attempt("vkResetCommandBuffer", skipped ? commands : any(secondaries), 0);
            case SUBMIT -> submit();
            case BIND_SPARSE -> bindSparse();
            case HOST_COPY ->
                gpu.attempt(
                        "vkCopyMemoryToImage",
                        gpu.device,
                        Tree.of(
                                "dstImage",
                                random.nextInt(4) == 0 ? any(images) : sparseImage,
                                "dstImageLayout",
                                "GENERAL",
                                "pRegions[0]",
                                Tree.of("pHostPointer", gpu.arena().allocate(4))
                                        .apply(
                                                "imageSubresource.aspectMask=COLOR imageSubresource.layerCount=1 imageExtent=1x1x1")));
            case PRESENT ->
                gpu.attempt(
                        "vkQueuePresentKHR",
                        any(queues),
                        Tree.of(
                                "pWaitSemaphores",
                                List.of(any(binaries)),
                                "pSwapchains",
                                List.of(swapchain),
                                "pImageIndices",
                                List.of(0)));
            case SIGNAL ->
                gpu.attempt(
                        "vkSignalSemaphore", gpu.device, Tree.of("semaphore", any(timelines), "value", nextValue()));
            case WAIT_FENCE -> gpu.attempt("vkWaitForFences", gpu.device, List.of(any(fences)), 1, -1);
            case WAIT_VALUE ->
                gpu.attempt(
                        "vkWaitSemaphores",
                        gpu.device,
                        Tree.of("pSemaphores", List.of(any(timelines)), "pValues", List.of(random.nextLong(value + 1))),
                        -1);
            case WAIT_QUEUE -> gpu.attempt("vkQueueWaitIdle", any(queues));
            case RESET_FENCE -> gpu.attempt("vkResetFences", gpu.device, List.of(any(fences)));
            default -> {
                int index = random.nextInt(buffers.size());
                gpu.attempt("vkDestroyBuffer", gpu.device, buffers.get(index));
                if (!skipped) {
                    buffers.set(index, note(gpu.buffer(256).handle()));
                }
            }
        }
    }

    private void submit() {
        int index = !skipped && primaries.contains(commands)
                ? primaries.indexOf(commands)
                : random.nextInt(primaries.size());
        List<Tree> batches = new ArrayList<>();
        for (int left = 1 + random.nextInt(2); left > 0; left--) {
            long buffer = skipped && random.nextInt(4) == 0 ? any(drastic) : primaries.get(index);
            Tree batch = Tree.of("pCommandBufferInfos", List.of(Tree.of("commandBuffer", buffer)));
            if (random.nextInt(3) == 0) {
                batch.with("pWaitSemaphoreInfos[0]", semaphore(random.nextLong(value + 2)));
            }
            if (random.nextBoolean()) {
                batch.with("pSignalSemaphoreInfos[0]", semaphore(nextValue()));
            }
            batches.add(batch);
            index = (index + 2) % primaries.size();
        }
        gpu.attempt("vkQueueSubmit2", queues.get(index % 2), batches, random.nextInt(3) == 0 ? any(fences) : 0L);
    }

    private Tree semaphore(long timelineValue) {
        return Tree.of(
                "semaphore",
                any(random.nextBoolean() ? binaries : timelines),
                "value",
                timelineValue,
                "stageMask",
                any(STAGES));
    }

    private void bindSparse() {
        Tree info = Tree.of(
                "pSignalSemaphores",
                List.of(any(timelines)),
                "pNext.sType",
                "VkTimelineSemaphoreSubmitInfo",
                "pNext.pSignalSemaphoreValues",
                List.of(nextValue()));
        if (skipped && random.nextBoolean()) {
            info.with(
                    "pImageBinds[0]",
                    Tree.of(
                            "image",
                            sparseImage,
                            "pBinds[0]",
                            Tree.parse("subresource.aspectMask=COLOR extent=1x1x1")));
        } else {
            info.with(
                    "pImageOpaqueBinds[0]",
                    Tree.of(
                            "image",
                            sparseImage,
                            "pBinds[0]",
                            Tree.of("size", 4096, "memory", random.nextBoolean() ? sparseMemory : 0L)));
        }
        gpu.attempt("vkQueueBindSparse", any(queues), List.of(info), random.nextBoolean() ? any(fences) : 0L);
    }

    private long nextValue() {
        return skipped ? value + 1 : ++value;
    }

    private Tree dependency(Kind kind) {
        Tree barrier = Tree.of(
                "srcStageMask",
                any(STAGES),
                "srcAccessMask",
                any(ACCESSES),
                "dstStageMask",
                any(STAGES),
                "dstAccessMask",
                any(ACCESSES));
        if (kind == Kind.MEMORY_BARRIER) {
            return Tree.of("pMemoryBarriers[0]", barrier);
        }
        int from = random.nextInt(3) == 0 ? random.nextInt(2) : -1;
        barrier.with("srcQueueFamilyIndex", from).with("dstQueueFamilyIndex", from < 0 ? from : 1 - from);
        return kind == Kind.BUFFER_BARRIER
                ? Tree.of(
                        "pBufferMemoryBarriers[0]",
                        barrier.with("buffer", any(buffers))
                                .with("offset", offset())
                                .with("size", size()))
                : Tree.of(
                        "pImageMemoryBarriers[0]",
                        barrier.with("image", any(images))
                                .with("oldLayout", any(LAYOUTS))
                                .with("newLayout", any(LAYOUTS))
                                .with("subresourceRange", range()));
    }

    private Tree range() {
        return Tree.of(
                "aspectMask",
                "COLOR",
                "levelCount",
                1,
                "baseArrayLayer",
                random.nextInt(2),
                "layerCount",
                any(List.of(1, -1)));
    }

    private List<Tree> texels() {
        return List.of(Tree.parse("imageSubresource.aspectMask=COLOR imageSubresource.layerCount=1 imageExtent=4x2x1")
                .with("imageSubresource.baseArrayLayer", random.nextInt(2))
                .with("imageOffset.x", 2 * random.nextInt(3))
                .with("bufferOffset", offset())
                .with("bufferRowLength", any(List.of(0, 8, 16))));
    }

    private int offset() {
        return 32 * random.nextInt(4);
    }

    private int size() {
        return 32 << random.nextInt(3);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void cmd(String name, Object... arguments) {
        gpu.attempt("vkCmd" + name, Lists.asList(commands, arguments).toArray());
    }
}
