package dev.vkguard.core.rule;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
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

    /** Reports the command itself under the running rule, if a feature that it needs is off. */
    public final void require(Feature feature, Findings findings) {
        if (!has(feature)) {
            findings.at("")
                    .error("the %s feature is off", feature)
                    .hint("enable %s when the device is created", feature);
        }
    }

    /** Whether a format needs a Y'CbCr conversion on this device. A feature frees one format from that. */
    public final boolean needsYcbcrConversion(Format format) {
        return format.needsYcbcrConversion()
                && !(format.value() == VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16
                        && has(Feature.FORMAT_RGBA10X6_WITHOUT_YCBCR_SAMPLER));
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

    /** A property of the device. If it is unknown, the running rule counts as not checked. */
    public final @Nullable LimitValue property(Limit property, Findings findings) {
        LimitValue value = device().physical().limit(property);
        if (value == null) {
            findings.notChecked(Gap.DEVICE_PROPERTIES);
        }
        return value;
    }

    /** Whether a boolean property is known to be false. */
    public final boolean lacks(Limit property, Findings findings) {
        LimitValue value = property(property, findings);
        return value != null && !value.isTrue();
    }

    /** Whether something can be concluded from a call that was not seen. If not, the rule counts as not checked. */
    public final boolean sawEveryCall(Findings findings) {
        boolean complete = context.objects().isComplete();
        if (!complete) {
            findings.notChecked(Gap.LOST_CALL);
        }
        return complete;
    }
}
