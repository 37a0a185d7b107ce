package dev.vkguard.core.lower;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.commandbuffer.Deferred;
import dev.vkguard.core.op.AddressRange;
import dev.vkguard.core.op.IndirectCopy;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;
import org.jspecify.annotations.Nullable;

/** Lowers what is known of an indirect copy when it is recorded, and leaves its array of commands for submit. */
@Lowers(
        value = {"vkCmdCopyMemoryIndirectKHR", "vkCmdCopyMemoryIndirectNV"},
        indirect = "VkCopyMemoryIndirectCommandKHR")
public class IndirectLowering extends Lowering {
    private final IndirectCopy copy;
    private final @Nullable AddressRange range;

    public IndirectLowering(Call call) {
        this(call, "VkCopyMemoryIndirectCommandKHR");
    }

    IndirectLowering(Call call, String commandType) {
        super(call);
        copy = new IndirectCopy(this, Registry.struct(commandType));
        range = info().has("copyAddressRange")
                ? new AddressRange(this, Side.NONE, info().field("copyAddressRange"), null)
                : null;
    }

    @Override
    protected void lower() {
        checkArray();
        requireNonNull(commandBuffer()).staged().writeAnywhere();
    }

    /** Checks where the array is, and returns the step that checks its elements at submit. */
    @CanIgnoreReturnValue
    final IndirectArray checkArray() {
        copy.check();
        if (range != null) {
            range.load();
            range.check();
        }
        IndirectArray array = Deferred.atSubmit(context().findings(), IndirectArray.class, IndirectArray::new);
        array.set(copy);
        return array;
    }
}
