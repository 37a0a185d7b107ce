package dev.vkguard.core.check;

import dev.vkguard.core.registry.Command;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.report.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the findings of one call. They are reported when its checks are over and no lock is held. */
public class Findings {
    private final CheckContext context;
    private final List<Draft> drafts = new ArrayList<>();
    private int rule;
    private @Nullable Recorded recorded;

    Findings(CheckContext context) {
        this.context = context;
    }

    public final CheckContext context() {
        return context;
    }

    /** Says under which VUID the rule that runs next reports. */
    public final void enterRule(int number) {
        rule = number;
    }

    public final int rule() {
        return rule;
    }

    /** The command that findings are about: the present one, or the recorded one that is being replayed. */
    public final Command command() {
        return recorded == null ? context.command() : recorded.command();
    }

    /** Starts a finding under the running rule's VUID, about a field or other place in the arguments. */
    public final Draft at(Object location) {
        return under(context.host().vuid(rule), location.toString());
    }

    /** Starts a finding under any id. */
    public final Draft under(String vuid, String location) {
        return new Draft(this, vuid, location, recorded);
    }

    /** Says that the running rule lacks a fact. */
    public final void notChecked(Gap gap) {
        notChecked(gap, context.host().vuid(rule));
    }

    public final void notChecked(Gap gap, String vuid) {
        context.host().tally().add(gap, vuid);
    }

    public final @Nullable Origin originToKeep() {
        return context.objects().originToKeep(command());
    }

    /** Makes the findings that follow be about a recorded command, or with null about the present call again. */
    public final void resume(@Nullable Recorded call) {
        recorded = call;
    }

    void add(Draft draft) {
        drafts.add(draft);
    }

    public final int size() {
        return drafts.size();
    }

    /** Puts an outer path in front of the locations of the findings that were made since there were so many. */
    public final void nest(int since, String outer, String separator) {
        drafts.subList(since, drafts.size()).forEach(draft -> draft.nestIn(outer, separator));
    }

    /** Takes out the findings that were made since there were so many. */
    public final List<Draft> takeSince(int since) {
        List<Draft> tail = drafts.subList(since, drafts.size());
        List<Draft> taken = List.copyOf(tail);
        tail.clear();
        return taken;
    }

    /** The finding that was made when there were so many. */
    public final Draft get(int index) {
        return drafts.get(index);
    }

    /** Hands over the findings so far. */
    public final List<Draft> drain() {
        List<Draft> drained = List.copyOf(drafts);
        drafts.clear();
        recorded = null;
        return drained;
    }
}
