package dev.vkguard.core.op;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import org.jspecify.annotations.Nullable;

/** A buffer, image or tensor that a command reads or writes. */
public abstract class ResourceUse extends Subject {
    private final Field field;
    private @Nullable Resource resource;

    ResourceUse(Lowering lowering, Side side, Field field) {
        super(lowering, side);
        this.field = field;
    }

    /** Resolves the handle. Returns false if nothing is known of its object, which then cannot be checked. */
    public boolean load() {
        Resource found = lowering().resolve(field) instanceof Resource known ? known : null;
        if (found != resource) {
            set(found);
        }
        return found != null;
    }

    /** Sets the resource. A command that is checked after it was recorded does so in place of {@link #load}. */
    public void set(@Nullable Resource known) {
        resource = known;
    }

    public final Field field() {
        return field;
    }

    public final Resource resource() {
        return requireNonNull(resource);
    }

    /** A bit for each of the resource's bindings that the command needs. */
    public int bindingsUsed() {
        return 1;
    }
}
