package dev.vkguard.rules.memory;

import static dev.vkguard.core.registry.Vk.VK_WHOLE_SIZE;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.rules.common.LoweredStruct;
import org.jspecify.annotations.Nullable;

/** Memory that is mapped, unmapped, flushed or invalidated, with the range if the command takes one. */
final class HostRange extends LoweredStruct {
    private final Field handle = cursor().field("memory");
    private @Nullable Memory memory;

    HostRange(Lowering lowering, Cursor range) {
        super(lowering, range);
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
        return get("offset");
    }

    long size() {
        return get("size");
    }

    boolean takesTheRest() {
        return size() == VK_WHOLE_SIZE;
    }
}
