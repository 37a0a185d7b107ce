package dev.vkguard.core.implicit;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.registry.Member;

/** Checks one value: a member, or an element of an array. Its findings have no location until the caller adds one. */
abstract class ElementCheck {
    /** Checks the value at an address. The struct that holds it or points at it is at {@code owner}. */
    abstract void check(long value, long owner, CheckContext context);

    abstract void describe(Coverage coverage);

    /** As {@link MemberCheck#addTo}, for a value at an offset. */
    boolean addTo(Screen screen, int offset) {
        return false;
    }

    /** Checks an array, or with an index of -1 a single value, and gives the findings their place. */
    final void check(Member member, long value, long index, long owner, CheckContext context) {
        Findings findings = context.findings();
        int before = findings.size();
        check(value, owner, context);
        if (findings.size() != before) {
            boolean arrow = member.pointers() > (index < 0 ? 0 : 1);
            findings.nest(before, index < 0 ? member.name() : member.name() + "[" + index + "]", arrow ? "->" : ".");
        }
    }
}
