package dev.vkguard.rules.binding;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.MemoryType;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.Allocation;
import dev.vkguard.core.resource.Inquiry;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.resource.Requirements;
import dev.vkguard.core.rule.Lowering;
import org.jspecify.annotations.Nullable;

/** A bind to memory that is known. */
final class MemoryBind extends BindTarget {
    private final Field offset;
    private @Nullable Memory memory;

    MemoryBind(Lowering lowering, Cursor bind) {
        super(lowering, bind);
        offset = bind.field("memoryOffset");
    }

    void setMemory(Memory known) {
        memory = known;
    }

    Memory memory() {
        return requireNonNull(memory);
    }

    Allocation allocation() {
        return memory().allocation();
    }

    long offset() {
        return offset.i64();
    }

    Field offsetField() {
        return offset;
    }

    boolean isToTileMemory() {
        MemoryType type = memory().memoryType();
        return type != null && type.isTileMemory();
    }

    /** What the resource or its plane needs of this memory. If it is unknown, the running rule counts as not checked. */
    @Nullable
    Requirements requirements(Check check) {
        Requirements known =
                isOfPlane() ? resource().requirements(plane()) : Inquiry.requirements(resource(), check.context());
        if (known != null && isToTileMemory()) {
            known = known.tile();
        }
        if (known == null) {
            check.notChecked(Gap.MEMORY_LAYOUT);
        }
        return known;
    }

    /** Reports the memory under the running rule, for what the resource needs of it. */
    @CanIgnoreReturnValue
    Draft rejectMemory(String but, Check check) {
        return check.at(memoryField()).error("is %s, but %s %s", memory(), resource(), but);
    }
}
