package dev.vkguard.core.pointer;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Declarations;
import dev.vkguard.core.check.Scratch;
import dev.vkguard.core.memory.StructView;
import dev.vkguard.core.memory.ViewType;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Vuids;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The one table of whether a pointer is read. The implicit checks, kept copies and recordings follow it. Thread-safe. */
public final class Pointers {
    /** The use of one member. */
    public interface Entry {
        PointerUse use(long holder, CheckContext context);
    }

    private static final Entry ALWAYS_READ = (holder, context) -> PointerUse.READ;
    private static final Entry NEVER_KNOWN = (holder, context) -> PointerUse.UNKNOWN;

    private final Declarations declarations;
    private final Map<Member, Entry> entries = new ConcurrentHashMap<>();

    public Pointers(Declarations declarations) {
        this.declarations = declarations;
    }

    /** The entry for a pointer. For a union, it is that of the member which is in use. */
    public Entry of(Struct owner, Member pointer) {
        Entry known = entries.get(pointer);
        return known != null ? known : entries.computeIfAbsent(pointer, unused -> decide(owner, pointer));
    }

    /** Whether any call can be known to read a pointer. */
    public boolean mayBeFollowed(Struct owner, Member pointer) {
        return of(owner, pointer) != NEVER_KNOWN;
    }

    private Entry decide(Struct owner, Member pointer) {
        DecidesUse.Condition condition =
                declarations.find(DecidesUse.class, owner.name() + "." + pointer.name(), DecidesUse.Condition.class);
        if (condition == null) {
            // The spec has a command's parameters be null where they are not needed, and never lets them dangle.
            boolean read = !pointer.mayBeIgnored()
                    || owner.isUnion()
                    || owner.name().startsWith("vk")
                    || Vuids.of(owner.name()).contains("VUID-" + owner.name() + "-" + pointer.name() + "-parameter");
            return read ? ALWAYS_READ : NEVER_KNOWN;
        }
        Scratch<StructView> views = new Scratch<>(context -> ViewType.of(owner).detached());
        return (holder, context) -> {
            StructView view = context.scratch(views);
            view.moveTo(holder);
            return condition.use(view, context);
        };
    }
}
