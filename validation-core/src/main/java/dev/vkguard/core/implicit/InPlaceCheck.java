package dev.vkguard.core.implicit;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.registry.Member;

/** Checks a member that is stored in its struct: a single value or a fixed array. */
final class InPlaceCheck extends MemberCheck {
    private final Member member;
    private final ElementCheck element;

    InPlaceCheck(Member member, ElementCheck element) {
        this.member = member;
        this.element = element;
    }

    @Override
    void check(long struct, CheckContext context) {
        long first = struct + member.offset();
        if (member.fixedLength() == 0) {
            element.check(member, first, -1, struct, context);
            return;
        }
        for (long i = 0, count = member.count(struct); i < count; i++) {
            element.check(member, first + i * member.elementSize(), i, struct, context);
        }
    }

    @Override
    void describe(Coverage coverage) {
        element.describe(coverage);
    }

    @Override
    boolean addTo(Screen screen, int offset) {
        return member.fixedLength() == 0 && element.addTo(screen, offset + member.offset());
    }
}
