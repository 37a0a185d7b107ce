package dev.vkguard.rules.barrier;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.op.StageMask;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import dev.vkguard.rules.common.Invocation;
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
    private final @Nullable Cursor dependencies;
    private final Subject[] whole;
    private final BarrierLowering[] arrays;

    public DependencyLowering(Call call) {
        super(call);
        dependencies = info().has("pMemoryBarriers")
                ? null
                : info().follow(info().has("event") ? "pDependencyInfo" : "pDependencyInfos");
        Cursor holder = dependencies == null ? info() : dependencies;
        boolean firstForm = holder.has("srcStageMask");
        whole = firstForm
                ? new Subject[] {
                    new StageMask(this, Side.SRC, holder.field("srcStageMask")),
                    new StageMask(this, Side.DST, holder.field("dstStageMask"))
                }
                : new Subject[] {new Invocation(this)};
        boolean executes = !info().has("event");
        arrays = Stream.of("pMemoryBarriers", "pBufferMemoryBarriers", "pImageMemoryBarriers")
                .map(array -> new BarrierLowering(this, holder.follow(array), executes))
                .toArray(BarrierLowering[]::new);
    }

    @Override
    protected void lower() {
        for (Subject subject : whole) {
            subject.check();
        }
        for (int i = 0; i < (dependencies == null ? 1 : dependencies.count()); i++) {
            if (dependencies != null) {
                dependencies.select(i);
            }
            for (BarrierLowering array : arrays) {
                array.run();
            }
        }
    }
}
