package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_SHARING_MODE_CONCURRENT;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.view.BufferCreateInfo;

/** A {@code VkBufferCreateInfo}. */
final class NewBuffer extends NewResource {
    static final String WIDE_USAGE = "VkBufferUsageFlags2CreateInfo";

    private final Field flags = cursor().field("flags");
    private final Field size = cursor().field("size");
    private final Field sharingMode = cursor().field("sharingMode");
    private long usage;

    NewBuffer(Lowering lowering) {
        super(lowering);
    }

    @Override
    void load() {
        super.load();
        usage = Buffer.usageField(cursor().as(BufferCreateInfo.TYPE)).bits();
    }

    long size() {
        return size.i64();
    }

    @Override
    long flags() {
        return flags.u32();
    }

    @Override
    long usage() {
        return usage;
    }

    @Override
    long pick(long ofBuffer, long ofImage) {
        return ofBuffer;
    }

    @Override
    boolean isConcurrent() {
        return sharingMode.i32() == VK_SHARING_MODE_CONCURRENT;
    }

    @Override
    protected String resolve(String path) {
        return path.equals("usage") && isChained(WIDE_USAGE) ? WIDE_USAGE + ".usage" : path;
    }
}
