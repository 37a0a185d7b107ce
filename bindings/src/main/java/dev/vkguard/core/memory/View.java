package dev.vkguard.core.memory;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A struct in native memory, read and written by member name. Reading by name lets one piece of code serve every
 * version of a struct. The calls that must cost nothing use a {@link Cursor} instead.
 */
public record View(Struct type, long address) {
    public boolean has(String name) {
        return type.find(name) != null;
    }

    /** A scalar's bits without sign, or a pointer's address. */
    public long get(String name) {
        return type.member(name).read(address);
    }

    public int getInt(String name) {
        return (int) get(name);
    }

    public boolean hasAny(String name, long bits) {
        return (get(name) & bits) != 0;
    }

    @CanIgnoreReturnValue
    public View set(String name, long value) {
        type.member(name).write(address, value);
        return this;
    }

    /** Writes through a pointer to a scalar. */
    public void setPointee(String name, long value) {
        Member member = type.member(name);
        Native.write(member.read(address), member.elementSize(), value);
    }

    /** Element {@code index} of an array of scalars, or with 0 the scalar that a pointer points at. */
    public long element(String name, long index) {
        Member member = type.member(name);
        return Native.read(member.elements(address) + index * member.elementSize(), member.elementSize());
    }

    /** A struct that is stored in place or behind a pointer. Reading from a null one throws. */
    public View struct(String name) {
        Member member = type.member(name);
        return new View((Struct) member.type(), member.elements(address));
    }

    public boolean isNull() {
        return !Native.isPointer(address);
    }

    /** The struct that is {@code index} places further on in the same array. */
    public View at(long index) {
        return new View(type, address + index * type.size());
    }

    /** The length of an array, which is 0 when its pointer is null. */
    public int count(String name) {
        Member member = type.member(name);
        return Native.isPointer(member.elements(address)) ? Math.toIntExact(member.count(address)) : 0;
    }

    public List<View> structs(String name) {
        int count = count(name);
        View first = struct(name);
        List<View> views = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            views.add(first.at(i));
        }
        return views;
    }

    public long[] scalars(String name) {
        long[] values = new long[count(name)];
        Arrays.setAll(values, i -> element(name, i));
        return values;
    }

    public String string(String name) {
        return Native.string(type.member(name).elements(address));
    }

    public List<String> strings(String name) {
        return LongStream.of(scalars(name)).mapToObj(Native::string).toList();
    }

    /** The first struct of a type in this struct's {@code pNext} chain, or null. */
    public @Nullable View chained(String name) {
        if (!type.hasSType() || !Native.isPointer(Native.i64(address + Struct.NEXT_OFFSET))) {
            return null;
        }
        Struct wanted = Registry.struct(name);
        long found = Chains.find(address, wanted.sType());
        return found == 0 ? null : new View(wanted, found);
    }

    /** A member of the first struct of a type in the chain, which reads as 0 if the struct is not there. */
    public long chained(String name, String member) {
        View found = chained(name);
        return found == null ? 0 : found.get(member);
    }

    /** The struct that a member holds or points at, or this one in a spelling that has no such member. */
    public View unwrap(String member) {
        return has(member) ? struct(member) : this;
    }

    /** The structs in this struct's {@code pNext} chain that the registry knows. */
    public List<View> chain() {
        List<View> chain = new ArrayList<>();
        long link = address;
        for (int left = type.hasSType() ? Chains.length(address) : 0; left > 0; left--) {
            link = Chains.next(link);
            Struct struct = Registry.structOf(Native.i32(link));
            if (struct != null) {
                chain.add(new View(struct, link));
            }
        }
        return chain;
    }

    /** Puts a struct at the head of this struct's {@code pNext} chain. */
    @CanIgnoreReturnValue
    public View link(View extension) {
        extension.set("pNext", get("pNext"));
        set("pNext", extension.address);
        return extension;
    }
}
