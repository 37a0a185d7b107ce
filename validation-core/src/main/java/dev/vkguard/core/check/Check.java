package dev.vkguard.core.check;

import static dev.vkguard.core.registry.Vk.VK_WHOLE_SIZE;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.ExtensibleView;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.memory.ValueText;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Gap;
import org.jspecify.annotations.Nullable;

/** What a rule is given: the call's device and objects, and a vocabulary for the statements that have a common form. */
public final class Check extends Findings {
    Check(CheckContext context) {
        super(context);
    }

    /** The device, for a rule that only runs under commands which have one. */
    public Device device() {
        return requireNonNull(context().device());
    }

    /** The physical device that the command is called on, or the one behind its device. */
    public PhysicalDevice physicalDevice() {
        return context().receiver() instanceof PhysicalDevice physical ? physical : device().physical();
    }

    /** Whether a feature is off. Under a command that has no device, such as a query, none is. */
    public boolean lacks(Feature feature) {
        Device device = context().device();
        return device != null && !device.has(feature);
    }

    /**
     * The object that a field names. Null if the handle is null or invalid, which is reported already. Null too if the
     * object is unknown, and then the running rule counts as not checked.
     */
    public <T extends VulkanObject> @Nullable T find(Field handle, Class<T> kind) {
        VulkanObject object = context().findAlive((Scalar) handle.type(), handle.i64());
        Gap gap = gapOf(handle, object, kind);
        if (gap != null) {
            notChecked(gap);
        }
        return gap == null && kind.isInstance(object) ? kind.cast(object) : null;
    }

    /** Why rules cannot use what a handle leads to. Null if they can, or if the handle is null or has been reported. */
    public @Nullable Gap gapOf(Field handle, @Nullable VulkanObject object, Class<?> kind) {
        if (object == null) {
            return handle.i64() == 0 || context().hasBadHandle() ? null : Gap.UNSEEN_OBJECT;
        }
        return object.isAmbiguous() ? Gap.SHARED_HANDLE : kind.isInstance(object) ? null : Gap.UNSEEN_OBJECT;
    }

    /** Reports "{@code field} is VALUE, but {@code reason}". */
    @CanIgnoreReturnValue
    public Draft reject(Field field, String reason) {
        return at(field).error("is %s, but %s", valueOf(field), reason);
    }

    /** Reports a struct that must not be in its chain. */
    @CanIgnoreReturnValue
    public Draft reject(ExtensibleView link, String reason) {
        return at(link.self()).error("is in the chain, but %s", reason);
    }

    /** Reports a value that needs a feature, if that is off. */
    public void needs(Feature feature, Field field) {
        if (lacks(feature)) {
            hintAt(
                    feature,
                    at(field).error("is %s, which needs the %s feature, and that is off", valueOf(field), feature));
        }
    }

    /** The same with what the value asks for: "{@code field} is VALUE, but {@code what} needs the feature". */
    public void needs(Feature feature, Field field, String what) {
        if (lacks(feature)) {
            hintAt(feature, reject(field, what + " needs the " + feature + " feature, which is off"));
        }
    }

    /** Reports "the feature is off", for a command that needs it whatever its arguments are. */
    public void commandNeeds(Feature feature) {
        if (lacks(feature)) {
            hintAt(feature, at("").error("the %s feature is off", feature));
        }
    }

    /** Reports the struct or the command itself, if a feature that it needs is off. */
    public void needs(Feature feature) {
        if (lacks(feature)) {
            hintAt(feature, at("").error("needs the %s feature, which is off", feature));
        }
    }

    private static void hintAt(Feature feature, Draft draft) {
        draft.hint("enable %s in %s when the device is created", feature, String.join(" or ", feature.structs()));
    }

    /** Whether the program is known to be held below a version of Vulkan 1, by its instance or by the device. */
    public boolean lacksVersion(int minor) {
        int version = physicalDevice().usableVersion();
        if (version == 0) {
            notChecked(Gap.DEVICE_PROPERTIES);
        }
        return version != 0 && version < Registry.apiVersion(1, minor);
    }

    /** A limit or other property of the device. If it is unknown, the running rule counts as not checked. */
    public @Nullable LimitValue limit(Limit limit) {
        LimitValue value = physicalDevice().limit(limit);
        if (value == null) {
            notChecked(Gap.DEVICE_PROPERTIES);
        }
        return value;
    }

    /** Whether a boolean property is known to be false. */
    public boolean lacks(Limit property) {
        LimitValue value = limit(property);
        return value != null && !value.isTrue();
    }

    /** An unsigned upper limit, or the largest value if it is unknown. A driver leaves 0 in a struct that it does not know. */
    public long maximum(Limit limit) {
        LimitValue value = limit(limit);
        return value == null || value.unsigned() == 0 ? Unsigned.OVERFLOW : value.unsigned();
    }

    /** Reports an unsigned value that is above a limit. */
    public void atMost(Field field, Limit limit) {
        atMost(field, field.bits(), limit);
    }

    /** Reports a value if an amount that follows from it is above a limit. */
    public void atMost(Field field, long amount, Limit limit) {
        long maximum = maximum(limit);
        if (Unsigned.less(maximum, amount)) {
            reject(field, "the device's " + limit + " is " + Long.toUnsignedString(maximum));
        }
    }

    /** Reports an unsigned value that is no multiple of a limit. */
    public void multipleOf(Field field, Limit limit) {
        LimitValue alignment = field.bits() == 0 ? null : limit(limit);
        if (alignment != null
                && alignment.unsigned() != 0
                && !Unsigned.isMultiple(field.bits(), alignment.unsigned())) {
            reject(field, "that is not a multiple of the device's " + limit + " of " + alignment);
        }
    }

    /** Reports the device if it has queues, and none of them has any of some capabilities. */
    public void needsQueue(long capabilities) {
        for (int index : device().queueFamilies()) {
            QueueFamily family = physicalDevice().queueFamily(index);
            if (family == null) {
                notChecked(Gap.QUEUE_FAMILIES);
            }
            if (family == null || family.hasAny(capabilities)) {
                return;
            }
        }
        if (device().hasQueues()) {
            at("device").error("is %s, none of whose queues has any of %s", device(), Names.queueFlags(capabilities));
        }
    }

    /** Whether something can be concluded from a call that was not seen. If not, the running rule counts as not checked. */
    public boolean sawEveryCall() {
        boolean complete = context().objects().isComplete();
        if (!complete) {
            notChecked(Gap.LOST_CALL);
        }
        return complete;
    }

    /** Whether a handle that the implicit rules leave alone is sure to name no living object, and is not null either. */
    public boolean isDangling(Field handle) {
        ObjectRegistry objects = context().objects();
        VulkanObject object = objects.find((Scalar) handle.type(), handle.i64(), device());
        return object == null
                ? handle.i64() != 0
                        && objects.source().seesEveryCall()
                        && objects.isComplete()
                        && !device().capabilities().exceedsRegistry()
                : object.isDestroyed();
    }

    /** Reports a bad pointer or handle that the driver would follow, and keeps the call from it. */
    public void rejectAsCrash(Field field, String reason) {
        reject(field, reason);
        markCrash();
    }

    /** Notes that the driver would follow a bad pointer or handle. */
    public void markCrash() {
        context().markUnreadable(true);
    }

    /** Reports a mask that has any of some bits, if the feature that they need is off. */
    public void flagNeeds(Field mask, long bits, Feature feature) {
        if ((mask.bits() & bits) != 0) {
            needs(feature, mask);
        }
    }

    /** Reports a mask that has any of some bits, and none of those that they need. */
    public void flagNeeds(Field mask, long bits, long needed) {
        if ((mask.bits() & bits) != 0 && (mask.bits() & needed) == 0) {
            reject(
                    mask,
                    names(mask, mask.bits() & bits) + " needs " + (Long.bitCount(needed) > 1 ? "one of " : "")
                            + names(mask, needed));
        }
    }

    /** Reports a mask that has any of some bits, and also any of those that they rule out. */
    public void flagExcludes(Field mask, long bits, long excluded) {
        if ((mask.bits() & bits) != 0 && (mask.bits() & excluded) != 0) {
            reject(mask, names(mask, mask.bits() & bits) + " cannot go with " + names(mask, mask.bits() & excluded));
        }
    }

    /** Reports "{@code field} is VALUE, but it must be WANTED {@code when}", for a value other than the wanted one. */
    public void mustBe(Field field, long wanted, String when) {
        if (field.bits() != wanted) {
            reject(field, "it must be " + names(field, wanted) + " " + when);
        }
    }

    private static String names(Field field, long value) {
        return ValueText.of((Scalar) field.type(), value);
    }

    /** A field's value for a message. That of a handle is its object, if there is one. */
    public Object valueOf(Field field) {
        if (field.type().name().equals("VkDeviceSize") && field.i64() == VK_WHOLE_SIZE) {
            return "VK_WHOLE_SIZE";
        }
        VulkanObject object = field.type() instanceof Scalar type && type.kind() == Scalar.Kind.HANDLE
                ? context().objects().find(type, field.i64(), context().device())
                : null;
        return object != null ? object : field.valueText();
    }
}
