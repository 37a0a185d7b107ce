package dev.vkguard.core.implicit;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Struct;

/** Checks what a pointer leads to when it is sure to be read. Whether it may then be null is an explicit rule. */
final class ConditionalCheck extends Check {
    private final Struct holder;
    private final Member member;
    private final Relevance.Condition condition;
    private final ElementCheck element;

    ConditionalCheck(Struct holder, Member member, Relevance.Condition condition, ElementCheck element) {
        this.holder = holder;
        this.member = member;
        this.condition = condition;
        this.element = element;
    }

    @Override
    void check(long struct, CheckContext context) {
        long first = member.elements(struct);
        if (Native.isPointer(first) && !context.isUnreadable() && condition.holds(new View(holder, struct), context)) {
            for (long i = 0, count = member.count(struct); i < count; i++) {
                element.check(
                        member, first + i * member.elementSize(), member.length() == null ? -1 : i, struct, context);
            }
        }
    }

    @Override
    void describe(Coverage coverage) {
        element.describe(coverage);
    }
}
