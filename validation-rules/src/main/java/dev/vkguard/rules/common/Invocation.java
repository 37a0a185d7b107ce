package dev.vkguard.rules.common;

import dev.vkguard.core.rule.Lowering;

/** A whole call, for the rules that need nothing resolved. */
public final class Invocation extends LoweredStruct {
    public Invocation(Lowering lowering) {
        super(lowering, lowering.info());
    }
}
