package dev.vkguard.core.lower;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Chains;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.op.BarrierScopes;
import dev.vkguard.core.op.BarrierSet;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.view.CmdSetEvent2Args;
import dev.vkguard.core.view.CmdWaitEvents2Args;
import dev.vkguard.core.view.CmdWaitEventsArgs;
import dev.vkguard.core.view.DependencyInfo;
import dev.vkguard.core.view.MemoryRangeBarrierKHR;
import dev.vkguard.core.view.MemoryRangeBarriersInfoKHR;
import dev.vkguard.core.view.TensorDependencyInfoARM;
import dev.vkguard.core.view.TensorMemoryBarrierARM;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers the commands that take barriers. */
@Lowers(
        value = {
            "vkCmdPipelineBarrier",
            "vkCmdPipelineBarrier2",
            "vkCmdWaitEvents",
            "vkCmdWaitEvents2",
            "vkCmdSetEvent2"
        },
        omits = "VkMemoryRangeBarrierKHR")
public final class DependencyLowering extends Lowering {
    private final Cursor holder;
    private final BarrierSet set;
    private final BarrierLowering[] arrays;
    private final BarrierScopes addresses = new BarrierScopes(this, BarrierScopes.Kind.ADDRESSES);
    private final BarrierScopes tensor = new BarrierScopes(this, BarrierScopes.Kind.TENSOR);

    /** The arguments of a wait of the first form, whose barriers are for all of its events. */
    private final @Nullable CmdWaitEventsArgs firstFormWait;

    public DependencyLowering(Call call) {
        super(call);
        String name = command().canonicalName();
        boolean sets = name.equals("vkCmdSetEvent2");
        holder = info().has("pMemoryBarriers") ? info() : info().follow(sets ? "pDependencyInfo" : "pDependencyInfos");
        firstFormWait = name.equals("vkCmdWaitEvents") ? CmdWaitEventsArgs.of(call) : null;
        IntToLongFunction events = switch (name) {
            case "vkCmdWaitEvents" -> CmdWaitEventsArgs.of(call)::pEvents;
            case "vkCmdWaitEvents2" -> CmdWaitEvents2Args.of(call)::pEvents;
            case "vkCmdSetEvent2" -> index -> CmdSetEvent2Args.of(call).event();
            default -> index -> 0;
        };
        set = new BarrierSet(this, holder, !sets, events);
        arrays = Stream.of("pMemoryBarriers", "pBufferMemoryBarriers", "pImageMemoryBarriers")
                .map(array -> new BarrierLowering(this, holder.follow(array), !sets))
                .toArray(BarrierLowering[]::new);
    }

    @Override
    protected void lower() {
        if (holder == info()) {
            lowerSet(0, firstFormWait == null ? 0 : firstFormWait.pEventsCount());
            return;
        }
        for (int i = 0; i < holder.count() && holder.select(i); i++) {
            lowerSet(i, 1);
        }
    }

    private void lowerSet(int firstEvent, int eventCount) {
        set.checkWithEvents(firstEvent, eventCount);
        for (BarrierLowering array : arrays) {
            array.run();
        }
        if (!set.isFirstForm() && Chains.next(holder.address()) != 0) {
            lowerChained(holder.as(DependencyInfo.TYPE));
        }
    }

    /** Extensions chain the barriers on address ranges and on tensors. */
    private void lowerChained(DependencyInfo info) {
        MemoryRangeBarriersInfoKHR ranges = info.next(MemoryRangeBarriersInfoKHR.TYPE);
        for (int i = 0; ranges != null && i < ranges.pMemoryRangeBarriersCount(); i++) {
            MemoryRangeBarrierKHR barrier = ranges.pMemoryRangeBarriers(i);
            addresses.setMasks(
                    barrier.srcStageMask(), barrier.srcAccessMask(), barrier.dstStageMask(), barrier.dstAccessMask());
            addresses.setFamilies((int) barrier.srcQueueFamilyIndex(), (int) barrier.dstQueueFamilyIndex());
            addresses.setBytes(
                    barrier.addressRange().addressValue(),
                    barrier.addressRange().size());
            addresses.check();
        }
        TensorDependencyInfoARM tensors = info.next(TensorDependencyInfoARM.TYPE);
        for (int i = 0; tensors != null && i < tensors.pTensorMemoryBarriersCount(); i++) {
            lowerTensor(tensors.pTensorMemoryBarriers(i));
        }
        TensorMemoryBarrierARM single = info.next(TensorMemoryBarrierARM.TYPE);
        if (single != null) {
            lowerTensor(single);
        }
    }

    private void lowerTensor(TensorMemoryBarrierARM barrier) {
        tensor.setMasks(
                barrier.srcStageMask(), barrier.srcAccessMask(), barrier.dstStageMask(), barrier.dstAccessMask());
        tensor.check();
    }
}
