package dev.vkguard.core.resource;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Scratch;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Slot;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The buffers whose device address the program has asked for. Aliased buffers may share addresses. Thread-safe. */
public final class AddressMap {
    private static final Slot<AddressMap> SLOT = new Slot<>(AddressMap.class);

    private static final Scratch<Recent> RECENT = new Scratch<>(context -> new Recent());

    /** The addresses from a start up to that of the next stretch, which all lie in the same buffers. */
    private static final class Stretch {
        long start;
        ImmutableList<Buffer> buffers;

        Stretch(long start, ImmutableList<Buffer> buffers) {
            this.start = start;
            this.buffers = buffers;
        }
    }

    /** A stretch as it was in one version of a map. */
    private static final class Hit {
        @Nullable
        AddressMap map;

        long version;
        long start;
        long length;
        List<Buffer> buffers = List.of();
    }

    /** The stretches that one thread has found lately. Several steps of a call need the same ones, and so do the next calls. */
    private static final class Recent {
        final Hit[] hits = {new Hit(), new Hit(), new Hit(), new Hit()};
        int oldest;
    }

    // Not a RangeMap, whose look-ups allocate. The order is unsigned, since some GPUs use the top of the address space.
    private final NavigableSet<Stretch> stretches = new TreeSet<>((a, b) -> Long.compareUnsigned(a.start, b.start));
    private final AtomicLong version = new AtomicLong();
    private final Stretch probe = new Stretch(0, ImmutableList.of());

    public static AddressMap of(Device device) {
        return SLOT.get(device, AddressMap::new);
    }

    synchronized void add(Buffer buffer) {
        change(
                buffer,
                old -> ImmutableList.<Buffer>builder().add(buffer).addAll(old).build());
    }

    synchronized void remove(Buffer buffer) {
        change(buffer, old -> old.stream().filter(other -> other != buffer).collect(toImmutableList()));
    }

    /**
     * The buffers that hold an address, newest first. That one counts, because a driver reuses the addresses of a buffer
     * that outlives its memory.
     */
    public synchronized List<Buffer> at(long address) {
        probe.start = address;
        return buffersOf(stretches.floor(probe));
    }

    /** The same on the device of a call. An address near one that this thread has just looked up takes no lock. */
    public static List<Buffer> at(long address, CheckContext context) {
        AddressMap map = of(requireNonNull(context.device()));
        Recent recent = context.scratch(RECENT);
        long version = map.version.get();
        for (Hit hit : recent.hits) {
            if (hit.map == map && hit.version == version && Unsigned.less(address - hit.start, hit.length)) {
                return hit.buffers;
            }
        }
        recent.oldest = (recent.oldest + 1) % recent.hits.length;
        return map.find(address, recent.hits[recent.oldest]);
    }

    private synchronized List<Buffer> find(long address, Hit hit) {
        probe.start = address;
        Stretch around = stretches.floor(probe);
        Stretch next = stretches.higher(probe);
        hit.map = this;
        hit.version = version.get();
        hit.start = around == null ? 0 : around.start;
        hit.length = (next == null ? Unsigned.OVERFLOW : next.start) - hit.start;
        hit.buffers = buffersOf(around);
        return hit.buffers;
    }

    private void change(Buffer buffer, UnaryOperator<ImmutableList<Buffer>> change) {
        version.incrementAndGet();
        Stretch first = splitAt(buffer.address());
        Stretch after = splitAt(Unsigned.add(buffer.address(), buffer.size()));
        for (Stretch stretch : stretches.subSet(first, after)) {
            stretch.buffers = change.apply(stretch.buffers);
        }
        joinToPrevious(after);
        joinToPrevious(first);
    }

    /** The stretch that starts at an address. */
    private Stretch splitAt(long address) {
        probe.start = address;
        Stretch around = stretches.floor(probe);
        if (around != null && around.start == address) {
            return around;
        }
        Stretch rest = new Stretch(address, buffersOf(around));
        stretches.add(rest);
        return rest;
    }

    private void joinToPrevious(Stretch stretch) {
        if (stretch.buffers.equals(buffersOf(stretches.lower(stretch)))) {
            stretches.remove(stretch);
        }
    }

    private static ImmutableList<Buffer> buffersOf(@Nullable Stretch stretch) {
        return stretch == null ? ImmutableList.of() : stretch.buffers;
    }
}
