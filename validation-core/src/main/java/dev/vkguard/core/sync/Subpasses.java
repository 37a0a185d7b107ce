package dev.vkguard.core.sync;

import static dev.vkguard.core.registry.Vk.VK_SUBPASS_EXTERNAL;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.renderpass.RenderPass;
import dev.vkguard.core.view.CreateRenderPass2Args;
import dev.vkguard.core.view.CreateRenderPassArgs;
import dev.vkguard.core.view.MemoryBarrier2;
import dev.vkguard.core.view.RenderPassCreateInfo;
import dev.vkguard.core.view.RenderPassCreateInfo2;
import dev.vkguard.core.view.SubpassDependency;
import dev.vkguard.core.view.SubpassDependency2;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dependencies of a render pass. Each acts as a barrier on all memory where its destination subpass begins. */
final class Subpasses {
    private static final Scalar RENDER_PASS = Registry.scalar("VkRenderPass");
    private static final Slot<Subpasses> SLOT = new Slot<>(Subpasses.class);

    private record Edge(int target, long srcStages, long srcAccess, long dstStages, long dstAccess) {}

    private final List<Edge> edges = new ArrayList<>();

    /** Null if hazards are off. */
    static @Nullable Subpasses of(RenderPass pass) {
        return SLOT.find(pass);
    }

    @RecordsResult
    static void created(CreateRenderPassArgs args, CheckContext context) {
        Subpasses subpasses = attachTo(args.pRenderPass(0), context);
        RenderPassCreateInfo info = args.pCreateInfo();
        for (int i = 0; subpasses != null && i < info.pDependenciesCount(); i++) {
            SubpassDependency each = info.pDependencies(i);
            subpasses.add(
                    each.srcSubpass(),
                    new Edge(
                            (int) each.dstSubpass(),
                            bits(each.srcStageMask()),
                            bits(each.srcAccessMask()),
                            bits(each.dstStageMask()),
                            bits(each.dstAccessMask())));
        }
    }

    @RecordsResult
    static void created2(CreateRenderPass2Args args, CheckContext context) {
        Subpasses subpasses = attachTo(args.pRenderPass(0), context);
        RenderPassCreateInfo2 info = args.pCreateInfo();
        for (int i = 0; subpasses != null && i < info.pDependenciesCount(); i++) {
            SubpassDependency2 each = info.pDependencies(i);
            MemoryBarrier2 wide = each.next(MemoryBarrier2.TYPE);
            int target = (int) each.dstSubpass();
            subpasses.add(
                    each.srcSubpass(),
                    wide != null
                            ? new Edge(
                                    target,
                                    wide.srcStageMask(),
                                    wide.srcAccessMask(),
                                    wide.dstStageMask(),
                                    wide.dstAccessMask())
                            : new Edge(
                                    target,
                                    bits(each.srcStageMask()),
                                    bits(each.srcAccessMask()),
                                    bits(each.dstStageMask()),
                                    bits(each.dstAccessMask())));
        }
    }

    private static long bits(int mask) {
        return Integer.toUnsignedLong(mask);
    }

    private static @Nullable Subpasses attachTo(long handle, CheckContext context) {
        VulkanObject pass = HazardMonitor.isOn(context) ? context.findAlive(RENDER_PASS, handle) : null;
        if (pass == null) {
            return null;
        }
        Subpasses subpasses = new Subpasses();
        SLOT.set(pass, subpasses);
        return subpasses;
    }

    /** A dependency of a subpass on itself only says which barriers it may hold. */
    private void add(long source, Edge edge) {
        if ((int) source != edge.target()) {
            edges.add(edge);
        }
    }

    void enter(int subpass, SyncRecorder recorder) {
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            if (edge.target() == subpass) {
                recorder.addBarrier(edge.srcStages(), edge.srcAccess(), edge.dstStages(), edge.dstAccess());
            }
        }
        recorder.endUnit();
    }

    void leave(SyncRecorder recorder) {
        enter(VK_SUBPASS_EXTERNAL, recorder);
    }
}
