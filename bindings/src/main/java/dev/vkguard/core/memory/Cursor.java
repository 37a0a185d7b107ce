package dev.vkguard.core.memory;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A struct at a fixed place in a command's arguments. It is set up once, and then moved to each call and each array
 * element without allocating. Its {@link Field}s read the values, and can say where they are. The generated subclasses
 * of {@link StructView} add typed getters.
 */
public class Cursor {
    final Place place;
    long address;
    int index;

    /** What is remembered of the {@code pNext} chain until the next move, or 0. */
    long chainTypes;

    private @Nullable Field self;
    private @Nullable StructView typed;

    Cursor(Place place) {
        this.place = place;
    }

    /** The arguments of a command, which stay at one address. */
    public static Cursor arguments(Command command, long address) {
        Cursor cursor = new Cursor(Place.root(command.parameters(), false, null));
        cursor.address = address;
        return cursor;
    }

    /** An element of an array that is not reached through the arguments. Move it with {@link #moveTo}. */
    public static Cursor detached(Struct type, String arrayName) {
        return new Cursor(Place.array(type, arrayName));
    }

    /** The struct or array of structs that a member points at. Move it with {@link #select}. */
    public final Cursor follow(String name) {
        return new Cursor(Place.member(this, place.type.member(name), false));
    }

    /** A struct that may be in this struct's {@code pNext} chain. Move it with {@link #findInChain}. */
    public final Cursor chained(String name) {
        return new Cursor(Place.chained(this, Registry.struct(name), false, false));
    }

    /** Moves to the struct in the parent's present chain. Returns false if there is none, or no chain at all. */
    public final boolean findInChain() {
        Cursor head = requireNonNull(place.parent);
        moveTo(head.place.type.hasSType() ? Chains.find(head.address, place.type.sType()) : 0, 0);
        return address != 0;
    }

    /** A typed view of the struct that this cursor is at now, with the same path. It is made once, and reused. */
    public final <V extends StructView> V as(ViewType<V> viewType) {
        StructView view = typed;
        if (view == null) {
            view = viewType.over(this);
            VarHandle.releaseFence();
            typed = view;
        } else if (!place.fixed) {
            view.moveTo(address, index);
        }
        return viewType.cast(view);
    }

    public Struct type() {
        return place.type;
    }

    public final boolean has(String name) {
        return place.type.find(name) != null;
    }

    /** The first of the names that this struct has. Versions of a struct call the same thing differently. */
    public final Field field(String... names) {
        for (String name : names) {
            Member found = place.type.find(name);
            if (found != null) {
                return Field.of(this, found);
            }
        }
        throw new IllegalArgumentException(place.type + " has none of " + Arrays.toString(names));
    }

    /** The elements of the array of scalars that a member points at; none if it is null. */
    public final long[] scalars(String name) {
        return new View(place.type, address).scalars(name);
    }

    /** The whole struct. */
    public final Field self() {
        Field field = self;
        if (field == null) {
            field = Field.whole(this);
            self = field;
        }
        return field;
    }

    /** The number of elements, in the parent's present place. */
    public long count() {
        return requireNonNull(place.member).count(requireNonNull(place.parent).address);
    }

    /** Moves to an element, in the parent's present place. Returns false if the pointer is null. */
    @CanIgnoreReturnValue
    public final boolean select(int element) {
        long first = requireNonNull(place.member).elements(requireNonNull(place.parent).address);
        moveTo(first + (long) element * place.type.size(), element);
        return first != 0;
    }

    public final void moveTo(long newAddress) {
        moveTo(newAddress, 0);
    }

    public final void moveTo(long newAddress, int element) {
        if (place.fixed) {
            throw new IllegalStateException("this view of a " + place.type + " may be shared, so it cannot move");
        }
        address = newAddress;
        index = element;
        chainTypes = 0;
    }

    /** The address of the struct. */
    public long address() {
        return address;
    }

    /** The struct's index in its array. */
    public int index() {
        return index;
    }

    /** The C expression for a member of this struct, at one element of its array. */
    public final String path(int element, String memberPath) {
        return place.path(element, memberPath);
    }
}
