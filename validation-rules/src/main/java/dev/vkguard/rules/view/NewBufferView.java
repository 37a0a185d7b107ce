package dev.vkguard.rules.view;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.StructSubject;
import dev.vkguard.core.view.BufferUsageFlags2CreateInfo;
import dev.vkguard.core.view.BufferViewCreateInfo;
import org.jspecify.annotations.Nullable;

/** A {@code VkBufferViewCreateInfo} whose buffer is known. */
public final class NewBufferView extends StructSubject<BufferViewCreateInfo> {
    private @Nullable Buffer buffer;

    public NewBufferView(BufferViewCreateInfo info, Check check) {
        super(info, check);
    }

    @Override
    protected boolean load() {
        buffer = resolve(view().bufferField(), Buffer.class);
        return buffer != null;
    }

    Buffer buffer() {
        return requireNonNull(buffer);
    }

    /** Whether the view has any of some usages, of its own or by inheritance. */
    boolean hasUsage(long bits) {
        BufferUsageFlags2CreateInfo own = view().next(BufferUsageFlags2CreateInfo.TYPE);
        return own == null ? buffer().hasUsage(bits) : (own.usage() & bits) != 0;
    }

    boolean startsInBuffer() {
        return Unsigned.less(view().offset(), buffer().size());
    }
}
