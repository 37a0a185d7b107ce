package dev.vkguard.layer.breadcrumb;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Struct;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** Tells a device's watch what a submit holds, and rewrites the submit where a command buffer needs a separator. */
final class Submits {
    private final Watch watch;
    private final long queue;
    private final LongFunction<@Nullable Trail> trails;
    private final Arena arena;

    /** The arena holds what is rewritten, and must live until the call has returned. */
    Submits(Watch watch, long queue, LongFunction<@Nullable Trail> trails, Arena arena) {
        this.watch = watch;
        this.queue = queue;
        this.trails = trails;
        this.arena = arena;
    }

    /** Serves both versions of {@code vkQueueSubmit}. The program's own structs are left as they are. */
    void prepare(View arguments) {
        watch.beginSubmit(queue);
        int count = arguments.count("pSubmits");
        if (count > 0) {
            View copies = copy(arguments.struct("pSubmits"), count);
            for (int i = 0; i < count; i++) {
                prepareBatch(copies.at(i));
            }
            arguments.set("pSubmits", copies.address());
        }
    }

    private void prepareBatch(View batch) {
        boolean older = batch.has("pCommandBuffers");
        String array = older ? "pCommandBuffers" : "pCommandBufferInfos";
        Member member = batch.type().member(array);
        int size = member.elementSize();
        int count = batch.count(array);
        // This struct has a mask for each command buffer, in a chain that cannot be changed.
        boolean maySeparate = batch.chained("VkDeviceGroupSubmitInfo") == null;
        long handleOffset =
                older ? 0 : ((Struct) member.type()).member("commandBuffer").offset();
        long rewritten = arena.allocate(2L * count * size);
        int written = 0;
        for (int i = 0; i < count; i++) {
            long element = batch.get(array) + (long) i * size;
            Trail trail = trails.apply(Native.i64(element + handleOffset));
            long separator = trail == null ? 0 : watch.submit(queue, trail, maySeparate);
            if (separator != 0) {
                MemoryUtil.memCopy(element, rewritten + (long) written * size, size);
                Native.write(rewritten + (long) written * size + handleOffset, Long.BYTES, separator);
                if (!older) {
                    Native.write(rewritten + (long) written * size + Struct.NEXT_OFFSET, Long.BYTES, 0);
                }
                written++;
            }
            MemoryUtil.memCopy(element, rewritten + (long) written++ * size, size);
        }
        if (written > count) {
            batch.set(array, rewritten).set(older ? "commandBufferCount" : "commandBufferInfoCount", written);
        }
    }

    private View copy(View first, int count) {
        long bytes = (long) count * first.type().size();
        View copies = new View(first.type(), arena.allocate(bytes));
        MemoryUtil.memCopy(first.address(), copies.address(), bytes);
        return copies;
    }
}
