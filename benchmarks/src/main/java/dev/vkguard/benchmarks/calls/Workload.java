package dev.vkguard.benchmarks.calls;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT;
import static org.lwjgl.vulkan.VK10.vkCmdDraw;
import static org.lwjgl.vulkan.VK10.vkCmdEndRenderPass;
import static org.lwjgl.vulkan.VK10.vkCreateBuffer;
import static org.lwjgl.vulkan.VK10.vkDestroyBuffer;

import com.google.common.collect.ImmutableList;
import dev.vkguard.api.Driver;
import dev.vkguard.benchmarks.rig.Commands;
import dev.vkguard.benchmarks.rig.EmptyPipeline;
import dev.vkguard.benchmarks.rig.Resources;
import dev.vkguard.benchmarks.rig.Rig;
import java.nio.LongBuffer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.AMDBufferMarker;
import org.lwjgl.vulkan.VkBufferCreateInfo;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * Something to measure. One operation makes {@code calls} calls, and where those are recorded, it also begins and ends their command buffer.
 *
 * @param prepare makes what one thread needs, and returns its operation
 */
record Workload(String name, int calls, Driver driver, Function<Rig, Runnable> prepare) {
    private static final int REGIONS_PER_COMMAND_BUFFER = 256;
    private static final int BATCH = 256;

    static final ImmutableList<Workload> ALL = Stream.concat(
                    Stream.of(1, 16, 1000, 10_000)
                            .flatMap(regions ->
                                    Stream.of(Transfer.values()).map(transfer -> transfers(transfer, regions))),
                    Stream.of(
                            new Workload("barrier", BATCH, Driver.SYSTEM, Workload::barriers),
                            new Workload("draw", BATCH, Driver.SYSTEM, Workload::draws),
                            new Workload("create-destroy", 1, Driver.SYSTEM, Workload::bufferLife),
                            new Workload("submit", 1, Driver.SYSTEM, Workload::submit),
                            new Workload("frame", 1, Driver.SYSTEM, StreamingFrame::new),
                            new Workload("marker", BATCH, Driver.EMULATOR, Workload::markers)))
            .collect(toImmutableList());

    static Workload named(String name) {
        return ALL.stream()
                .filter(workload -> workload.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no workload " + name));
    }

    private static Workload transfers(Transfer transfer, int regions) {
        int calls = Math.max(1, REGIONS_PER_COMMAND_BUFFER / regions);
        return new Workload(
                transfer.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-" + regions,
                calls,
                Driver.SYSTEM,
                rig -> {
                    Commands commands = rig.newCommands();
                    Transfer.Ends ends = new Transfer.Ends(rig.resources(), commands);
                    List<Consumer<VkCommandBuffer>> prepared = IntStream.range(0, calls)
                            .mapToObj(i -> transfer.call(ends, i * regions, regions))
                            .toList();
                    return record(
                            commands, calls, (recording, i) -> prepared.get(i).accept(recording));
                });
    }

    private static Runnable record(Commands commands, int calls, ObjIntConsumer<VkCommandBuffer> call) {
        return () -> {
            VkCommandBuffer recording = commands.begin();
            for (int i = 0; i < calls; i++) {
                call.accept(recording, i);
            }
            commands.end();
        };
    }

    private static Runnable barriers(Rig rig) {
        Commands commands = rig.newCommands();
        long image = rig.resources().image(64, 1, 1);
        return record(
                commands,
                BATCH,
                (recording, i) -> commands.transition(
                        image,
                        0,
                        1,
                        i % 2 == 0 ? Transfer.READ : Transfer.WRITTEN,
                        i % 2 == 0 ? Transfer.WRITTEN : Transfer.READ));
    }

    private static Runnable draws(Rig rig) {
        EmptyPipeline pipeline = new EmptyPipeline(rig.device());
        return record(rig.newCommands(), 1, (recording, unused) -> {
            pipeline.enter(recording);
            for (int i = 0; i < BATCH; i++) {
                vkCmdDraw(recording, 3, 1, 0, 0);
            }
            vkCmdEndRenderPass(recording);
        });
    }

    private static Runnable markers(Rig rig) {
        long buffer = rig.resources().buffer(Integer.BYTES * BATCH);
        return record(
                rig.newCommands(),
                BATCH,
                (recording, i) -> AMDBufferMarker.vkCmdWriteBufferMarkerAMD(
                        recording, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, buffer, (long) Integer.BYTES * i, i));
    }

    private static Runnable bufferLife(Rig rig) {
        VkBufferCreateInfo info = Resources.describe(VkBufferCreateInfo.calloc(), 256);
        LongBuffer out = MemoryUtil.memAllocLong(1);
        return () -> {
            Rig.check(vkCreateBuffer(rig.device(), info, null, out));
            vkDestroyBuffer(rig.device(), out.get(0), null);
        };
    }

    /** Submits one recorded upload again and again, and waits for it. */
    private static Runnable submit(Rig rig) {
        Commands commands = rig.newCommands();
        Transfer.UPLOAD.call(new Transfer.Ends(rig.resources(), commands), 0, 1).accept(commands.begin());
        commands.end();
        return commands::submitAndWait;
    }
}
