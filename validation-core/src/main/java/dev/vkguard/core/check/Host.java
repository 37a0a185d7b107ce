package dev.vkguard.core.check;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.report.Tally;

/** What checks need of the engine that runs them. */
public interface Host {
    ObjectRegistry objects();

    Declarations declarations();

    Tally tally();

    /** The VUID that a rule's number stands for. */
    String vuid(int rule);

    /** Whether a call may be dropped for what is found in it. */
    boolean skipsErrors();

    /** Records a call without checking it: one that vkguard made itself, or one of which parts are missing. */
    void observe(Call call);
}
