package dev.vkguard.core.rule;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.memory.StructView;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Gap;
import org.jspecify.annotations.Nullable;

/**
 * A struct or a command's arguments, with what its rules share: objects that are resolved, and facts that are worked
 * out once. The build finds each concrete subclass, and it is checked wherever its struct appears. It needs a
 * constructor like this class's. An instance belongs to one thread, and is reused.
 */
public abstract class StructSubject<V extends StructView> {
    /** Makes a subject over a view. */
    public interface Factory {
        StructSubject<?> create(StructView view, Check check);
    }

    private final V view;
    private final Check check;
    private final RuleRun rules;

    protected StructSubject(V view, Check check) {
        this.view = view;
        this.check = check;
        Cursor place = view;
        rules = RuleHost.of(check.context()).book().rules(place.type().name(), getClass(), Side.NONE);
    }

    /** Reads the present struct. Returns false if the rules are not to run for it. */
    protected abstract boolean load();

    final void run() {
        if (load()) {
            rules.check(this, check);
        }
    }

    public final V view() {
        return view;
    }

    protected final Check check() {
        return check;
    }

    /**
     * The object that a field names. Null if the handle is null or invalid, which is reported already. Null too if the
     * object is unknown, and then all rules of this subject count as not checked.
     */
    protected final <T extends VulkanObject> @Nullable T resolve(Field handle, Class<T> kind) {
        VulkanObject object = check.context().findAlive((Scalar) handle.type(), handle.i64());
        Gap gap = check.gapOf(handle, object, kind);
        if (gap != null) {
            rules.giveUp(gap, check);
        }
        return gap == null && kind.isInstance(object) ? kind.cast(object) : null;
    }
}
