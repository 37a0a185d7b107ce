package dev.vkguard.core.op;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.AccessTypes;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;

/** The accesses on one side of a barrier of the first form, with the stages that its command gives for that side. */
public final class FirstFormAccess extends Subject {
    private final BarrierScopes scopes;
    private final Field accesses;
    private final Field stages;

    public FirstFormAccess(Lowering command, Side side, Cursor barrier, BarrierScopes scopes) {
        super(command, side);
        this.scopes = scopes;
        accesses = barrier.field(side.prefix() + "AccessMask");
        stages = command.info().field(side.prefix() + "StageMask");
    }

    /** The rules differ only in which kind of barrier they are about, so none has to run for a valid one. */
    public void checkUnlessSupported() {
        if (unsupported() != 0) {
            check();
        }
    }

    private long unsupported() {
        return AccessTypes.unsupported(
                side().pick(scopes.srcAccess(), scopes.dstAccess()),
                side().pick(scopes.srcStages(), scopes.dstStages()));
    }

    public boolean isOf(BarrierScopes.Kind kind) {
        return scopes.kind() == kind;
    }

    /** Whether this side happens on the queue at hand, which one side of a transfer of ownership does not. */
    public boolean happensHere() {
        return scopes.srcFamily() == scopes.dstFamily()
                || side().pick(scopes.srcFamily(), scopes.dstFamily())
                        == commandBuffer().pool().familyIndex();
    }

    public void report(Findings findings) {
        EnumType names = EnumType.named("VkPipelineStageFlagBits");
        long makers = AccessTypes.makers(unsupported());
        findings.at(accesses)
                .error(
                        "includes %s, which no stage in %s (%s) makes",
                        EnumType.named("VkAccessFlagBits").namesOf(unsupported()), stages, names.namesOf(stages.u32()))
                .hint(
                        "leave it out, or add one of %s",
                        names.namesOf(makers & ~device().capabilities().unavailable(names, makers)));
    }
}
