package dev.vkguard.core.resource;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Slot;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The buffers whose device address the program has asked for. Aliased buffers may share addresses. Thread-safe. */
public final class AddressMap {
    private static final Slot<AddressMap> SLOT = new Slot<>(AddressMap.class);

    /** The addresses from a start up to that of the next stretch, which all lie in the same buffers. */
    private static final class Stretch {
        long start;
        ImmutableList<Buffer> buffers;

        Stretch(long start, ImmutableList<Buffer> buffers) {
            this.start = start;
            this.buffers = buffers;
        }
    }

    // Not a RangeMap, whose look-ups allocate. The order is unsigned, since some GPUs use the top of the address space.
    private final NavigableSet<Stretch> stretches = new TreeSet<>((a, b) -> Long.compareUnsigned(a.start, b.start));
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

    private void change(Buffer buffer, UnaryOperator<ImmutableList<Buffer>> change) {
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
