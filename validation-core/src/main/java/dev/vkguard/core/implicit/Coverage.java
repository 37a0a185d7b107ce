package dev.vkguard.core.implicit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Gathers the VUIDs that a set of checks can report. */
final class Coverage {
    private final Set<List<Object>> visited = new HashSet<>();
    private boolean knowsAddresses;
    private final Set<String> vuids = new TreeSet<>();

    void add(@Nullable String vuid) {
        if (vuid != null) {
            vuids.add(vuid);
        }
    }

    void visit(StructChecks checks) {
        if (visited.add(List.of(checks, knowsAddresses))) {
            checks.describe(this);
        }
    }

    Set<String> vuids() {
        return vuids;
    }

    /** Whether the command that is being visited takes only addresses of which all valid ones are known. */
    boolean knowsAddresses() {
        return knowsAddresses;
    }

    void setKnowsAddresses(boolean known) {
        knowsAddresses = known;
    }
}
