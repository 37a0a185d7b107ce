package dev.vkguard.core.queue;

import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
import static dev.vkguard.core.registry.Vk.VK_SUBMIT_PROTECTED_BIT;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Scratch;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.view.BindSparseInfo;
import dev.vkguard.core.view.PresentInfoKHR;
import dev.vkguard.core.view.ProtectedSubmitInfo;
import dev.vkguard.core.view.QueueBindSparseArgs;
import dev.vkguard.core.view.QueuePresentKHRArgs;
import dev.vkguard.core.view.QueueSubmit2Args;
import dev.vkguard.core.view.QueueSubmitArgs;
import dev.vkguard.core.view.SemaphoreSubmitInfo;
import dev.vkguard.core.view.SparseBufferMemoryBindInfo;
import dev.vkguard.core.view.SparseImageOpaqueMemoryBindInfo;
import dev.vkguard.core.view.SparseMemoryBind;
import dev.vkguard.core.view.SubmitInfo;
import dev.vkguard.core.view.SubmitInfo2;
import dev.vkguard.core.view.TimelineSemaphoreSubmitInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reads the calls that give a queue work. Each context has one, which keeps the call that it read last. */
final class QueueCallReader {
    private static final Scratch<QueueCallReader> KEY = new Scratch<>(QueueCallReader::new);
    private static final long ALL_COMMANDS = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;

    private final CheckContext context;
    private long number;
    private @Nullable QueueCall latest;

    private QueueCallReader(CheckContext context) {
        this.context = context;
    }

    static @Nullable QueueCall read(Call call) {
        CheckContext context = CheckContext.of(call);
        QueueCallReader reader = context.scratch(KEY);
        if (reader.number != context.number()) {
            reader.latest = context.receiver() instanceof Queue queue ? reader.read(call, queue) : null;
            reader.number = context.number();
        }
        return reader.latest;
    }

    private QueueCall read(Call call, Queue queue) {
        List<Batch> batches = new ArrayList<>(2);
        long fence = 0;
        switch (call.command().canonicalName()) {
            case "vkQueueSubmit" -> {
                QueueSubmitArgs args = QueueSubmitArgs.of(call);
                batches.addAll(list(args.pSubmitsCount(), i -> batch(queue, args.pSubmits(i))));
                fence = args.fence();
            }
            case "vkQueueSubmit2" -> {
                QueueSubmit2Args args = QueueSubmit2Args.of(call);
                batches.addAll(list(args.pSubmitsCount(), i -> batch(queue, args.pSubmits(i))));
                fence = args.fence();
            }
            case "vkQueueBindSparse" -> {
                QueueBindSparseArgs args = QueueBindSparseArgs.of(call);
                batches.addAll(list(args.pBindInfoCount(), i -> batch(queue, args.pBindInfo(i))));
                fence = args.fence();
            }
            default -> batches.add(batch(queue, QueuePresentKHRArgs.of(call).pPresentInfo()));
        }
        return new QueueCall(
                queue,
                batches,
                context.find(Types.FENCE, fence, Fence.class),
                context.objects().source().isLive());
    }

    private Batch batch(Queue queue, SubmitInfo info) {
        TimelineSemaphoreSubmitInfo values = info.next(TimelineSemaphoreSubmitInfo.TYPE);
        Batch batch = new Batch(
                Batch.Kind.SUBMIT,
                queue,
                list(
                        info.pWaitSemaphoresCount(),
                        i -> await(
                                info.pWaitSemaphores(i),
                                values,
                                i,
                                i < info.pWaitDstStageMaskCount()
                                        ? Integer.toUnsignedLong(info.pWaitDstStageMask(i))
                                        : ALL_COMMANDS)),
                list(info.pSignalSemaphoresCount(), i -> signal(info.pSignalSemaphores(i), values, i)));
        batch.commandBuffers = list(info.pCommandBuffersCount(), i -> commands(info.pCommandBuffers(i)));
        ProtectedSubmitInfo protection = info.next(ProtectedSubmitInfo.TYPE);
        batch.isProtected = protection != null && protection.protectedSubmit();
        return batch;
    }

    private Batch batch(Queue queue, SubmitInfo2 info) {
        Batch batch = new Batch(
                Batch.Kind.SUBMIT,
                queue,
                list(info.pWaitSemaphoreInfosCount(), i -> await(info.pWaitSemaphoreInfos(i))),
                list(info.pSignalSemaphoreInfosCount(), i -> signal(info.pSignalSemaphoreInfos(i))));
        batch.commandBuffers = list(
                info.pCommandBufferInfosCount(),
                i -> commands(info.pCommandBufferInfos(i).commandBuffer()));
        batch.isProtected = (info.flags() & VK_SUBMIT_PROTECTED_BIT) != 0;
        return batch;
    }

    private Batch batch(Queue queue, BindSparseInfo info) {
        TimelineSemaphoreSubmitInfo values = info.next(TimelineSemaphoreSubmitInfo.TYPE);
        Batch batch = new Batch(
                Batch.Kind.BIND_SPARSE,
                queue,
                list(info.pWaitSemaphoresCount(), i -> await(info.pWaitSemaphores(i), values, i, ALL_COMMANDS)),
                list(info.pSignalSemaphoresCount(), i -> signal(info.pSignalSemaphores(i), values, i)));
        batch.sparseBinds = new ArrayList<>();
        batch.residentImages = new ArrayList<>();
        for (int i = 0; i < info.pBufferBindsCount(); i++) {
            SparseBufferMemoryBindInfo binds = info.pBufferBinds(i);
            addBinds(batch, binds.bufferField(), binds.pBindsCount(), binds::pBinds);
        }
        for (int i = 0; i < info.pImageOpaqueBindsCount(); i++) {
            SparseImageOpaqueMemoryBindInfo binds = info.pImageOpaqueBinds(i);
            addBinds(batch, binds.imageField(), binds.pBindsCount(), binds::pBinds);
        }
        for (int i = 0; i < info.pImageBindsCount(); i++) {
            Image image = context.find(Types.IMAGE, info.pImageBinds(i).image(), Image.class);
            if (image != null) {
                batch.residentImages.add(image);
            }
        }
        return batch;
    }

    private void addBinds(Batch batch, Field handle, int count, IntFunction<SparseMemoryBind> binds) {
        Resource resource = context.find((Scalar) handle.type(), handle.i64(), Resource.class);
        for (int i = 0; resource != null && i < count; i++) {
            SparseMemoryBind bind = binds.apply(i);
            batch.sparseBinds.add(
                    new Batch.SparseBind(resource, bind.resourceOffset(), bind.size(), bind.memory() != 0));
        }
    }

    private Batch batch(Queue queue, PresentInfoKHR info) {
        return new Batch(
                Batch.Kind.PRESENT,
                queue,
                list(info.pWaitSemaphoresCount(), i -> await(info.pWaitSemaphores(i), null, i, ALL_COMMANDS)),
                List.of(Signal.afterAllCommands()));
    }

    /** The values may dangle if no semaphore is a timeline, so they are read only for one. */
    private Wait await(long handle, @Nullable TimelineSemaphoreSubmitInfo values, int index, long stages) {
        Semaphore semaphore = semaphore(handle);
        return new Wait(
                semaphore,
                isTimeline(semaphore) && values != null && index < values.pWaitSemaphoreValuesCount()
                        ? values.pWaitSemaphoreValues(index)
                        : 0,
                stages);
    }

    private Signal signal(long handle, @Nullable TimelineSemaphoreSubmitInfo values, int index) {
        Semaphore semaphore = semaphore(handle);
        return Signal.of(
                semaphore,
                isTimeline(semaphore) && values != null && index < values.pSignalSemaphoreValuesCount()
                        ? values.pSignalSemaphoreValues(index)
                        : 0,
                ALL_COMMANDS);
    }

    private Wait await(SemaphoreSubmitInfo info) {
        Semaphore semaphore = semaphore(info.semaphore());
        return new Wait(semaphore, isTimeline(semaphore) ? info.value() : 0, info.stageMask());
    }

    private Signal signal(SemaphoreSubmitInfo info) {
        Semaphore semaphore = semaphore(info.semaphore());
        return Signal.of(semaphore, isTimeline(semaphore) ? info.value() : 0, info.stageMask());
    }

    private static boolean isTimeline(@Nullable Semaphore semaphore) {
        return semaphore != null && semaphore.isTimeline();
    }

    private @Nullable Semaphore semaphore(long handle) {
        return context.find(Types.SEMAPHORE, handle, Semaphore.class);
    }

    private Batch.Commands commands(long handle) {
        return Batch.Commands.of(context.find(Types.COMMAND_BUFFER, handle, CommandBuffer.class));
    }

    private static <T> List<T> list(int count, IntFunction<T> element) {
        if (count <= 1) {
            return count == 0 ? List.of() : List.of(element.apply(0));
        }
        List<T> list = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            list.add(element.apply(i));
        }
        return list;
    }
}
