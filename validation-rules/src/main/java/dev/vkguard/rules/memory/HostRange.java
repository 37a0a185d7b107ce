package dev.vkguard.rules.memory;

import static dev.vkguard.core.registry.Vk.VK_WHOLE_SIZE;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import org.jspecify.annotations.Nullable;

/** Memory that is mapped, unmapped, flushed or invalidated, with the range if the command takes one. */
final class HostRange extends Subject {
    private final Field handle;
    private final @Nullable Field offset;
    private final @Nullable Field size;
    private final @Nullable Field flags;
    private @Nullable Memory memory;

    HostRange(Lowering lowering, Cursor range) {
        super(lowering, Side.NONE);
        handle = range.field("memory");
        offset = range.has("offset") ? range.field("offset") : null;
        size = range.has("size") ? range.field("size") : null;
        flags = range.has("flags") ? range.field("flags") : null;
    }

    /** Returns false if nothing is known of the memory. */
    boolean load() {
        memory = lowering().resolve(handle) instanceof Memory known ? known : null;
        return memory != null;
    }

    Memory memory() {
        return requireNonNull(memory);
    }

    long offset() {
        return offsetField().i64();
    }

    long size() {
        return sizeField().i64();
    }

    boolean takesTheRest() {
        return size() == VK_WHOLE_SIZE;
    }

    Field memoryField() {
        return handle;
    }

    Field offsetField() {
        return requireNonNull(offset);
    }

    Field sizeField() {
        return requireNonNull(size);
    }

    Field flagsField() {
        return requireNonNull(flags);
    }
}
