package dev.vkguard.core.resource;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.view.HostImageLayoutTransitionInfo;

/** Tracks the layout transitions that the host makes. */
final class HostTransitions {
    private HostTransitions() {}

    @RecordsResult("vkTransitionImageLayout")
    static void transition(Call call, CheckContext context) {
        for (View transition : call.view().structs("pTransitions")) {
            Image image = context.find(transition, "image", Image.class);
            if (image != null) {
                Subresources range = new Subresources()
                        .read(HostImageLayoutTransitionInfo.TYPE
                                .at(transition.address())
                                .subresourceRange());
                int layout = image.widen(range, transition.getInt("newLayout"));
                synchronized (SubmittedState.of(requireNonNull(image.device()))) {
                    image.layouts().map().set(range, layout);
                }
            }
        }
    }
}
