package dev.vkguard.core.rule;

import dev.vkguard.core.op.Subject;

/** The rules for one subject of one command, as generated static calls. */
public interface Run {
    Run NOTHING = new Run() {
        @Override
        public void check(Subject subject, Findings findings) {}

        @Override
        public int[] rules() {
            return new int[0];
        }
    };

    void check(Subject subject, Findings findings);

    /** The numbers of the VUIDs that this can report. */
    int[] rules();
}
