package dev.vkguard.rules.device;

import static dev.vkguard.core.registry.Vk.VK_PHYSICAL_DEVICE_SCHEDULING_CONTROLS_SHADER_CORE_COUNT_ARM;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.DeviceCreateInfo;
import dev.vkguard.core.view.DeviceQueueCreateInfo;
import dev.vkguard.core.view.DeviceQueueShaderCoreControlCreateInfoARM;
import org.jspecify.annotations.Nullable;

/** Queues are limited to some shader cores only as the device allows. */
@Example(
        wrong = "coreControl.shaderCoreCount(0);",
        right = "coreControl.shaderCoreCount(coreProperties.shaderCoreCount());")
final class ShaderCoreRules {
    private ShaderCoreRules() {}

    /** Shader cores are counted for the device or for its queues, and not for both. */
    @Checks("09396")
    static void coresAreCountedOnce(DeviceCreateInfo info, Check check) {
        if (info.next(DeviceQueueShaderCoreControlCreateInfoARM.TYPE) == null) {
            return;
        }
        for (int i = 0; i < info.pQueueCreateInfosCount(); i++) {
            DeviceQueueShaderCoreControlCreateInfoARM control =
                    info.pQueueCreateInfos(i).next(DeviceQueueShaderCoreControlCreateInfoARM.TYPE);
            if (control != null) {
                check.reject(control, "the device's own chain has one too");
            }
        }
    }

    /** A device's shader cores are counted only if its scheduling controls allow that. */
    @Checks("09397")
    static void deviceHasCoreControl(DeviceCreateInfo info, Check check) {
        requireControl(info.next(DeviceQueueShaderCoreControlCreateInfoARM.TYPE), check);
    }

    /** The shader cores of queues are counted only if the device's scheduling controls allow that. */
    @Checks("09398")
    static void queuesHaveCoreControl(DeviceQueueCreateInfo queues, Check check) {
        requireControl(queues.next(DeviceQueueShaderCoreControlCreateInfoARM.TYPE), check);
    }

    /** The number of shader cores is from 1 to the device's shaderCoreCount. */
    @Checks("09399")
    static void coresExist(DeviceQueueShaderCoreControlCreateInfoARM control, Check check) {
        if (control.shaderCoreCount() == 0) {
            check.reject(control.shaderCoreCountField(), "it must be at least 1");
        } else {
            check.atMost(control.shaderCoreCountField(), Limit.SHADER_CORE_COUNT);
        }
    }

    private static void requireControl(@Nullable DeviceQueueShaderCoreControlCreateInfoARM control, Check check) {
        LimitValue controls = control == null ? null : check.limit(Limit.SCHEDULING_CONTROLS_FLAGS);
        if (control != null
                && controls != null
                && (controls.unsigned() & VK_PHYSICAL_DEVICE_SCHEDULING_CONTROLS_SHADER_CORE_COUNT_ARM) == 0) {
            check.reject(control, "the device's schedulingControlsFlags lack SHADER_CORE_COUNT");
        }
    }
}
