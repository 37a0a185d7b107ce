package dev.vkguard.rules.memory;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.object.MemoryType;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.rules.common.LoweredStruct;
import org.jspecify.annotations.Nullable;

/** A {@code VkMemoryAllocateInfo}. */
final class NewMemory extends LoweredStruct {
    NewMemory(Lowering lowering, Cursor info) {
        super(lowering, info);
    }

    /** The memory type, or null if it does not exist or is unknown. Then the running rule may count as not checked. */
    @Nullable
    MemoryType type(Findings findings) {
        if (device().physical().memoryTypes().isEmpty()) {
            findings.notChecked(Gap.DEVICE_PROPERTIES);
        }
        return device().physical().memoryType(view().getInt("memoryTypeIndex"));
    }
}
