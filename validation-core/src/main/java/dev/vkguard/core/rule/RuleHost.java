package dev.vkguard.core.rule;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.pointer.PointerHost;
import java.util.List;

/** What lowerings need of the engine that runs them. */
public interface RuleHost extends PointerHost {
    RuleBook book();

    List<Monitor> monitors();

    /** Every host that runs rules is one. */
    static RuleHost of(CheckContext context) {
        return (RuleHost) context.host();
    }
}
