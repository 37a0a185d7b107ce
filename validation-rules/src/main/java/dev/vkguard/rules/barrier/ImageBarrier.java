package dev.vkguard.rules.barrier;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageInfo;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.rules.range.ImageRange;

/** An image barrier in either form. */
final class ImageBarrier extends Barrier {
    private final ImageRange range;
    private final Field oldLayout = cursor().field("oldLayout");
    private final Field newLayout = cursor().field("newLayout");
    private final boolean executes;
    private int from;
    private int to;

    ImageBarrier(Lowering lowering, ImageRange range, boolean executes) {
        super(lowering);
        this.range = range;
        this.executes = executes;
    }

    void load() {
        from = oldLayout.i32();
        to = newLayout.i32();
    }

    @Override
    Image resource() {
        return range.image();
    }

    ImageRange range() {
        return range;
    }

    /** Whether the transition happens here, which it does not where an event is only set. */
    boolean executes() {
        return executes;
    }

    Field oldLayoutField() {
        return oldLayout;
    }

    int oldLayout() {
        return from;
    }

    int newLayout() {
        return to;
    }

    /** With synchronization2, equal layouts mean no transition, and need not be the image's. */
    boolean ignoresLayouts() {
        return from == to && from() == to() && (isSecondForm() || has(Feature.SYNCHRONIZATION_2));
    }

    boolean names(int layout) {
        return from == layout || to == layout;
    }

    /** The member that holds a layout which the barrier names. */
    String memberWith(int layout) {
        return to == layout ? "newLayout" : "oldLayout";
    }

    /** Whether the image or its stencil aspect has any of some usages. */
    boolean hasUsage(long usages) {
        ImageInfo info = resource().info();
        return ((info.usage() | info.stencilUsage()) & usages) != 0;
    }

    /** Reports a layout of the barrier if the image has none of the usages that the layout is for. */
    void requireUsage(int layout, long usages, Findings findings) {
        if (names(layout) && !hasUsage(usages) && !ignoresLayouts()) {
            rejectUsage(layout, Names.imageUsage(usages).replace("|", "or"), findings);
        }
    }

    void rejectUsage(int layout, String needed, Findings findings) {
        findings.at(at(memberWith(layout)))
                .error(
                        "is %s, but the usage of %s is only %s",
                        Names.layout(layout),
                        resource(),
                        Names.imageUsage(resource().info().usage()))
                .hint("create the image with %s, or use another layout", needed);
    }
}
