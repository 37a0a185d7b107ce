package dev.vkguard.rules.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceRulesTest {
    private final Bench bench = new Bench("");
    private final Gpu gpu = bench.gpu;

    @AfterEach
    void close() {
        bench.close();
    }

    /** Checks that a call draws one finding and does not reach the driver. */
    private void expectStopped(String id, Runnable call) {
        List<String> forwarded = new ArrayList<>();
        bench.intercept(driver -> each -> forwarded.add(each.command().name()));
        bench.expect(id, call);
        bench.intercept(driver -> driver);
        assertThat(forwarded).isEmpty();
    }

    /** Checks that a call is valid with an object, and is stopped once that is destroyed. */
    private void expectAlive(String id, String type, long handle, LongConsumer call) {
        bench.expect("", () -> call.accept(handle));
        gpu.call("vkDestroy" + type, gpu.device, handle);
        expectStopped(id, () -> call.accept(handle));
    }

    private long imageView() {
        return gpu.make(
                "ImageView",
                Tree.parse("viewType=2D format=R8G8B8A8_UNORM subresourceRange.aspectMask=COLOR")
                        .apply("subresourceRange.levelCount=1 subresourceRange.layerCount=1")
                        .merge(Tree.of(
                                "image",
                                gpu.image(Tree.parse("usage=SAMPLED|COLOR_ATTACHMENT"))
                                        .handle())));
    }

    private long renderPass() {
        return gpu.make("RenderPass", Tree.parse("pSubpasses[0].flags=0"));
    }

    private long setLayout() {
        return gpu.make("DescriptorSetLayout", new Tree());
    }

    private long pipelineLayout() {
        return gpu.make("PipelineLayout", new Tree());
    }

    private long set(long pool) {
        return set(pool, setLayout());
    }

    private long set(long pool, long layout) {
        return gpu.create(
                "vkAllocateDescriptorSets",
                gpu.device,
                Tree.of("descriptorPool", pool, "pSetLayouts", List.of(layout)));
    }

    /** What sends a write with a command. A push has no set. */
    private Consumer<Tree> writer(String command) {
        if (command.equals("vkUpdateDescriptorSets")) {
            long set = set(gpu.make("DescriptorPool", new Tree()));
            return write -> gpu.attempt(command, gpu.device, List.of(write.merge(Tree.of("dstSet", set))));
        }
        long commands = gpu.begin();
        long layout = pipelineLayout();
        return command.endsWith("2")
                ? write -> gpu.attempt(
                        command,
                        commands,
                        Tree.of("stageFlags", 1, "layout", layout, "pDescriptorWrites", List.of(write)))
                : write -> gpu.attempt(command, commands, 0, layout, 0, List.of(write));
    }

    @ParameterizedTest
    @CsvSource({"vkUpdateDescriptorSets, 06493", "vkCmdPushDescriptorSet, 06494", "vkCmdPushDescriptorSet2, 06494"})
    void writesHoldLivingObjects(String command, String noImageInfo) {
        Consumer<Tree> send = writer(command);
        long view = imageView();
        List<Tree> images = List.of(new Tree(), Tree.of("imageView", view));
        expectAlive(
                "02996",
                "ImageView",
                view,
                unused -> send.accept(Tree.of("descriptorType", "SAMPLED_IMAGE", "pImageInfo", images)));
        List<Tree> samplers = List.of(Tree.of("sampler", gpu.make("Sampler", new Tree()), "imageView", view));
        bench.expect("", () -> send.accept(Tree.of("descriptorType", "SAMPLER", "pImageInfo", samplers)));
        expectAlive(
                "02994",
                "BufferView",
                gpu.make(
                        "BufferView",
                        Tree.parse("format=R32_UINT range=-1")
                                .with(
                                        "buffer",
                                        gpu.buffer(Tree.parse("usage=STORAGE_TEXEL_BUFFER"))
                                                .handle())),
                texels -> send.accept(
                        Tree.of("descriptorType", "STORAGE_TEXEL_BUFFER", "pTexelBufferView", List.of(0, texels))));
        expectStopped(noImageInfo, () -> send.accept(Tree.parse("descriptorType=INPUT_ATTACHMENT descriptorCount=1")));
        expectStopped("00324", () -> send.accept(Tree.parse("descriptorType=UNIFORM_BUFFER descriptorCount=1")));
        expectStopped("02994", () -> send.accept(Tree.parse("descriptorType=UNIFORM_TEXEL_BUFFER descriptorCount=1")));
    }

    @Test
    void setGoesWithItsPool() {
        long pool = gpu.make("DescriptorPool", new Tree());
        LongConsumer update = set -> gpu.attempt(
                "vkUpdateDescriptorSets",
                gpu.device,
                List.of(Tree.of("dstSet", set, "descriptorType", "SAMPLED_IMAGE", "pImageInfo", List.of(new Tree()))));
        long set = set(pool);
        expectAlive("00320", "DescriptorPool", pool, unused -> update.accept(set));
        expectStopped("00320", () -> update.accept(0));
    }

    @Test
    void immutableSamplersCountOnlyForSamplers() {
        long sampler = gpu.make("Sampler", new Tree());
        Consumer<String> create = type -> gpu.attempt(
                "vkCreateDescriptorSetLayout",
                gpu.device,
                Tree.of("pBindings", List.of(Tree.of("descriptorType", type, "pImmutableSamplers", List.of(sampler)))));
        expectAlive("00282", "Sampler", sampler, unused -> create.accept("COMBINED_IMAGE_SAMPLER"));
        bench.expect("", () -> create.accept("SAMPLED_IMAGE"));
    }

    @Test
    void writtenSamplerCountsUnlessOneIsImmutable() {
        Tree fixed = Tree.of("binding", 3, "pImmutableSamplers", List.of(gpu.make("Sampler", new Tree())));
        long layout =
                gpu.make("DescriptorSetLayout", Tree.of("pBindings", List.of(Tree.parse("descriptorCount=1"), fixed)));
        long set = set(gpu.make("DescriptorPool", new Tree()), layout);
        BiConsumer<Integer, Long> update = (binding, sampler) -> gpu.attempt(
                "vkUpdateDescriptorSets",
                gpu.device,
                List.of(Tree.of(
                        "dstSet", set, "dstBinding", binding, "pImageInfo", List.of(Tree.of("sampler", sampler)))));
        long gone = gpu.make("Sampler", new Tree());
        expectAlive("00325", "Sampler", gone, sampler -> update.accept(0, sampler));
        expectStopped("00325", () -> update.accept(0, 0L));
        bench.expect("", () -> update.accept(3, gone));
    }

    @Test
    void inheritedPassCountsOnlyIfItIsContinued() {
        long pass = renderPass();
        List<Long> secondaries =
                Stream.generate(() -> gpu.commandBuffer("SECONDARY")).limit(3).toList();
        Iterator<Long> next = secondaries.iterator();
        Consumer<Object> begin = flags -> gpu.attempt(
                "vkBeginCommandBuffer", next.next(), Tree.of("flags", flags, "pInheritanceInfo.renderPass", pass));
        expectAlive("06000", "RenderPass", pass, unused -> begin.accept("RENDER_PASS_CONTINUE"));
        bench.expect("", () -> begin.accept(0));
    }

    private void createTemplate(Tree info) {
        gpu.attempt(
                "vkCreateDescriptorUpdateTemplate",
                gpu.device,
                info.apply("pDescriptorUpdateEntries[0].descriptorCount=1"));
    }

    @Test
    void templateNeedsTheLayoutOfItsType() {
        expectAlive(
                "00350",
                "DescriptorSetLayout",
                setLayout(),
                layout -> createTemplate(Tree.of("descriptorSetLayout", layout, "pipelineLayout", 1)));
        expectAlive(
                "00352",
                "PipelineLayout",
                pipelineLayout(),
                layout -> createTemplate(Tree.of(
                        "templateType", "PUSH_DESCRIPTORS", "descriptorSetLayout", 1, "pipelineLayout", layout)));
    }

    @Test
    void framebufferNeedsItsViewsUnlessImageless() {
        long pass = renderPass();
        Consumer<Tree> create =
                info -> gpu.attempt("vkCreateFramebuffer", gpu.device, info.merge(Tree.of("renderPass", pass)));
        expectAlive("02778", "ImageView", imageView(), view -> create.accept(Tree.of("pAttachments", List.of(view))));
        expectStopped("02778", () -> create.accept(Tree.of("pAttachments", List.of(0))));
        expectStopped("02778", () -> create.accept(Tree.parse("attachmentCount=1")));
        bench.expect("", () -> create.accept(Tree.parse("attachmentCount=1 flags=IMAGELESS")));
    }

    @Test
    void clearValuesThatAreCountedAreThere() {
        long pass = renderPass();
        Tree begin = Tree.of("renderPass", pass, "framebuffer", gpu.make("Framebuffer", Tree.of("renderPass", pass)));
        long commands = gpu.begin();
        Tree counted = Tree.parse("clearValueCount=1").merge(begin);
        expectStopped("04962", () -> gpu.attempt("vkCmdBeginRenderPass", commands, counted, 0));
        expectStopped("04962", () -> gpu.attempt("vkCmdBeginRenderPass2", commands, counted, new Tree()));
        bench.expect("", "vkCmdBeginRenderPass", commands, begin, 0);
    }

    private void createGraphics(Tree info) {
        gpu.attempt("vkCreateGraphicsPipelines", gpu.device, 0, List.of(info));
    }

    private void createCompute(Tree info) {
        gpu.attempt(
                "vkCreateComputePipelines",
                gpu.device,
                0,
                List.of(info.merge(Tree.of("stage.stage", "COMPUTE", "stage.pName", "main"))));
    }

    @Test
    void pipelineNeedsItsLayoutAndRenderPass() {
        long layout = pipelineLayout();
        bench.expect("", () -> createCompute(Tree.of("layout", layout)));
        expectAlive(
                "06603",
                "RenderPass",
                renderPass(),
                pass -> createGraphics(Tree.of("layout", layout, "renderPass", pass)));
        expectAlive("06602", "PipelineLayout", layout, unused -> createGraphics(Tree.of("layout", layout)));
        expectStopped("06602", () -> createGraphics(new Tree()));
        expectStopped("11367", () -> createCompute(new Tree()));
    }

    @Test
    void librariesAndHeapsNeedNoLayout() {
        String heaps = "pNext.sType=VkPipelineCreateFlags2CreateInfo pNext.flags=DESCRIPTOR_HEAP";
        bench.expect("", () -> createGraphics(Tree.parse("flags=LIBRARY renderPass=1")));
        bench.expect("", () -> createGraphics(Tree.parse(heaps)));
        bench.expect("", () -> createCompute(Tree.parse(heaps)));
    }

    @Test
    void queriesNeedWhatCreationNeeds() {
        LongConsumer layoutSupport = sampler -> gpu.attempt(
                "vkGetDescriptorSetLayoutSupport",
                gpu.device,
                Tree.of("pBindings", List.of(Tree.of("pImmutableSamplers", List.of(sampler)))));
        expectAlive("00282", "Sampler", gpu.make("Sampler", new Tree()), layoutSupport);
        LongConsumer pipelineMemory = layout -> gpu.attempt(
                "vkGetPipelineIndirectMemoryRequirementsNV",
                gpu.device,
                Tree.of("layout", layout, "stage.stage", "COMPUTE", "stage.pName", "main"));
        long layout = pipelineLayout();
        bench.expect("", () -> pipelineMemory.accept(layout));
        expectStopped("11367", () -> pipelineMemory.accept(0));
    }
}
