package dev.vkguard.core.rule;

import dev.vkguard.core.check.Findings;
import java.util.BitSet;

/** The rules for one subject of one command, as generated static calls. It is a class since a call through an interface costs more. */
public class RuleRun {
    protected RuleRun() {}

    /** The run of a subject that has no rules. */
    public static final RuleRun EMPTY = new RuleRun();

    public void check(Subject subject, Findings findings) {}

    /** Adds the numbers of the VUIDs that this can report. */
    public void addRulesTo(BitSet rules) {}
}
