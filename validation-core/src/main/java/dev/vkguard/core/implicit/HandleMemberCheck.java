package dev.vkguard.core.implicit;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.registry.Member;

/** Checks a single handle. Nearly every call has some, so this spares them a virtual call each. */
final class HandleMemberCheck extends MemberCheck {
    private final String name;
    private final int offset;
    private final HandleCheck handle;

    HandleMemberCheck(Member member, HandleCheck handle) {
        this.handle = handle;
        name = member.name();
        offset = member.offset();
    }

    @Override
    void check(long struct, CheckContext context) {
        Findings findings = context.findings();
        int before = findings.size();
        handle.check(struct + offset, struct, context);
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
