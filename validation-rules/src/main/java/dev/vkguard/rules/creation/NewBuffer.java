package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_SHARING_MODE_CONCURRENT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.view.BufferCreateInfo;
import dev.vkguard.core.view.CreateBufferArgs;

/** A {@code VkBufferCreateInfo}. */
final class NewBuffer extends NewResource<BufferCreateInfo> {
    private long usage;

    NewBuffer(BufferCreateInfo info, Check check) {
        super(info, check);
    }

    @Override
    protected boolean load() {
        usage = usageField().bits();
        return true;
    }

    /** Whether the call creates the buffer. One that only asks about it takes up nothing. */
    boolean isCreated() {
        return check().command()
                .canonicalName()
                .equals(CreateBufferArgs.TYPE.struct().name());
    }

    long size() {
        return view().size();
    }

    @Override
    long flags() {
        return flagsField().u32();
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
        return view().sharingMode() == VK_SHARING_MODE_CONCURRENT;
    }

    @Override
    Field flagsField() {
        return view().flagsField();
    }

    @Override
    Field usageField() {
        return Buffer.usageField(view());
    }

    @Override
    Field nextField() {
        return view().pNextField();
    }

    @Override
    Field familyCountField() {
        return view().queueFamilyIndexCountField();
    }

    @Override
    Field familiesField() {
        return view().pQueueFamilyIndicesField();
    }

    @Override
    Field familyField(int index) {
        return view().pQueueFamilyIndicesField(index);
    }

    /** Reports a buffer if it takes the device past a limit on all such buffers together. */
    static void requireRoom(BufferCreateInfo info, long used, Limit property, Check check) {
        long limit = check.maximum(property);
        if (Unsigned.less(limit, Unsigned.add(used, info.size()))) {
            check.reject(
                    info.sizeField(),
                    "other buffers take " + Unsigned.unsigned(used) + " bytes of the " + property.member() + " of "
                            + Unsigned.unsigned(limit));
        }
    }
}
