package dev.vkguard.core.implicit;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Gap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks an enum, a flag bit or a mask: its values must exist, and what adds them must be enabled. */
final class ValueCheck extends ElementCheck {
    private final Scalar type;
    private final @Nullable String vuid;
    private final @Nullable String requiredVuid;
    private final boolean zeroIsValid;
    private final boolean mask;
    private final boolean reserved;
    private final @Nullable EnumType values;
    private final long[] numbers;
    private final List<EnumType.Value> sorted;

    /** For a mask, the bits that are always valid. For an enum, a bit for each such value below 64. */
    private final long always;

    private ValueCheck(
            Scalar type, @Nullable String vuid, @Nullable String requiredVuid, boolean optional, boolean reserved) {
        this.type = type;
        this.vuid = vuid;
        this.requiredVuid = requiredVuid;
        this.reserved = reserved;
        mask = type.kind() == Scalar.Kind.FLAGS;
        zeroIsValid = mask ? requiredVuid == null : optional;
        values = reserved ? null : type.values();
        sorted = values == null
                ? List.of()
                : values.values().stream()
                        .sorted(Comparator.comparingLong(EnumType.Value::value))
                        .toList();
        numbers = sorted.stream().mapToLong(EnumType.Value::value).toArray();
        always = sorted.stream()
                .filter(value -> value.providers().isEmpty())
                .mapToLong(value ->
                        mask ? value.value() : Unsigned.less(value.value(), Long.SIZE) ? 1L << value.value() : 0)
                .reduce(0, (a, b) -> a | b);
    }

    static @Nullable ElementCheck of(Owner owner, Member member, boolean optional) {
        String reserved = owner.vuid(member, "zerobitmask");
        String vuid = reserved != null ? reserved : owner.vuid(member, "parameter");
        String required = owner.vuid(member, "requiredbitmask");
        return vuid == null && required == null
                ? null
                : new ValueCheck((Scalar) member.type(), vuid, required, optional, reserved != null);
    }

    @Override
    void check(long address, long owner, CheckContext context) {
        long value = type.size() == Long.BYTES ? Native.i64(address) : Native.u32(address);
        if (value == 0 && zeroIsValid) {
            return;
        }
        if (!mask) {
            if (!Unsigned.less(value, Long.SIZE) || (always >>> value & 1) == 0) {
                checkOne(value, context);
            }
        } else if (value == 0) {
            context.findings().under(requireNonNull(requiredVuid), "").error("is 0, but at least one bit must be set");
        } else {
            long rest = value & ~always;
            while (rest != 0 && checkOne(Long.lowestOneBit(rest), context)) {
                rest &= rest - 1;
            }
        }
    }

    /** Checks a value or one bit of a mask, and returns false if it reported it. */
    @CanIgnoreReturnValue
    private boolean checkOne(long value, CheckContext context) {
        Device device = context.device();
        int index = Arrays.binarySearch(numbers, value);
        EnumType.Value known = index < 0 ? null : sorted.get(index);
        // Before there is a device, what a value needs is merely supported, which is not tracked.
        if (vuid == null
                || (known != null
                        && (device == null
                                || known.providers().isEmpty()
                                || device.capabilities().hasAny(known.providers())))) {
            return true;
        }
        if (mayBeValid(context)) {
            context.findings().notChecked(Gap.UNKNOWN_EXTENSION, vuid);
            return true;
        }
        Draft draft = context.findings().under(vuid, "");
        if (known != null) {
            draft.error("%s %s, which this device has not enabled", mask ? "includes" : "is", known.name())
                    .hint("it needs %s", String.join(" or ", known.providers()));
        } else if (mask) {
            draft.error("includes the bit %s, which %s does not have", Names.hex(value), type);
        } else if (values != null && type.kind() == Scalar.Kind.BIT) {
            draft.error("is %s, but it must be exactly one bit of %s", values.namesOf(value), type);
        } else {
            draft.error("is %d, which is no %s", (int) value, type);
        }
        return false;
    }

    /** Whether a value that the registry does not allow may be valid all the same. */
    private boolean mayBeValid(CheckContext context) {
        Device device = context.device();
        if (device != null) {
            return device.capabilities().exceedsRegistry();
        }
        VulkanObject receiver = context.receiver();
        // With maintenance5, a physical device can be asked about any value. A reserved mask must be 0 all the same.
        return receiver instanceof PhysicalDevice physical
                ? (reserved ? physical.hasUnknownExtension() : !physical.lacks("VK_KHR_maintenance5"))
                : receiver == null && context.command().dispatchType() != null;
    }

    @Override
    void describe(Coverage coverage) {
        coverage.add(vuid);
        coverage.add(requiredVuid);
    }

    @Override
    boolean addTo(Screen screen, int offset) {
        if (type.size() != Integer.BYTES || type.kind() == Scalar.Kind.BIT) {
            return false;
        }
        if (mask) {
            screen.addMask(offset, always, zeroIsValid);
        } else {
            screen.addEnum(offset, zeroIsValid ? always | 1 : always);
        }
        return true;
    }
}
