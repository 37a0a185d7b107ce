package dev.vkguard.core.implicit;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Gathers the VUIDs that a set of checks can report. */
final class Coverage {
    private final Set<StructChecks> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> vuids = new TreeSet<>();

    void add(@Nullable String vuid) {
        if (vuid != null) {
            vuids.add(vuid);
        }
    }

    void visit(StructChecks checks) {
        if (visited.add(checks)) {
            checks.describe(this);
        }
    }

    Set<String> vuids() {
        return vuids;
    }
}
