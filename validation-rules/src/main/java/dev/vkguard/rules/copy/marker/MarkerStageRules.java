package dev.vkguard.rules.copy.marker;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.op.StageMask;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A marker waits for one stage. */
@Example(
        wrong =
                "vkCmdWriteBufferMarker2AMD(commands, VK_PIPELINE_STAGE_2_COPY_BIT | VK_PIPELINE_STAGE_2_BLIT_BIT, markers, 0, value);",
        right = "vkCmdWriteBufferMarker2AMD(commands, VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT, markers, 0, value);")
final class MarkerStageRules {
    private MarkerStageRules() {}

    /** The synchronization2 feature is enabled. */
    @Checks({"03893", "13042"})
    static void commandIsEnabled(StageMask stage, Check check) {
        check.commandNeeds(Feature.SYNCHRONIZATION_2);
    }

    /** No more than one stage is named. */
    @Checks({"03894", "13038"})
    static void isOneStage(StageMask stage, Check check) {
        if (Long.bitCount(stage.bits()) > 1) {
            check.at(stage.field()).error("is %s, but a marker waits for a single stage", stage.names(stage.bits()));
        }
    }
}
