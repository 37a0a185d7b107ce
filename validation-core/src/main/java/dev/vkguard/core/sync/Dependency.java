package dev.vkguard.core.sync;

import static dev.vkguard.core.registry.Vk.*;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_MEMORY_READ_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_MEMORY_WRITE_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_TRANSFER_READ_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_TRANSFER_WRITE_BIT;

/** The scopes of one barrier, as sets of {@link StageSets stages}. */
final class Dependency {
    private static final long READS = VK_ACCESS_2_TRANSFER_READ_BIT | VK_ACCESS_2_MEMORY_READ_BIT;
    private static final long WRITES = VK_ACCESS_2_TRANSFER_WRITE_BIT | VK_ACCESS_2_MEMORY_WRITE_BIT;

    /** The two synchronization scopes. */
    long first;

    long second;

    /** The stages whose transfer writes are made available. */
    long flushes;

    /** The stages to whose transfer reads, and to whose transfer writes, data is made visible. */
    long showsToReads;

    long showsToWrites;

    void set(long srcStages, long srcAccess, long dstStages, long dstAccess) {
        first = StageSets.first(srcStages);
        second = StageSets.second(dstStages);
        flushes = (srcAccess & WRITES) == 0 ? 0 : StageSets.named(srcStages) & StageSets.TRANSFERS;
        long targets = StageSets.named(dstStages) & StageSets.TRANSFERS;
        showsToReads = (dstAccess & READS) == 0 ? 0 : targets;
        showsToWrites = (dstAccess & WRITES) == 0 ? 0 : targets;
    }
}
