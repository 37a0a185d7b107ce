package dev.vkguard.core.sync;

import static dev.vkguard.core.registry.Vk.VK_SUBPASS_EXTERNAL;

import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Slot;
import java.util.ArrayList;
import java.util.List;

/** The dependencies of a render pass. Each acts as a barrier on all memory where its destination subpass begins. */
final class Subpasses {
    static final Slot<Subpasses> SLOT = new Slot<>(Subpasses.class);

    private record Edge(int target, long srcStages, long srcAccess, long dstStages, long dstAccess) {}

    private final List<Edge> edges = new ArrayList<>();

    /** Reads either version of {@code VkRenderPassCreateInfo}. */
    Subpasses(View info) {
        for (View dependency : info.structs("pDependencies")) {
            View wide = dependency.chained("VkMemoryBarrier2");
            View masks = wide != null ? wide : dependency;
            // A dependency of a subpass on itself only says which barriers it may hold.
            if (dependency.getInt("srcSubpass") != dependency.getInt("dstSubpass")) {
                edges.add(new Edge(
                        dependency.getInt("dstSubpass"),
                        masks.get("srcStageMask"),
                        masks.get("srcAccessMask"),
                        masks.get("dstStageMask"),
                        masks.get("dstAccessMask")));
            }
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
