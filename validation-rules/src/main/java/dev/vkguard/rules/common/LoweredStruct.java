package dev.vkguard.rules.common;

import static dev.vkguard.core.math.Unsigned.unsigned;
import static dev.vkguard.core.registry.Vk.VK_WHOLE_SIZE;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A struct or a command's arguments, whose members rules name and have shown with their values. */
public abstract class LoweredStruct extends Subject {
    private final Cursor cursor;

    protected LoweredStruct(Lowering lowering, Cursor cursor) {
        super(lowering, Side.NONE);
        this.cursor = cursor;
    }

    protected final Cursor cursor() {
        return cursor;
    }

    public final View view() {
        return new View(cursor.type(), cursor.address());
    }

    public final long get(String member) {
        return view().get(member);
    }

    public final CheckContext context() {
        return lowering().context();
    }

    /** The struct of a type in the chain, or null. */
    public final @Nullable View chained(String struct) {
        return view().chained(struct);
    }

    public final boolean isChained(String struct) {
        return chained(struct) != null;
    }

    /** A member of a struct in the chain, which reads as 0 if the struct is not there. */
    public final long chained(String struct, String member) {
        return view().chained(struct, member);
    }

    /** Where a member is, as a C expression. */
    public final String at(String path) {
        return cursor.path(cursor.index(), path);
    }

    /**
     * Reports a value under the running rule: "{@code path} is VALUE, but {@code reason}".
     *
     * @param path a member such as {@code extent.width}, a struct of the chain by its name, or a member of one
     */
    @CanIgnoreReturnValue
    public final Draft reject(String path, String reason, Findings findings) {
        List<String> steps = Splitter.on('.').splitToList(resolve(path));
        boolean inChain = steps.get(0).startsWith("Vk");
        if (inChain && steps.size() == 1) {
            return findings.at(at("pNext")).error("leads to a %s, but %s", path, reason);
        }
        View holder = inChain ? requireNonNull(chained(steps.get(0))) : view();
        List<String> members = steps.subList(inChain ? 1 : 0, steps.size());
        for (String step : members.subList(0, members.size() - 1)) {
            holder = holder.struct(step);
        }
        String location = (inChain ? "pNext<" + steps.get(0) + ">." : "") + String.join(".", members);
        return findings.at(at(location))
                .error("is %s, but %s", valueOf(holder, members.get(members.size() - 1)), reason);
    }

    /** The path of the value that counts for a member, which a struct in the chain may replace. */
    protected String resolve(String path) {
        return path;
    }

    private Object valueOf(View holder, String name) {
        Member member = holder.type().member(name);
        if (member.pointers() > 0) {
            return holder.get(name) == 0 ? "NULL" : Names.hex(holder.get(name));
        }
        if (!(member.type() instanceof Scalar type)) {
            return Extent.of(holder.struct(name));
        }
        long value = holder.get(name);
        EnumType values = type.values();
        if (type.kind() == Scalar.Kind.HANDLE) {
            VulkanObject object = context().objects().find(type, value, device());
            return object != null ? object : value == 0 ? "VK_NULL_HANDLE" : Names.hex(value);
        }
        if (values == null) {
            return value == VK_WHOLE_SIZE ? "VK_WHOLE_SIZE" : unsigned(value);
        }
        return type.kind() == Scalar.Kind.FLAGS ? values.namesOf(value) : values.nameOf(value);
    }

    /** Reports a value if what it asks for needs a feature that is off. */
    public final void requireFeature(Feature feature, String path, String what, Findings findings) {
        if (!has(feature)) {
            reject(path, what + " needs the " + feature + " feature, which is off", findings)
                    .hint("enable %s when the device is created", feature);
        }
    }

    /** A limit of the device, or the largest value if it is unknown. A driver leaves 0 in a struct that it does not know. */
    public final long limit(Limit property, Findings findings) {
        LimitValue limit = context().findings().limit(property);
        return limit == null || limit.unsigned() == 0 ? Unsigned.OVERFLOW : limit.unsigned();
    }

    /** Reports a value if an amount that follows from it is above a limit of the device. */
    public final void requireAtMost(long amount, Limit property, String path, Findings findings) {
        long limit = limit(property, findings);
        if (Unsigned.less(limit, amount)) {
            reject(path, "the device's " + property.member() + " is " + unsigned(limit), findings);
        }
    }

    /** Whether a handle that the implicit rules leave alone is sure to name no living object, and is not null either. */
    public final boolean isDangling(Scalar type, long handle) {
        ObjectRegistry objects = context().objects();
        VulkanObject object = objects.find(type, handle, device());
        return object == null
                ? handle != 0
                        && objects.source().seesEveryCall()
                        && objects.isComplete()
                        && !device().capabilities().exceedsRegistry()
                : object.isDestroyed();
    }

    /** Notes that the driver would follow a bad pointer or handle. */
    public final void markCrash() {
        context().markUnreadable(true);
    }
}
