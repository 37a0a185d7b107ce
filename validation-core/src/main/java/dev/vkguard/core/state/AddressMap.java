package dev.vkguard.core.state;

import com.google.common.collect.Range;
import com.google.common.collect.RangeMap;
import com.google.common.collect.TreeRangeMap;
import dev.vkguard.core.math.Unsigned;
import java.util.List;
import java.util.stream.Stream;

/** The buffers whose device address the program has asked for. Aliased buffers may share addresses. Thread-safe. */
public final class AddressMap {
    private final RangeMap<Long, List<Buffer>> buffers = TreeRangeMap.create();

    synchronized void add(Buffer buffer) {
        buffers.merge(
                range(buffer),
                List.of(buffer),
                (old, added) -> Stream.concat(old.stream(), Stream.of(buffer)).toList());
    }

    synchronized void remove(Buffer buffer) {
        buffers.merge(range(buffer), null, (old, unused) -> {
            List<Buffer> rest = old.stream().filter(other -> other != buffer).toList();
            return rest.isEmpty() ? null : rest;
        });
    }

    /** The buffers that hold an address. */
    public synchronized List<Buffer> at(long address) {
        List<Buffer> found = buffers.get(ordered(address));
        return found == null ? List.of() : found;
    }

    private static Range<Long> range(Buffer buffer) {
        return Range.closedOpen(ordered(buffer.address()), ordered(Unsigned.add(buffer.address(), buffer.size())));
    }

    /** Maps unsigned order onto signed order. Some GPUs use the top of the address space. */
    private static long ordered(long address) {
        return address + Long.MIN_VALUE;
    }
}
