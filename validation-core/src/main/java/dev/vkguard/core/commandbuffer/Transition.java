package dev.vkguard.core.commandbuffer;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Subresources;
import org.jspecify.annotations.Nullable;

/** A change of layout. */
final class Transition implements Step {
    private final Subresources range = new Subresources();
    private @Nullable Image image;
    private int layout;

    Transition set(Image newImage, Subresources newRange, int newLayout) {
        image = newImage;
        range.set(newRange);
        layout = newLayout;
        return this;
    }

    Image image() {
        return requireNonNull(image);
    }

    Subresources range() {
        return range;
    }

    int layout() {
        return layout;
    }

    @Override
    public void replay(Replay replay) {
        replay.transition(image(), range, layout);
    }
}
