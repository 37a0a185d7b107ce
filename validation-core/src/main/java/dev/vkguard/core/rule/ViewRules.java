package dev.vkguard.core.rule;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.memory.StructView;
import java.util.List;

/** Checks one type of struct, or one command's arguments, on one thread. Its findings are located within the struct. */
public final class ViewRules {
    private final StructView view;
    private final RuleRun rules;
    private final StructSubject<?>[] subjects;
    private final Check check;

    ViewRules(StructView view, RuleRun rules, List<StructSubject<?>> subjects, Check check) {
        this.view = view;
        this.rules = rules;
        this.subjects = subjects.toArray(new StructSubject<?>[0]);
        this.check = check;
    }

    /** Checks the struct at an address, which has passed the implicit rules. */
    public void check(long address) {
        view.moveTo(address);
        rules.check(view, check);
        for (StructSubject<?> subject : subjects) {
            subject.run();
        }
    }
}
