package dev.vkguard.core.memory;

import dev.vkguard.core.ffi.Native;
import org.jspecify.annotations.Nullable;

/**
 * A view of a struct that has a {@code pNext} chain. A chain that loops is read up to where it repeats.
 *
 * <p>The first question after a move walks the chain, and notes its length and a 64-bit digest of its {@code sType}s.
 * After that, nearly every absent struct is ruled out by a bit test, and a present one takes a walk up to it.
 */
public abstract class ExtensibleView extends StructView {
    /** The views that have been made of one type in the chain. */
    private record Linked(
            ViewType<?> type, ElementCache views, @Nullable Linked earlier) {}

    private int chainLength;
    private @Nullable Linked linked;

    protected ExtensibleView(Place place) {
        super(place);
    }

    /** The first struct of a type in the chain, or null. */
    public final <V extends ExtensibleView> @Nullable V next(ViewType<V> type) {
        return next(type, 0);
    }

    /** Of the structs of a type in the chain, the one that {@code n} others come before, or null. */
    public final <V extends ExtensibleView> @Nullable V next(ViewType<V> type, int n) {
        long first = Chains.next(address);
        long found = first == 0 ? 0 : find(first, type.sType(), n);
        if (found == 0) {
            return null;
        }
        ElementCache views = viewsOf(type);
        StructView view = reuse(views.get(n), found, n);
        if (view == null) {
            view = type.make(Place.chained(this, type.struct(), n > 0, place.fixed), found, n);
            views.put(n, view);
        }
        return type.cast(view);
    }

    private long find(long first, int sType, int n) {
        int skip = n;
        long link = first;
        // A view that threads may share notes nothing.
        for (int left = place.fixed ? Chains.length(address) : linksToSearch(sType); left > 0; left--) {
            if (Native.i32(link) == sType && skip-- == 0) {
                return link;
            }
            link = Chains.next(link);
        }
        return 0;
    }

    private int linksToSearch(int sType) {
        if (chainTypes == 0) {
            chainLength = Chains.length(address);
            long link = address;
            for (int i = 0; i < chainLength; i++) {
                link = Chains.next(link);
                chainTypes |= digest(Native.i32(link));
            }
        }
        return (chainTypes & digest(sType)) == 0 ? 0 : chainLength;
    }

    private static long digest(int sType) {
        return 1L << ((sType * 0x9E3779B9) >>> 26);
    }

    private ElementCache viewsOf(ViewType<?> type) {
        Linked known = linked;
        for (Linked link = known; link != null; link = link.earlier) {
            if (link.type == type) {
                return link.views;
            }
        }
        ElementCache views = new ElementCache();
        linked = new Linked(type, views, known);
        return views;
    }
}
