package dev.vkguard.core.engine;

import dev.vkguard.core.implicit.StructChecks;
import dev.vkguard.core.queue.Queues;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.rule.RuleBook;
import dev.vkguard.core.threading.ExternalSync;
import dev.vkguard.core.track.Tracking;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the engine does for one command. It is worked out from the registry when the command is first called. */
final class Plan {
    private static final Map<RuleBook, @Nullable Plan[]> PLANS = new ConcurrentHashMap<>();

    final @Nullable Scalar receiverType;
    final StructChecks implicit;
    final Tracking tracking;
    final ExternalSync sync;
    final boolean recordsCommand;
    final boolean submits;

    Plan(Command command, RuleBook book) {
        receiverType = command.dispatchType();
        implicit = book.implicit().of(command);
        tracking = new Tracking(command, book.declarations());
        sync = new ExternalSync(command);
        submits = Queues.submits(command);
        recordsCommand = command.name().startsWith("vkCmd");
    }

    /** The plans of a book by command. Every field is final, so threads may share a plain array. A race only builds one twice. */
    static @Nullable Plan[] sharedBy(RuleBook book) {
        return PLANS.computeIfAbsent(book, unused -> new Plan[Command.MAX_COMMANDS]);
    }
}
