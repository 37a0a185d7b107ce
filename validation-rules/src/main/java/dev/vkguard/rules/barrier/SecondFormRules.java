package dev.vkguard.rules.barrier;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.CmdPipelineBarrier2Args;
import dev.vkguard.core.view.CmdSetEvent2Args;
import dev.vkguard.core.view.CmdWaitEvents2Args;
import dev.vkguard.core.view.QueueSubmit2Args;

/** The second form of barriers, events and submits needs its feature. */
@Example(
        wrong = "vkCmdPipelineBarrier2(commands, dependency);",
        right =
                "features13.synchronization2(true); // In the chain of VkDeviceCreateInfo.\nvkCmdPipelineBarrier2(commands, dependency);")
final class SecondFormRules {
    private SecondFormRules() {}

    /** The second form of barriers needs synchronization2. */
    @Checks("03848")
    static void barrierIsEnabled(CmdPipelineBarrier2Args args, Check check) {
        requireFeature(check);
    }

    /** The second form of waits for events needs synchronization2. */
    @Checks("03836")
    static void waitIsEnabled(CmdWaitEvents2Args args, Check check) {
        requireFeature(check);
    }

    /** The second form of setting an event needs synchronization2. */
    @Checks("03824")
    static void setIsEnabled(CmdSetEvent2Args args, Check check) {
        requireFeature(check);
    }

    /** The second form of submits needs synchronization2. */
    @Checks("03866")
    static void submitIsEnabled(QueueSubmit2Args args, Check check) {
        requireFeature(check);
    }

    private static void requireFeature(Check check) {
        if (check.lacks(Feature.SYNCHRONIZATION_2)) {
            check.at("")
                    .error("the %s feature is off", Feature.SYNCHRONIZATION_2)
                    .hint("enable %s when the device is created", Feature.SYNCHRONIZATION_2);
        }
    }
}
