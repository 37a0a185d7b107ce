package dev.vkguard.core.sync;

import static dev.vkguard.core.registry.Vk.*;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Chains;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the three arrays of barriers in a {@code VkDependencyInfo}, or in the arguments of an older command. */
final class BarrierReader implements Reader {
    /** The masks of the present element of an array. The older barriers take their stages from the command. */
    private final class Masks {
        final Cursor cursor;
        final Field srcStages;
        final Field srcAccess;
        final Field dstStages;
        final Field dstAccess;
        final @Nullable Field srcFamily;
        final @Nullable Field dstFamily;

        Masks(String array) {
            cursor = holder.follow(array);
            Cursor stages = older ? holder : cursor;
            srcStages = stages.field("srcStageMask");
            dstStages = stages.field("dstStageMask");
            srcAccess = cursor.field("srcAccessMask");
            dstAccess = cursor.field("dstAccessMask");
            boolean owned = cursor.has("srcQueueFamilyIndex");
            srcFamily = owned ? cursor.field("srcQueueFamilyIndex") : null;
            dstFamily = owned ? cursor.field("dstQueueFamilyIndex") : null;
        }

        boolean select(int index) {
            return index < cursor.count() && cursor.select(index);
        }

        void addGlobal(SyncRecorder recorder) {
            recorder.addBarrier(srcStages.bits(), srcAccess.bits(), dstStages.bits(), dstAccess.bits());
        }

        /** A barrier on a region still orders the execution of everything. */
        void addExecution(SyncRecorder recorder) {
            if (!older && (srcStages.bits() != lastSrcStages || dstStages.bits() != lastDstStages)) {
                lastSrcStages = srcStages.bits();
                lastDstStages = dstStages.bits();
                recorder.addBarrier(lastSrcStages, 0, lastDstStages, 0);
            }
        }

        /** An acquire ignores its source masks: it follows its release, wherever the semaphore is waited for. */
        void describe(SyncOp op, SyncRecorder recorder) {
            boolean acquires = acquires(recorder);
            op.dependency()
                    .set(
                            acquires ? VK_PIPELINE_STAGE_ALL_COMMANDS_BIT : srcStages.bits(),
                            acquires ? VK_ACCESS_MEMORY_WRITE_BIT : srcAccess.bits() | sharedSrcAccess,
                            dstStages.bits(),
                            dstAccess.bits() | sharedDstAccess);
        }

        private boolean acquires(SyncRecorder recorder) {
            int from = requireNonNull(srcFamily).i32();
            int to = requireNonNull(dstFamily).i32();
            if (from == to) {
                return false;
            }
            QueueFamily own = recorder.commandBuffer().pool().family();
            return own == null || own.index() != from;
        }
    }

    private final Cursor holder;
    private final boolean older;
    private final Masks global;
    private final Masks buffers;
    private final Masks images;
    private final Field buffer;
    private final Field offset;
    private final Field size;
    private final Field image;
    private final Field oldLayout;
    private final Field newLayout;
    private final SubresourceRange range;
    private long lastSrcStages;
    private long lastDstStages;

    // The barriers of an older command are one memory dependency, so its global ones cover its transitions too.
    private long sharedSrcAccess;
    private long sharedDstAccess;

    BarrierReader(Cursor holder) {
        this.holder = holder;
        older = holder.has("srcStageMask");
        global = new Masks("pMemoryBarriers");
        buffers = new Masks("pBufferMemoryBarriers");
        images = new Masks("pImageMemoryBarriers");
        buffer = buffers.cursor.field("buffer");
        offset = buffers.cursor.field("offset");
        size = buffers.cursor.field("size");
        image = images.cursor.field("image");
        oldLayout = images.cursor.field("oldLayout");
        newLayout = images.cursor.field("newLayout");
        range = new SubresourceRange(images.cursor.field("subresourceRange"));
    }

    @Override
    public void read(SyncRecorder recorder) {
        lastSrcStages = 0;
        lastDstStages = 0;
        sharedSrcAccess = 0;
        sharedDstAccess = 0;
        for (int i = 0; global.select(i); i++) {
            global.addGlobal(recorder);
            sharedSrcAccess |= older ? global.srcAccess.bits() : 0;
            sharedDstAccess |= older ? global.dstAccess.bits() : 0;
        }
        if (older && global.cursor.count() == 0) {
            recorder.addBarrier(global.srcStages.bits(), 0, global.dstStages.bits(), 0);
        }
        for (int i = 0; buffers.select(i); i++) {
            readBuffer(recorder);
        }
        for (int i = 0; images.select(i); i++) {
            readImage(recorder);
        }
        if (!older && Chains.next(holder.address()) != 0) {
            chained().forEach(barrier -> readChained(barrier, recorder));
        }
    }

    /** The union of the source stages, which is what an event waits for. */
    long srcStages() {
        long stages = srcStages(global) | srcStages(buffers) | srcStages(images);
        if (!older && Chains.next(holder.address()) != 0) {
            for (View barrier : chained()) {
                stages |= barrier.get("srcStageMask");
            }
        }
        return older ? global.srcStages.bits() : stages;
    }

    private static long srcStages(Masks masks) {
        long stages = 0;
        for (int i = 0; masks.select(i); i++) {
            stages |= masks.srcStages.bits();
        }
        return stages;
    }

    private void readBuffer(SyncRecorder recorder) {
        Buffer found = Reader.find(recorder, buffer, Buffer.class);
        if (found == null) {
            // It may be in the same memory as any other.
            buffers.addGlobal(recorder);
            return;
        }
        buffers.addExecution(recorder);
        if (Unsigned.less(offset.i64(), found.size()) && size.i64() != 0) {
            SyncOp op = recorder.add(SyncOp.Kind.REGION_BARRIER);
            op.setBytes(found, offset.i64(), Unsigned.min(size.i64(), found.size() - offset.i64()));
            buffers.describe(op, recorder);
        }
    }

    private void readImage(SyncRecorder recorder) {
        Image found = Reader.find(recorder, image, Image.class);
        images.addExecution(recorder);
        boolean transitions = oldLayout.i32() != newLayout.i32();
        for (int rest = found == null ? 0 : range.aspectsOf(found); found != null && rest != 0; rest &= rest - 1) {
            SyncOp op = transitions
                    ? recorder.add(SyncOp.Kind.TRANSITION, Access.Mode.TRANSITION, 0, image)
                    : recorder.add(SyncOp.Kind.REGION_BARRIER);
            range.place(op, found, Integer.lowestOneBit(rest), true);
            images.describe(op, recorder);
        }
    }

    /** The barriers on address ranges and tensors, which extensions chain to a {@code VkDependencyInfo}. */
    private List<View> chained() {
        List<View> barriers = new ArrayList<>();
        for (View struct : new View(holder.type(), holder.address()).chain()) {
            if (struct.has("srcStageMask")) {
                barriers.add(struct);
            }
            for (String array : List.of("pMemoryRangeBarriers", "pTensorMemoryBarriers")) {
                if (struct.has(array)) {
                    barriers.addAll(struct.structs(array));
                }
            }
        }
        return barriers;
    }

    private static void readChained(View barrier, SyncRecorder recorder) {
        long src = barrier.get("srcStageMask");
        long dst = barrier.get("dstStageMask");
        recorder.addBarrier(src, 0, dst, 0);
        if (barrier.has("addressRange")) {
            long address = barrier.struct("addressRange").get("address");
            long bytes = barrier.struct("addressRange").get("size");
            Buffer found = ClearReaders.bufferAt(recorder, address, bytes);
            SyncOp op = recorder.add(found == null ? SyncOp.Kind.BARRIER : SyncOp.Kind.REGION_BARRIER);
            if (found != null) {
                op.setBytes(found, address - found.address(), bytes);
            }
            op.dependency().set(src, barrier.get("srcAccessMask"), dst, barrier.get("dstAccessMask"));
        }
    }
}
