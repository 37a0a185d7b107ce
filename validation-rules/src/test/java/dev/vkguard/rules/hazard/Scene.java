package dev.vkguard.rules.hazard;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.FakeDriver;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.core.testing.Watch;
import dev.vkguard.rules.AllRules;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** A device with two queues on a driver that executes nothing, and short ways to record what hazard tests need. */
abstract class Scene {
    static final String RAW = "SYNC-HAZARD-READ-AFTER-WRITE";
    static final String WAR = "SYNC-HAZARD-WRITE-AFTER-READ";
    static final String WAW = "SYNC-HAZARD-WRITE-AFTER-WRITE";
    static final String RRW = "SYNC-HAZARD-READ-RACING-WRITE";
    static final String WRR = "SYNC-HAZARD-WRITE-RACING-READ";
    static final String WRW = "SYNC-HAZARD-WRITE-RACING-WRITE";
    static final String WRITE_TO_READ = "TRANSFER TRANSFER_WRITE TRANSFER TRANSFER_READ";
    static final String WRITE_TO_WRITE = "TRANSFER TRANSFER_WRITE TRANSFER TRANSFER_WRITE";

    private final FakeDriver driver =
            new FakeDriver(Tree.parse("families[1].queueFlags=TRANSFER families[1].queueCount=1"
                    + " families[1].minImageTransferGranularity=1x1x1"));
    final Watch watch = new Watch(AllRules.BOOK, settings());
    final Gpu gpu = new Gpu(
            driver.checkedBy(watch.engine()),
            Tree.parse("minor=4 features=[synchronization2,timelineSemaphore,bufferDeviceAddress,dynamicRendering]"
                    + " extensions=[VK_AMD_buffer_marker,VK_KHR_device_address_commands,VK_KHR_swapchain]"));
    final long otherQueue = gpu.create("vkGetDeviceQueue", gpu.device, 1, 0);
    final long otherPool = gpu.make("CommandPool", Tree.of("queueFamilyIndex", 1));
    final long buffer = gpu.buffer(1024).handle();
    long commands = gpu.begin();

    Settings settings() {
        return Settings.DEFAULTS;
    }

    @AfterEach
    final void close() {
        List<Report> left = hazards();
        gpu.close();
        driver.close();
        assertThat(left).isEmpty();
    }

    /** The hazards since the last look, and any fault of vkguard's. Scenes may break other rules. */
    final List<Report> hazards() {
        return watch.take().stream()
                .filter(report -> !report.vuid().startsWith("VUID-"))
                .toList();
    }

    final void expect(String... ids) {
        assertThat(hazards()).extracting(Report::vuid).containsExactlyInAnyOrder(ids);
    }

    /** Goes on in a new primary command buffer. */
    final void restart() {
        commands = gpu.begin();
    }

    final void restartOnOtherQueue() {
        commands = gpu.create(
                "vkAllocateCommandBuffers", gpu.device, Tree.of("commandPool", otherPool, "commandBufferCount", 1));
        gpu.call("vkBeginCommandBuffer", commands, new Tree());
    }

    final void record(String command, Object... arguments) {
        gpu.call(command, Lists.asList(commands, arguments).toArray());
    }

    final void copy(long from, long srcOffset, long to, long dstOffset, long size) {
        record(
                "vkCmdCopyBuffer",
                from,
                to,
                List.of(Tree.of("srcOffset", srcOffset, "dstOffset", dstOffset, "size", size)));
    }

    final void write(long offset, long size) {
        copy(gpu.buffer(1024).handle(), 0, buffer, offset, size);
    }

    final void read(long offset, long size) {
        copy(buffer, offset, gpu.buffer(1024).handle(), 0, size);
    }

    /** The four masks of a barrier, from their names in the order source stage, access, destination stage, access. */
    static Tree masks(String names) {
        List<String> masks = Splitter.on(' ').splitToList(names);
        return Tree.of(
                "srcStageMask", masks.get(0),
                "srcAccessMask", masks.get(1),
                "dstStageMask", masks.get(2),
                "dstAccessMask", masks.get(3));
    }

    final void barrier(String masks) {
        record("vkCmdPipelineBarrier2", Tree.of("pMemoryBarriers", List.of(masks(masks))));
    }

    final void bufferBarrier(String masks, String more) {
        Tree barrier = masks(masks).with("buffer", buffer).apply("size=-1").apply(more);
        record("vkCmdPipelineBarrier2", Tree.of("pBufferMemoryBarriers", List.of(barrier)));
    }

    final void imageBarrier(long image, String masks, String more) {
        Tree barrier = Gpu.transition(image, "COLOR", "GENERAL", "GENERAL")
                .merge(masks(masks))
                .apply(more);
        record("vkCmdPipelineBarrier2", Tree.of("pImageMemoryBarriers", List.of(barrier)));
    }

    static List<Tree> texels(String changes) {
        return List.of(Tree.parse("imageSubresource.aspectMask=COLOR imageSubresource.layerCount=1 imageExtent=4x4x1")
                .apply(changes));
    }

    final void upload(long image, String region) {
        record("vkCmdCopyBufferToImage", gpu.buffer(4096).handle(), image, "GENERAL", texels(region));
    }

    final void download(long image, long into, String region) {
        record("vkCmdCopyImageToBuffer", image, "GENERAL", into, texels(region));
    }

    final void download(long image, String region) {
        download(image, gpu.buffer(4096).handle(), region);
    }

    /** Ends the present command buffer and submits it. The tree holds more members of {@code VkSubmitInfo2}. */
    final void submit(long queue, Tree more, long fence) {
        record("vkEndCommandBuffer");
        resubmit(queue, more, fence);
    }

    final void resubmit(long queue, Tree more, long fence) {
        Tree info = Tree.of("pCommandBufferInfos[0].commandBuffer", commands).merge(more);
        gpu.attempt("vkQueueSubmit2", queue, List.of(info), fence);
    }

    final void submit(long queue) {
        submit(queue, new Tree(), 0);
    }

    static Tree signals(long semaphore, long value, String stage) {
        return Tree.of("pSignalSemaphoreInfos[0]", Tree.of("semaphore", semaphore, "value", value, "stageMask", stage));
    }

    static Tree waits(long semaphore, long value, String stage) {
        return Tree.of("pWaitSemaphoreInfos[0]", Tree.of("semaphore", semaphore, "value", value, "stageMask", stage));
    }

    final long timeline() {
        return gpu.make("Semaphore", Tree.parse("pNext.sType=VkSemaphoreTypeCreateInfo pNext.semaphoreType=TIMELINE"));
    }

    /** Records a secondary command buffer. */
    final long secondary(Runnable body) {
        long primary = commands;
        long secondary = gpu.commandBuffer("SECONDARY");
        commands = secondary;
        record("vkBeginCommandBuffer", Tree.of("flags", "SIMULTANEOUS_USE", "pInheritanceInfo", new Tree()));
        body.run();
        record("vkEndCommandBuffer");
        commands = primary;
        return secondary;
    }
}
