package dev.vkguard.core.engine;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Scratch;
import dev.vkguard.core.implicit.StructChecks;
import dev.vkguard.core.implicit.Visits;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.RuleBook;
import dev.vkguard.core.rule.RuleHost;
import dev.vkguard.core.rule.ViewRules;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the explicit rules of one context's calls: those of its structs, of its arguments, and of its lowerings. */
final class ExplicitRules {
    private static final Scratch<ExplicitRules> KEY = new Scratch<>(ExplicitRules::new);

    /** What checks the calls of one command. */
    private static final class OfCommand {
        final @Nullable ViewRules arguments;
        final Lowering[] lowerings;

        OfCommand(RuleBook book, Call call, Check check) {
            arguments = book.viewRules(call.command().parameters(), check);
            lowerings = book.lowerings(call).toArray(new Lowering[0]);
        }
    }

    private final Check check;
    private final RuleBook book;
    private final Visits visits;
    private final @Nullable OfCommand[] commands = new OfCommand[Command.MAX_COMMANDS];
    private final IdentityHashMap<Struct, ViewRules> structs = new IdentityHashMap<>();
    private @Nullable Struct lastType;
    private @Nullable ViewRules lastRules;

    private ExplicitRules(CheckContext context) {
        check = context.findings();
        book = RuleHost.of(context).book();
        visits = Visits.of(context);
    }

    static ExplicitRules of(CheckContext context) {
        return context.scratch(KEY);
    }

    /** Must precede the implicit checks of a call. */
    void begin() {
        visits.clear();
    }

    /** Checks the structs that a walk has collected. */
    void checkStructs(Call call, StructChecks walk) {
        List<String> prefixes = null;
        for (int visit = 0; visit < visits.size(); visit++) {
            int before = check.size();
            rulesOf(visits.type(visit)).check(visits.address(visit));
            if (check.size() != before) {
                prefixes = prefixes != null ? prefixes : visits.prefixes(walk, call.arguments());
                String prefix = prefixes.get(visit);
                String separator = prefix.endsWith("->") ? "->" : ".";
                check.nest(before, prefix.substring(0, prefix.length() - separator.length()), separator);
            }
        }
    }

    private ViewRules rulesOf(Struct type) {
        if (type == lastType) {
            return requireNonNull(lastRules);
        }
        ViewRules rules = structs.get(type);
        if (rules == null) {
            rules = requireNonNull(book.viewRules(type, check));
            structs.put(type, rules);
        }
        lastType = type;
        lastRules = rules;
        return rules;
    }

    void checkCommand(Call call) {
        OfCommand rules = commands[call.command().index()];
        if (rules == null) {
            rules = new OfCommand(book, call, check);
            commands[call.command().index()] = rules;
        }
        if (rules.arguments != null) {
            rules.arguments.check(call.arguments());
        }
        for (Lowering lowering : rules.lowerings) {
            lowering.run();
        }
    }
}
