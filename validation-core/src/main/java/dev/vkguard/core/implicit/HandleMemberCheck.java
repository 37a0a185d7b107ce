package dev.vkguard.core.implicit;

import dev.vkguard.core.engine.Inspection;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.rule.Findings;

/** Checks a single handle. Nearly every call has some, so this spares them a virtual call each. */
final class HandleMemberCheck extends Check {
    private final String name;
    private final int offset;
    private final HandleCheck handle;

    HandleMemberCheck(Member member, HandleCheck handle) {
        this.handle = handle;
        name = member.name();
        offset = member.offset();
    }

    @Override
    void check(long struct, Inspection inspection) {
        Findings findings = inspection.findings();
        int before = findings.size();
        handle.check(struct + offset, struct, inspection);
        if (findings.size() != before) {
            findings.nest(before, name, ".");
        }
    }

    boolean isOfReceiver() {
        return handle.isOfReceiver();
    }

    @Override
    void describe(Coverage coverage) {
        handle.describe(coverage);
    }
}
