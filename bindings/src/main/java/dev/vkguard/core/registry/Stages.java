package dev.vkguard.core.registry;

import static java.util.Objects.requireNonNull;

/** Which queues support each pipeline stage. */
public final class Stages {
    private static final int[] QUEUES = load();

    private Stages() {}

    /** The stages in a mask that a queue family with these capabilities does not have. */
    public static long unsupported(long stages, int queueFlags) {
        long unsupported = 0;
        for (long rest = stages; rest != 0; rest &= rest - 1) {
            int queues = QUEUES[Long.numberOfTrailingZeros(rest)];
            if (queues != 0 && (queues & queueFlags) == 0) {
                unsupported |= Long.lowestOneBit(rest);
            }
        }
        return unsupported;
    }

    private static int[] load() {
        int[] queues = new int[Long.SIZE];
        Table table = Table.named("stages");
        EnumType queueBits = EnumType.named("VkQueueFlagBits");
        for (String name : table.names()) {
            Long stage = EnumType.named("VkPipelineStageFlagBits2").valueOf(name);
            if (stage != null && stage != 0) {
                for (String queue : table.attributes(name).list("queues")) {
                    queues[Long.numberOfTrailingZeros(stage)] |=
                            requireNonNull(queueBits.valueOf(queue), queue).intValue();
                }
            }
        }
        return queues;
    }
}
