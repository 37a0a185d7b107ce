package dev.vkguard.core.registry;

import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT;

import java.util.List;

/** Which pipeline stages make each kind of access. */
public final class AccessTypes {
    private static final EnumType STAGES = EnumType.named("VkPipelineStageFlagBits2");
    private static final long[] MAKERS = load();

    private AccessTypes() {}

    /** The accesses in a mask that none of some stages makes. */
    public static long unsupported(long accesses, long stages) {
        long unsupported = 0;
        for (long rest = accesses; rest != 0; rest &= rest - 1) {
            long makers = MAKERS[Long.numberOfTrailingZeros(rest)];
            if (makers != 0 && (makers & stages) == 0) {
                unsupported |= Long.lowestOneBit(rest);
            }
        }
        return unsupported;
    }

    /** The stages that make the lowest access of a mask, with those that stand for several of them. */
    public static long makers(long accesses) {
        return MAKERS[Long.numberOfTrailingZeros(accesses)];
    }

    private static long[] load() {
        long[] makers = new long[Long.SIZE];
        Table accesses = Table.named("accesses");
        long graphics = stages(Table.named("stages")
                .attributes("VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT")
                .list("covers"));
        for (String name : accesses.names()) {
            Long access = EnumType.named("VkAccessFlagBits2").valueOf(name);
            long stages = stages(accesses.attributes(name).list("stages"));
            // An access that lists no stage, such as MEMORY_READ, goes with any.
            if (access != null && access != 0 && stages != 0) {
                makers[Long.numberOfTrailingZeros(access)] = stages
                        | VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT
                        | ((stages & graphics) != 0 ? VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT : 0);
            }
        }
        return makers;
    }

    private static long stages(List<String> names) {
        long stages = 0;
        for (String name : names) {
            Long stage = STAGES.valueOf(name);
            stages |= stage == null ? 0 : stage;
        }
        return stages;
    }
}
