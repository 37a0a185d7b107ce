package dev.vkguard.rules.barrier;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.op.BarrierScopes;
import dev.vkguard.core.op.FirstFormAccess;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** Each access in a barrier of the first form is made by a stage that the command names. */
@Example(
        wrong =
                "barrier.dstAccessMask(VK_ACCESS_SHADER_READ_BIT);\nvkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, 0, null, null, barrier);",
        right =
                "barrier.dstAccessMask(VK_ACCESS_SHADER_READ_BIT);\nvkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT, 0, null, null, barrier);")
final class FirstFormAccessRules {

    private FirstFormAccessRules() {}

    /** Each access of a memory barrier comes with a stage that makes it. */
    @Checks(src = "02815", dst = "02816")
    static void ofMemory(FirstFormAccess access, Findings findings) {
        if (access.isOf(BarrierScopes.Kind.GLOBAL)) {
            access.report(findings);
        }
    }

    /** Each access of a buffer barrier comes with a stage that makes it, unless it happens on another queue family. */
    @Checks(src = "02817", dst = "02818")
    static void ofBuffer(FirstFormAccess access, Findings findings) {
        if (access.isOf(BarrierScopes.Kind.BUFFER) && access.happensHere()) {
            access.report(findings);
        }
    }

    /** Each access of an image barrier comes with a stage that makes it, unless it happens on another queue family. */
    @Checks(src = "02819", dst = "02820")
    static void ofImage(FirstFormAccess access, Findings findings) {
        if (access.isOf(BarrierScopes.Kind.IMAGE) && access.happensHere()) {
            access.report(findings);
        }
    }
}
