package dev.vkguard.core.op;

import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_HOST_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_PRE_RASTERIZATION_SHADERS_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import java.util.Arrays;

/** The accesses on one side of a barrier of the second form, with the stages of that side. */
public final class AccessMask extends Subject {
    public static final long SHADERS = VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT
            | VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT
            | VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT
            | VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT
            | VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT
            | VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT
            | VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT
            | VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT
            | VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR
            | VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI
            | VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI
            | VK_PIPELINE_STAGE_2_PRE_RASTERIZATION_SHADERS_BIT;

    /** How many valid pairs of masks are remembered. A program uses few, and their rules read only the device. */
    private static final int REMEMBERED = 64;

    private final Field accessField;
    private final StageMask stageMask;
    private final long[] validStages = new long[REMEMBERED];
    private final long[] validAccesses = new long[REMEMBERED];
    private long validDevice;
    private long accesses;

    public AccessMask(Lowering lowering, Side side) {
        super(lowering, side);
        accessField = lowering.info().field(side.prefix() + "AccessMask");
        stageMask = new StageMask(lowering, side, lowering.info().field(side.prefix() + "StageMask"));
    }

    /** Checks the stages and the accesses. */
    public void checkBoth(BarrierScopes barrier) {
        long stages = side().pick(barrier.srcStages(), barrier.dstStages());
        accesses = side().pick(barrier.srcAccess(), barrier.dstAccess());
        if (validDevice != device().serial()) {
            // No stage and no access is valid on every device.
            Arrays.fill(validStages, 0);
            Arrays.fill(validAccesses, 0);
            validDevice = device().serial();
        }
        int slot = (int)
                (((stages * 31 + accesses) * 0x9E37_79B9_7F4A_7C15L) >>> Long.numberOfLeadingZeros(REMEMBERED - 1));
        if (validStages[slot] == stages && validAccesses[slot] == accesses) {
            return;
        }
        Findings findings = lowering().context().findings();
        int before = findings.size();
        stageMask.check();
        check();
        if (findings.size() == before) {
            validStages[slot] = stages;
            validAccesses[slot] = accesses;
        }
    }

    /** Reports accesses that come with none of the stages that make them. All commands are all stages but the host. */
    public void requireStage(long access, long stages, Findings findings) {
        if ((accesses & access) != 0
                && (stageMask.bits()
                                & (stages == VK_PIPELINE_STAGE_2_HOST_BIT
                                        ? stages
                                        : stages | VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT))
                        == 0) {
            report(accesses & access, stages, findings);
        }
    }

    private void report(long access, long stages, Findings findings) {
        findings.at(accessField)
                .error(
                        "includes %s, which no stage in %sStageMask (%s) makes",
                        EnumType.named("VkAccessFlagBits2").namesOf(access),
                        side().prefix(),
                        stageMask.names(stageMask.bits()))
                .hint("leave it out, or add one of %s", stageMask.names(stages));
    }
}
