package dev.vkguard.emulator.driver;

import dev.vkguard.emulator.queue.Work;
import dev.vkguard.emulator.resource.CannotExecute;
import org.jspecify.annotations.Nullable;

/** Where a command buffer that is being recorded stands in a render pass. */
final class RenderPassState {
    private @Nullable Rendering rendering;
    private VirtualRenderPass.@Nullable Progress progress;
    private boolean resolves;
    private boolean conditional;

    /** @param resolvesAtEnd false if the rendering will be suspended, and so is not over when it ends */
    void begin(Rendering begun, boolean resolvesAtEnd) {
        rendering = begun;
        resolves = resolvesAtEnd;
    }

    void begin(VirtualRenderPass.Progress reached) {
        progress = reached;
        begin(reached.rendering(), true);
    }

    /** Moves to the next subpass, and returns what the end of this one does. */
    Work next() {
        VirtualRenderPass.Progress reached = progress;
        Work ending = end();
        if (reached != null) {
            begin(reached.next());
        }
        return ending;
    }

    Work end() {
        Work ending = rendering != null && resolves ? rendering::resolve : Work.NOTHING;
        rendering = null;
        progress = null;
        return ending;
    }

    void setConditional(boolean active) {
        conditional = active;
    }

    /** How many views multiview renders, each of which takes a query of its own. */
    int views() {
        return rendering == null ? 1 : Math.max(1, Long.bitCount(rendering.viewMask()));
    }

    /** The work with this render pass's attachments filled in, if it needs them. */
    Work bind(Work work) {
        if (rendering == null || !(work instanceof Rendering.Dependent dependent)) {
            return work;
        }
        if (conditional) {
            return () -> {
                throw new CannotExecute("clear attachments under conditional rendering");
            };
        }
        return dependent.in(rendering);
    }
}
