package dev.vkguard.benchmarks.process;

import static org.lwjgl.vulkan.VK10.vkBindBufferMemory;
import static org.lwjgl.vulkan.VK10.vkCmdCopyBuffer;
import static org.lwjgl.vulkan.VK10.vkCreateBuffer;
import static org.lwjgl.vulkan.VK10.vkDestroyBuffer;
import static org.lwjgl.vulkan.VK10.vkGetBufferMemoryRequirements;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.api.Driver;
import dev.vkguard.benchmarks.Markdown;
import dev.vkguard.benchmarks.rig.Commands;
import dev.vkguard.benchmarks.rig.Resources;
import dev.vkguard.benchmarks.rig.Rig;
import dev.vkguard.benchmarks.rig.Validator;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.LongBuffer;
import java.util.List;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VkBufferCopy;
import org.lwjgl.vulkan.VkBufferCreateInfo;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkMemoryRequirements;
import picocli.CommandLine;

/** Prints the time and the heap as buffers come and go, first with few objects alive and then with very many. */
@CommandLine.Command(
        name = "long-run",
        description = "Time and heap over 10 million creates and destroys, and with 1 million live objects.")
public final class LongRunCommand implements Runnable {
    private static final int MILLION = 1_000_000;
    private static final int ROUNDS = 10;

    /** So many buffers live at once, so that the driver does not hand out one handle again and again. */
    private static final int WINDOW = 1000;

    @Override
    public void run() {
        try (Rig rig = new Rig(Validator.VKGUARD_HAZARDS, Driver.SYSTEM)) {
            rig.proveValidator();
            Churn churn = new Churn(rig);
            Markdown.header(List.of("After", "Create, bind, copy into and destroy", "Heap"));
            for (int round = 1; round <= ROUNDS; round++) {
                print(round + " million", churn);
            }
            for (int i = 0; i < MILLION; i++) {
                churn.create();
            }
            print("with 1 million more alive", churn);
            print("the same again", churn);
        }
    }

    private static void print(String title, Churn churn) {
        long start = System.nanoTime();
        for (int i = 0; i < MILLION / WINDOW; i++) {
            churn.replaceAll();
        }
        double nanos = (double) (System.nanoTime() - start) / MILLION;
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        Markdown.row(List.of(
                title,
                Markdown.time(nanos),
                Markdown.number(memory.getHeapMemoryUsage().getUsed() / 1e6) + " MB"));
    }

    /** Small buffers that all lie in one memory object. */
    private static final class Churn {
        private final VkDevice device;
        private final Commands commands;
        private final long source;
        private final long memory;
        private final long stride;
        private final long[] window = new long[WINDOW];
        private final VkBufferCreateInfo info = Resources.describe(VkBufferCreateInfo.calloc(), 16);
        private final VkBufferCopy.Buffer region = VkBufferCopy.calloc(1).size(16);
        private final LongBuffer out = MemoryUtil.memAllocLong(1);
        private long created;

        Churn(Rig rig) {
            device = rig.device();
            commands = rig.newCommands();
            source = rig.resources().buffer(16);
            VkMemoryRequirements needs = VkMemoryRequirements.calloc();
            vkGetBufferMemoryRequirements(device, source, needs);
            stride = Math.max(needs.size(), needs.alignment());
            vkGetBufferMemoryRequirements(device, rig.resources().buffer(stride * WINDOW), needs);
            memory = rig.resources().memory(needs);
        }

        @CanIgnoreReturnValue
        long create() {
            Rig.check(vkCreateBuffer(device, info, null, out));
            Rig.check(vkBindBufferMemory(device, out.get(0), memory, created++ % WINDOW * stride));
            return out.get(0);
        }

        void replaceAll() {
            VkCommandBuffer recording = commands.begin();
            for (int i = 0; i < WINDOW; i++) {
                vkDestroyBuffer(device, window[i], null);
                window[i] = create();
                vkCmdCopyBuffer(recording, source, window[i], region);
            }
            commands.end();
            commands.submitAndWait();
        }
    }
}
