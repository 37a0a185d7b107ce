package dev.vkguard.rules;

import dev.vkguard.core.rule.RuleBook;

/** Every rule and lowering of this build. */
public final class AllRules {
    public static final RuleBook BOOK = RuleBook.of(AllRules.class);

    private AllRules() {}
}
