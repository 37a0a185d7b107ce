package dev.vkguard.core.rule;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.report.Gap;

/** The rules for one type of subject at one site, as generated static calls. It is a class since a call through an interface costs more. */
public class RuleRun {
    /** The run of a subject that has no rules. */
    public static final RuleRun EMPTY = new RuleRun(0, 0);

    /** The number of the first rule. The others follow it. */
    protected final int first;

    private final int count;

    protected RuleRun(int first, int count) {
        this.first = first;
        this.count = count;
    }

    public void check(Object subject, Check check) {}

    /** Counts all of the rules as not checked. */
    public final void giveUp(Gap gap, Findings findings) {
        for (int rule = first; rule < first + count; rule++) {
            findings.enterRule(rule);
            findings.notChecked(gap);
        }
    }
}
