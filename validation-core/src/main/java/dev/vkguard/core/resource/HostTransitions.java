package dev.vkguard.core.resource;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.view.HostImageLayoutTransitionInfo;
import dev.vkguard.core.view.ImageSubresourceRange;
import dev.vkguard.core.view.TransitionImageLayoutArgs;

/** Tracks the layout transitions that the host makes. */
final class HostTransitions {
    private HostTransitions() {}

    @RecordsResult
    static void transition(TransitionImageLayoutArgs args, CheckContext context) {
        for (int i = 0; i < args.pTransitionsCount(); i++) {
            HostImageLayoutTransitionInfo transition = args.pTransitions(i);
            Image image = context.find(transition.imageField(), Image.class);
            if (image != null) {
                ImageSubresourceRange given = transition.subresourceRange();
                Subresources range = new Subresources().read(given);
                int layout = image.widen(range, transition.newLayout());
                synchronized (SubmittedState.of(requireNonNull(image.device()))) {
                    image.layouts().map().set(range, layout);
                }
            }
        }
    }
}
