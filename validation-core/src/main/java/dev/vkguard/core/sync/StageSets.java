package dev.vkguard.core.sync;

import static dev.vkguard.core.registry.Vk.*;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_BLIT_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_CLEAR_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_COPY_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_RESOLVE_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Table;
import java.util.Arrays;

/**
 * Turns the stage masks that programs give into sets of single stages. The top of the pipe is before every stage and
 * the bottom after every stage, so two scopes form a dependency chain exactly when their sets meet.
 */
final class StageSets {
    static final long ALL = -1L;
    static final long TOP = VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT;
    static final long BOTTOM = VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT;
    static final long COPY = VK_PIPELINE_STAGE_2_COPY_BIT;
    static final long BLIT = VK_PIPELINE_STAGE_2_BLIT_BIT;
    static final long RESOLVE = VK_PIPELINE_STAGE_2_RESOLVE_BIT;
    static final long CLEAR = VK_PIPELINE_STAGE_2_CLEAR_BIT;
    static final long TRANSFERS = COPY | BLIT | RESOLVE | CLEAR;

    /** The stages in which draws, dispatches and the like may access memory. */
    static final long SHADERS = ~(TRANSFERS | BOTTOM);

    private static final long[] NAMED = new long[Long.SIZE];
    private static final long[] FIRST = new long[Long.SIZE];
    private static final long[] SECOND = new long[Long.SIZE];

    /** The logical order of each pipeline. Stages in one element have no order among themselves. */
    private static final long[][] PIPELINES = {
        {
            VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT | VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT,
            VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR,
            VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT,
            VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT,
            VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,
            VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,
            VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,
            VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,
            VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT,
            VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
                    | VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT,
            VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT,
            VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,
            VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT,
            VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT
        },
        {
            VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT,
            VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,
            VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,
            VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR,
            VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT,
            VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,
            VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT,
            VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT
        },
        {
            VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT | VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT,
            VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR,
            VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT
        },
        {VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT, VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR},
        {VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR, TRANSFERS}
    };

    static {
        // A stage that is newer than the registry may stand for any other.
        Arrays.fill(NAMED, ALL);
        readGroups();
        for (int bit = 0; bit < Long.SIZE; bit++) {
            FIRST[bit] = (NAMED[bit] & BOTTOM) != 0 ? ALL : NAMED[bit] | neighbours(NAMED[bit], true);
            SECOND[bit] = (NAMED[bit] & TOP) != 0 ? ALL : NAMED[bit] | neighbours(NAMED[bit], false);
        }
    }

    private StageSets() {}

    /** The stages that a mask names, which are those of an access scope. */
    static long named(long mask) {
        return union(NAMED, mask);
    }

    /** The stages of a first synchronization scope: those named and all that are logically earlier. */
    static long first(long mask) {
        return union(FIRST, mask) | TOP;
    }

    /** The stages of a second synchronization scope: those named and all that are logically later. */
    static long second(long mask) {
        return union(SECOND, mask) | BOTTOM;
    }

    static boolean within(long stages, long scope) {
        return (stages & ~scope) == 0;
    }

    private static long union(long[] table, long mask) {
        long stages = 0;
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            stages |= table[Long.numberOfTrailingZeros(rest)];
        }
        return stages;
    }

    private static void readGroups() {
        Table table = Table.named("stages");
        EnumType bits = EnumType.named("VkPipelineStageFlagBits2");
        for (String name : table.names()) {
            long stage = requireNonNull(bits.valueOf(name), name);
            if (stage != 0 && stage != VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT) {
                long members = 0;
                for (String member : table.attributes(name).list("covers")) {
                    members |= requireNonNull(bits.valueOf(member), member);
                }
                NAMED[Long.numberOfTrailingZeros(stage)] = members == 0 ? stage : members;
            }
        }
        // The one group that holds another.
        int graphics = Long.numberOfTrailingZeros(VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT);
        NAMED[graphics] = named(NAMED[graphics]);
    }

    private static long neighbours(long stages, boolean earlier) {
        long found = 0;
        for (long[] pipeline : PIPELINES) {
            long passed = 0;
            for (int i = 0; i < pipeline.length; i++) {
                long step = pipeline[earlier ? i : pipeline.length - 1 - i];
                found |= (step & stages) != 0 ? passed : 0;
                passed |= step;
            }
        }
        return found;
    }
}
