package dev.vkguard.core.implicit;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Struct;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Checks the member of a union that its selector says is in use. */
final class UnionCheck extends MemberCheck {
    private final Member union;
    private final Member selector;
    private final Map<Integer, MemberCheck> cases;

    private UnionCheck(Member union, Member selector, Map<Integer, MemberCheck> cases) {
        this.union = union;
        this.selector = selector;
        this.cases = cases;
    }

    static Optional<MemberCheck> of(ImplicitRules rules, Owner owner, Member union, Member selector) {
        Map<Integer, MemberCheck> cases = new HashMap<>();
        for (Member member : ((Struct) union.type()).members()) {
            // In a union that the prose governs, a value may be 0 where its generated statement says otherwise.
            if (!union.mayBeIgnored() || member.pointers() > 0) {
                rules.check(owner, member)
                        .ifPresent(check -> member.selection().forEach(value -> cases.put(value, check)));
            }
        }
        return cases.isEmpty() ? Optional.empty() : Optional.of(new UnionCheck(union, selector, cases));
    }

    @Override
    void check(long struct, CheckContext context) {
        MemberCheck check = cases.get((int) selector.read(struct));
        if (check != null) {
            int before = context.findings().size();
            check.check(struct + union.offset(), context);
            context.findings().nest(before, union.name(), ".");
        }
    }

    @Override
    void describe(Coverage coverage) {
        cases.values().forEach(check -> check.describe(coverage));
    }
}
