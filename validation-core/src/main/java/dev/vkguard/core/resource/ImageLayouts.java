package dev.vkguard.core.resource;

import dev.vkguard.core.format.Format;
import org.jspecify.annotations.Nullable;

/** An image's layouts after all the work that was submitted so far. The device's {@link SubmittedState} guards it. */
public final class ImageLayouts {
    private final Shape shape;
    private final SubmittedState submitted;
    private final LayoutMap map;
    private long epoch;
    private volatile boolean external;
    private volatile boolean aliased;

    public ImageLayouts(ImageInfo info, @Nullable Format format, SubmittedState submitted) {
        this.submitted = submitted;
        shape = new Shape(info, format);
        map = new LayoutMap(shape, info.initialLayout());
        epoch = submitted.epoch();
    }

    public Shape shape() {
        return shape;
    }

    public LayoutMap map() {
        if (epoch != submitted.epoch()) {
            epoch = submitted.epoch();
            forget();
        }
        return map;
    }

    public void forget() {
        map.reset(shape, LayoutMap.UNKNOWN);
    }

    /** Notes that another API or process can change the layouts between command buffers. */
    public void markExternal() {
        external = true;
    }

    /** Notes that another image shares the layouts, so that any barrier may change them. */
    public void markAliased() {
        aliased = true;
    }

    public boolean isTrackedInCommandBuffers() {
        return !aliased;
    }

    public boolean isTrackedBetweenCommandBuffers() {
        return !aliased && !external;
    }
}
