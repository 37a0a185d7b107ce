package dev.vkguard.core.implicit;

import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Vuids;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A command or struct, with the VUIDs that the spec gives it. */
final class Owner {
    private final String prefix;
    private final Set<String> vuids;
    private final Struct struct;

    Owner(Struct struct) {
        this.struct = struct;
        prefix = "VUID-" + struct.name() + "-";
        vuids = Set.copyOf(Vuids.of(struct.name()));
    }

    Struct struct() {
        return struct;
    }

    /** The VUID with an ending, or null if the spec has none. */
    @Nullable
    String vuid(String ending) {
        return vuids.contains(prefix + ending) ? prefix + ending : null;
    }

    @Nullable
    String vuid(Member member, String kind) {
        return vuid(member.name() + "-" + kind);
    }
}
