package dev.vkguard.core.threading;

import static dev.vkguard.core.registry.Vk.VK_PIPELINE_CACHE_CREATE_EXTERNALLY_SYNCHRONIZED_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_CACHE_CREATE_INTERNALLY_SYNCHRONIZED_MERGE_BIT_KHR;

import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.view.CreatePipelineCacheArgs;
import dev.vkguard.core.view.PipelineCacheCreateInfo;

/** A {@code VkPipelineCache}, whose flags say who keeps threads apart. */
public final class PipelineCache extends VulkanObject {
    private final long flags;

    public PipelineCache(Identity identity, PipelineCacheCreateInfo info) {
        super(identity);
        flags = info.flags();
    }

    @Creates("VkPipelineCache")
    static PipelineCache create(NewHandle handle) {
        return new PipelineCache(
                handle.identity(), CreatePipelineCacheArgs.of(handle.call()).pCreateInfo());
    }

    /** Whether the program has to keep threads apart when it creates pipelines, or else when it merges caches. */
    public boolean isExternallySynchronized(boolean creating) {
        return creating
                ? (flags & VK_PIPELINE_CACHE_CREATE_EXTERNALLY_SYNCHRONIZED_BIT) != 0
                : (flags & VK_PIPELINE_CACHE_CREATE_INTERNALLY_SYNCHRONIZED_MERGE_BIT_KHR) == 0;
    }
}
