package dev.vkguard.core.memory;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.Member;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The base of the generated views in {@code dev.vkguard.core.view}. Its helpers take a member's position among the
 * struct's members, and its offset.
 *
 * <p>A getter that returns a view makes it once, and moves it to the right address each time. So a child is good until
 * its parent moves, and must then be asked for again. A view from {@link ViewType#at} and its children never move, and
 * threads may share all of them. Any other view belongs to one thread.
 */
public abstract class StructView extends Cursor {
    /** For each member, its field, and then its child view or the cache of its elements. */
    private final @Nullable Object[] slots;

    private @Nullable ElementCache row;

    protected StructView(Place place) {
        super(place);
        slots = new Object[2 * place.type.members().size()];
    }

    protected final int readInt(int offset) {
        return Native.i32(address + offset);
    }

    protected final long readUint(int offset) {
        return Native.u32(address + offset);
    }

    protected final long readLong(int offset) {
        return Native.i64(address + offset);
    }

    protected final float readFloat(int offset) {
        return Native.f32(address + offset);
    }

    protected final long addressAt(int offset) {
        return address + offset;
    }

    protected final @Nullable String optionalString(int offset) {
        long text = readLong(offset);
        return Native.isPointer(text) ? Native.string(text) : null;
    }

    private Member member(int position) {
        return place.type.members().get(position);
    }

    protected final Field fieldOf(int position) {
        if (slots[2 * position] instanceof Field known) {
            return known;
        }
        Field field = Field.of(this, member(position));
        slots[2 * position] = field;
        return field;
    }

    protected final Field fieldOf(int position, int element) {
        Objects.checkIndex(element, countOf(position));
        ElementCache cache = elements(position);
        if (cache.get(element) instanceof Field known) {
            return known;
        }
        Field field = Field.element(this, member(position), element);
        cache.put(element, field);
        return field;
    }

    /** The length of an array, which is 0 when its pointer is null, and at most the largest {@code int}. */
    protected final int countOf(int position) {
        Member array = member(position);
        long count = Native.isPointer(array.elements(address)) ? array.count(address) : 0;
        return count >>> 31 == 0 ? (int) count : Integer.MAX_VALUE;
    }

    /** The address of an element. An index out of bounds throws, where reading it could crash the program. */
    protected final long elementAt(int position, int element, long size) {
        Member array = member(position);
        long first = Native.checked(array.elements(address));
        long count = array.count(address);
        if (element < 0 || Long.compareUnsigned(element, count) >= 0) {
            throw new IndexOutOfBoundsException(array + "[" + element + "] of " + Long.toUnsignedString(count));
        }
        return first + element * size;
    }

    protected final <V extends StructView> V child(int position, long at, ViewType<V> type) {
        StructView view = reuse(slots[2 * position + 1], at, 0);
        if (view == null) {
            view = type.make(Place.member(this, member(position), place.fixed), at, 0);
            VarHandle.releaseFence();
            slots[2 * position + 1] = view;
        }
        return type.cast(view);
    }

    protected final <V extends StructView> @Nullable V optionalChild(int position, long at, ViewType<V> type) {
        return Native.isPointer(at) ? child(position, at, type) : null;
    }

    protected final <V extends StructView> V elementView(int position, int element, long at, ViewType<V> type) {
        ElementCache cache = elements(position);
        StructView view = reuse(cache.get(element), at, element);
        if (view == null) {
            view = type.make(Place.member(this, member(position), place.fixed), at, element);
            cache.put(element, view);
        }
        return type.cast(view);
    }

    /** An element of the array that starts at a view. The registry does not give the length of such an array. */
    protected static <V extends StructView> V inRow(StructView first, int element, ViewType<V> type) {
        ElementCache cache = first.row;
        if (cache == null) {
            cache = new ElementCache();
            VarHandle.releaseFence();
            first.row = cache;
        }
        long at = Native.checked(first.address) + (long) element * first.place.type.size();
        StructView view = reuse(cache.get(element), at, element);
        if (view == null) {
            view = type.make(Place.row(first, first.place.fixed), at, element);
            cache.put(element, view);
        }
        return type.cast(view);
    }

    private ElementCache elements(int position) {
        if (slots[2 * position + 1] instanceof ElementCache known) {
            return known;
        }
        ElementCache cache = new ElementCache();
        VarHandle.releaseFence();
        slots[2 * position + 1] = cache;
        return cache;
    }

    /** A cached view at an address, or null if a new one is needed. */
    static @Nullable StructView reuse(@Nullable Object cached, long at, int element) {
        if (!(cached instanceof StructView view)) {
            return null;
        }
        if (view.place.fixed) {
            return view.address == at ? view : null;
        }
        view.moveTo(at, element);
        return view;
    }
}
