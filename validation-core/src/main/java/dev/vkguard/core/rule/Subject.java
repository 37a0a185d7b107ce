package dev.vkguard.core.rule;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.report.Gap;
import org.jspecify.annotations.Nullable;

/** Something that rules are about. A lowering loads it with each call's values, and then has it checked. */
public abstract class Subject {
    private final Lowering lowering;
    private final Side side;
    private final CheckContext context;
    private final Check findings;
    private final RuleRun rules;
    private final @Nullable Run monitors;

    protected Subject(Lowering lowering, Side side) {
        this.lowering = lowering;
        this.side = side;
        context = lowering.context();
        findings = context.findings();
        rules = lowering.rulesFor(getClass(), side);
        monitors = lowering.monitorsFor(getClass(), side);
    }

    /** Runs the rules that this subject has under its command. */
    public final void check() {
        rules.check(this, findings);
        if (monitors != null) {
            monitors.check(this, findings);
        }
    }

    protected final Lowering lowering() {
        return lowering;
    }

    public final Side side() {
        return side;
    }

    public final Device device() {
        return requireNonNull(context.device());
    }

    public final boolean has(Feature feature) {
        return device().has(feature);
    }

    /** As {@link Check#commandNeeds}, for a rule that takes only {@link Findings}. */
    public final void require(Feature feature, Findings findings) {
        findings.context().findings().commandNeeds(feature);
    }

    /** As {@link Device#needsYcbcrConversion}. */
    public final boolean needsYcbcrConversion(Format format) {
        return device().needsYcbcrConversion(format);
    }

    /** The command buffer, for a rule of a command that is recorded. */
    public final CommandBuffer commandBuffer() {
        return requireNonNull(lowering.commandBuffer());
    }

    /** The command buffer's queue family. If it is unknown, the running rule counts as not checked. */
    public final @Nullable QueueFamily queueFamily(Findings findings) {
        QueueFamily family = commandBuffer().pool().family();
        if (family == null) {
            findings.notChecked(Gap.QUEUE_FAMILIES);
        }
        return family;
    }

    /** As {@link Check#sawEveryCall}, for a rule that takes only {@link Findings}. */
    public final boolean sawEveryCall(Findings findings) {
        return findings.context().findings().sawEveryCall();
    }
}
