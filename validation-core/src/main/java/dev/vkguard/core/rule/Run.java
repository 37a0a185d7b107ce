package dev.vkguard.core.rule;

import dev.vkguard.core.check.Findings;

/** What a monitor does with a subject, after its rules. */
public interface Run {
    Run NOTHING = (subject, findings) -> {};

    void check(Subject subject, Findings findings);
}
