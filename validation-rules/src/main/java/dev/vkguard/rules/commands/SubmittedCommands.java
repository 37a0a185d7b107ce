package dev.vkguard.rules.commands;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Draft;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One command buffer of a submit. */
final class SubmittedCommands extends Subject {
    private final Submit submit;
    private final SubmitBatch batch;
    private @Nullable CommandBuffer buffer;
    private int index;

    SubmittedCommands(Lowering lowering, Submit submit, SubmitBatch batch) {
        super(lowering, Side.NONE);
        this.submit = submit;
        this.batch = batch;
    }

    void check(CommandBuffer submitted, int element) {
        buffer = submitted;
        index = element;
        check();
        submit.pass(submitted);
    }

    Submit submit() {
        return submit;
    }

    CommandBuffer buffer() {
        return requireNonNull(buffer);
    }

    Draft draft(Findings findings) {
        return findings.at(batch.at("pCommandBuffer", index, "commandBuffer"));
    }

    /** The first object that matches among those that it and its secondaries use, or null. */
    @Nullable
    VulkanObject findUsed(Predicate<VulkanObject> wanted) {
        VulkanObject found = buffer().uses().find(wanted);
        for (CommandBuffer.Executed executed : buffer().secondaries()) {
            found = found != null ? found : executed.secondary().uses().find(wanted);
        }
        return found;
    }

    /** Whether executing it would have the driver reach into an object or a secondary that is gone. */
    boolean holdsDestroyedHandle() {
        return findUsed(VulkanObject::isDestroyed) != null
                || buffer().secondaries().stream()
                        .anyMatch(executed -> executed.secondary().isDestroyed());
    }
}
