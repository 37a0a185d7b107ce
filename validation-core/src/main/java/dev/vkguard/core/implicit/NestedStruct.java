package dev.vkguard.core.implicit;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Vuids;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a struct inside or behind another. What is wrong with it is reported under its own VUIDs. The outer struct's
 * VUID, which only says that it must be valid, is added when it was never filled in at all.
 */
final class NestedStruct extends ElementCheck {
    private final StructChecks checks;
    private final Struct type;
    private final @Nullable String outerVuid;

    NestedStruct(StructChecks checks, Struct type, @Nullable String outerVuid) {
        this.checks = checks;
        this.type = type;
        boolean rejectsZeros =
                type.hasSType() || Vuids.of(type.name()).stream().anyMatch(vuid -> vuid.endsWith("-requiredbitmask"));
        this.outerVuid = rejectsZeros ? outerVuid : null;
    }

    @Override
    void check(long value, long owner, CheckContext context) {
        int before = context.findings().size();
        checks.check(value, context);
        if (context.findings().size() != before
                && outerVuid != null
                && IntStream.range(0, type.size()).allMatch(i -> Native.read(value + i, 1) == 0)) {
            context.findings()
                    .under(outerVuid, "")
                    .error("is all zeros, which is no valid %s: it was never filled in", type);
        }
    }

    @Override
    void describe(Coverage coverage) {
        coverage.add(outerVuid);
        coverage.visit(checks);
    }

    @Override
    boolean addTo(Screen screen, int offset) {
        return checks.addTo(screen, offset);
    }
}
