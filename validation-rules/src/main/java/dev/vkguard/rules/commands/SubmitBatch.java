package dev.vkguard.rules.commands;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.queue.Queue;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.rules.common.LoweredStruct;

/** A {@code VkSubmitInfo} in either form. */
final class SubmitBatch extends LoweredStruct {
    private final Submit submit;

    SubmitBatch(Lowering lowering, Cursor batch, Submit submit) {
        super(lowering, batch);
        this.submit = submit;
    }

    Queue queue() {
        return submit.queue();
    }

    boolean isSecondForm() {
        return cursor().has("pCommandBufferInfos");
    }

    /** Where a handle is, given the names of its array in the first form, and of its member in the second. */
    String at(String array, int index, String member) {
        return at(isSecondForm() ? array + "Infos[" + index + "]." + member : array + "s[" + index + "]");
    }
}
