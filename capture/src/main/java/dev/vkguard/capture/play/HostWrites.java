package dev.vkguard.capture.play;

import com.google.common.collect.Range;
import com.google.common.collect.RangeMap;
import com.google.common.collect.TreeRangeMap;
import dev.vkguard.core.resource.Memory;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryUtil;

/** The latest bytes that a capture shows the host writing to mapped memory. The oldest go when the budget is used up. */
public final class HostWrites implements AutoCloseable {
    private static final long BUDGET = 64L << 20;

    /** The largest write that is kept. */
    public static final int MAX_BYTES = (int) BUDGET;

    /** What a write counts for beyond its bytes, which bounds the heap that many small ones take. */
    private static final int OVERHEAD = 2048;

    /** One write. The bytes are outside the heap. */
    private record Piece(Known memory, Range<Long> range, long address, int size) {}

    private final Deque<Piece> pieces = new ArrayDeque<>();
    private long used;

    /** Keeps the bytes at an address as the contents of a part of a memory object. */
    public void put(Memory memory, long offset, long address, int size) {
        if (size == 0 || offset < 0 || offset + size < 0) {
            return;
        }
        used += size + OVERHEAD;
        while (used > BUDGET && !pieces.isEmpty()) {
            evict();
        }
        Piece piece = new Piece(
                known(memory), Range.closedOpen(offset, offset + size), MemoryUtil.nmemAllocChecked(size), size);
        MemoryUtil.memCopy(address, piece.address, size);
        pieces.add(piece);
        piece.memory.ranges.put(piece.range, piece);
    }

    /** Notes a write whose bytes are not kept, after which nothing is known of the memory. */
    public static void forget(Memory memory) {
        known(memory).release();
    }

    private static Known known(Memory memory) {
        if (memory.captured() instanceof Known known) {
            return known;
        }
        Known known = new Known();
        memory.setCaptured(known);
        return known;
    }

    private void evict() {
        Piece oldest = pieces.remove();
        // Only the parts that no later write has covered are still its own.
        oldest.memory.ranges.subRangeMap(oldest.range).asMapOfRanges().values().removeAll(List.of(oldest));
        MemoryUtil.nmemFree(oldest.address);
        used -= oldest.size + OVERHEAD;
    }

    @Override
    public void close() {
        while (!pieces.isEmpty()) {
            evict();
        }
    }

    /** The known parts of one memory object. */
    private static final class Known implements Memory.Contents {
        private final RangeMap<Long, Piece> ranges = TreeRangeMap.create();

        @Override
        public boolean read(long offset, ByteBuffer into) {
            long end = offset + into.remaining();
            if (offset < 0 || end < 0) {
                return false;
            }
            long next = offset;
            for (Map.Entry<Range<Long>, Piece> part : ranges.subRangeMap(Range.closedOpen(offset, end))
                    .asMapOfRanges()
                    .entrySet()) {
                if (part.getKey().lowerEndpoint() != next) {
                    return false;
                }
                Piece piece = part.getValue();
                int size = (int) (part.getKey().upperEndpoint() - next);
                into.put(MemoryUtil.memByteBuffer(piece.address + next - piece.range.lowerEndpoint(), size));
                next += size;
            }
            return next == end;
        }

        @Override
        public void release() {
            ranges.clear();
        }
    }
}
