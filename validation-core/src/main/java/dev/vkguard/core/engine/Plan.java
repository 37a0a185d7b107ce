package dev.vkguard.core.engine;

import dev.vkguard.core.implicit.ImplicitRules;
import dev.vkguard.core.implicit.StructChecks;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.threading.ExternalSync;
import dev.vkguard.core.track.Tracking;
import org.jspecify.annotations.Nullable;

/** What the engine does for one command. It is worked out from the registry when the command is first called. */
final class Plan {
    private static final @Nullable Plan[] PLANS = new Plan[Command.MAX_COMMANDS];

    final @Nullable Scalar receiverType;
    final StructChecks implicit;
    final Tracking tracking;
    final ExternalSync sync;
    final boolean recordsCommand;

    private Plan(Command command) {
        receiverType = command.dispatchType();
        implicit = ImplicitRules.of(command);
        tracking = Tracking.of(command);
        sync = new ExternalSync(command);
        recordsCommand = command.name().startsWith("vkCmd");
    }

    /** Every field is final, so threads may share a plan through a plain array. A race only builds one twice. */
    static Plan of(Command command) {
        Plan plan = PLANS[command.index()];
        if (plan == null) {
            plan = new Plan(command);
            PLANS[command.index()] = plan;
        }
        return plan;
    }
}
