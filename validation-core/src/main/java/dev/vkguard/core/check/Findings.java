package dev.vkguard.core.check;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.commandbuffer.Deferred;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.report.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the findings of one call. They are reported when its checks are over and no lock is held. */
public final class Findings {
    private final CheckContext context;
    private final List<Draft> drafts = new ArrayList<>();
    private int rule;
    private @Nullable Recorded recorded;

    public Findings(CheckContext context) {
        this.context = context;
    }

    /** Says under which VUID the rule that runs next reports. */
    public void enterRule(int number) {
        rule = number;
    }

    public int rule() {
        return rule;
    }

    /** The command that findings are about: the present one, or the recorded one that is being replayed. */
    public Command command() {
        return recorded == null ? context.command() : recorded.command();
    }

    /** Starts a finding under the running rule's VUID, about a field or other place in the arguments. */
    public Draft at(Object location) {
        return under(context.engine().book().vuid(rule), location.toString());
    }

    /** Starts a finding under any id. */
    public Draft under(String vuid, String location) {
        return new Draft(this, vuid, location, recorded);
    }

    /** Says that the running rule lacks a fact. */
    public void notChecked(Gap gap) {
        notChecked(gap, context.engine().book().vuid(rule));
    }

    public void notChecked(Gap gap, String vuid) {
        context.engine().reporter().tally().add(gap, vuid);
    }

    /** Has the rest of the running rule done each time that the command is submitted. The caller fills in the step. */
    public <T extends Deferred> T atSubmit(Class<T> type, Supplier<T> factory) {
        return requireNonNull(context.commandBuffer()).recording().defer(type, factory, this);
    }

    public @Nullable Origin originToKeep() {
        return context.objects().originToKeep(command());
    }

    /** Makes the findings that follow be about a recorded command, or with null about the present call again. */
    public void resume(@Nullable Recorded call) {
        recorded = call;
    }

    void add(Draft draft) {
        drafts.add(draft);
    }

    public int size() {
        return drafts.size();
    }

    /** Puts an outer path in front of the locations of the findings that were made since there were so many. */
    public void nest(int since, String outer, String separator) {
        drafts.subList(since, drafts.size()).forEach(draft -> draft.nestIn(outer, separator));
    }

    /** Hands over the findings so far. */
    public List<Draft> drain() {
        List<Draft> drained = List.copyOf(drafts);
        drafts.clear();
        recorded = null;
        return drained;
    }
}
