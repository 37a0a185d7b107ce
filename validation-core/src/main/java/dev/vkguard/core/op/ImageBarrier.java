package dev.vkguard.core.op;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageInfo;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;

/** An image barrier in either form. */
public final class ImageBarrier extends Barrier {
    private final ImageUse use;
    private final Cursor rangeCursor;
    private final ImageRange range;
    private final Field oldLayout;
    private final Field newLayout;
    private final Subresources widened = new Subresources();

    public ImageBarrier(Lowering lowering, BarrierScopes scopes, boolean executes) {
        super(lowering, scopes, executes);
        Cursor barrier = lowering.info();
        use = new ImageUse(lowering, Side.NONE, barrier.field("image"));
        rangeCursor = barrier.follow("subresourceRange");
        range = new ImageRange(lowering, use, rangeCursor, true);
        oldLayout = barrier.field("oldLayout");
        newLayout = barrier.field("newLayout");
        scopes.setRange(range);
    }

    @Override
    public void loadAndCheck() {
        boolean known = use.load();
        scopes.setResource(known ? use.image() : null);
        if (!known) {
            return;
        }
        scopes.setLayouts(oldLayout.i32(), newLayout.i32());
        rangeCursor.select(0);
        range.load();
        use.addAspects(range.aspects());
        use.check();
        range.check();
        checkWithFamilies();
        if (executes() && oldLayout() != newLayout()) {
            int layout = resource().widen(widened.set(range.subresources()), newLayout());
            commandBuffer().staged().transition(resource(), widened, layout);
        }
    }

    @Override
    public Image resource() {
        return use.image();
    }

    public ImageRange range() {
        return range;
    }

    public int oldLayout() {
        return scopes.oldLayout();
    }

    public Field oldLayoutField() {
        return oldLayout;
    }

    public int newLayout() {
        return scopes.newLayout();
    }

    public Field newLayoutField() {
        return newLayout;
    }

    /** With synchronization2, equal layouts mean no transition, and need not be the image's. */
    public boolean ignoresLayouts() {
        return oldLayout() == newLayout() && from() == to() && (isSecondForm() || has(Feature.SYNCHRONIZATION_2));
    }

    public boolean names(int layout) {
        return oldLayout() == layout || newLayout() == layout;
    }

    /** The member that holds a layout which the barrier names. */
    public Field fieldWith(int layout) {
        return newLayout() == layout ? newLayout : oldLayout;
    }

    /** Whether the image or its stencil aspect has any of some usages. */
    public boolean hasUsage(long usages) {
        ImageInfo info = resource().info();
        return ((info.usage() | info.stencilUsage()) & usages) != 0;
    }

    /** Reports a layout of the barrier if the image has none of the usages that the layout is for. */
    public void requireUsage(int layout, long usages, Findings findings) {
        if (names(layout) && !hasUsage(usages) && !ignoresLayouts()) {
            rejectUsage(layout, Names.imageUsage(usages).replace("|", "or"), findings);
        }
    }

    public void rejectUsage(int layout, String needed, Findings findings) {
        findings.at(fieldWith(layout))
                .error(
                        "is %s, but the usage of %s is only %s",
                        Names.layout(layout),
                        resource(),
                        Names.imageUsage(resource().info().usage()))
                .hint("create the image with %s, or use another layout", needed);
    }
}
