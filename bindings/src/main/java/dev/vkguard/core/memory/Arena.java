package dev.vkguard.core.memory;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.system.MemoryUtil;

/** Zeroed native memory that is handed out in pieces and released all at once. Not thread-safe. */
public final class Arena implements AutoCloseable {
    private static final int CHUNK = 64 * 1024;
    private static final int ALIGNMENT = 8;

    private final List<Long> chunks = new ArrayList<>();
    private long first;
    private long next;
    private long end;
    private long used;

    public long allocate(long bytes) {
        long size = (Math.max(bytes, 1) + ALIGNMENT - 1) & -ALIGNMENT;
        used += size;
        if (size > CHUNK / 2) {
            return chunk(size);
        }
        if (size > end - next) {
            next = first == 0 ? MemoryUtil.nmemAllocChecked(CHUNK) : chunk(CHUNK);
            first = first == 0 ? next : first;
            end = next + CHUNK;
        }
        long address = next;
        next += size;
        MemoryUtil.memSet(address, 0, size);
        return address;
    }

    private long chunk(long size) {
        long address = MemoryUtil.nmemCallocChecked(1, size);
        chunks.add(address);
        return address;
    }

    /** A zeroed struct with its {@code sType} set. */
    public View struct(String name) {
        return structs(name, 1);
    }

    /** The first of an array of such structs. */
    public View structs(String name, int count) {
        Struct type = Registry.struct(name);
        long address = allocate((long) type.size() * count);
        for (int i = 0; type.hasSType() && i < count; i++) {
            Native.write(address + (long) i * type.size(), Integer.BYTES, type.sType());
        }
        return new View(type, address);
    }

    public long string(String text) {
        int size = MemoryUtil.memLengthUTF8(text, true);
        long address = allocate(size);
        MemoryUtil.memUTF8(text, true, MemoryUtil.memByteBuffer(address, size));
        return address;
    }

    /** Gives room to the arrays in an output's chain, whose lengths a first query has written. */
    public void makeRoomInChain(View head) {
        for (View struct : head.chain()) {
            for (Member array : struct.type().members()) {
                long count = array.pointers() == 1 && array.length() != null ? array.count(struct.address()) : 0;
                if (count > 0) {
                    array.write(struct.address(), allocate(count * array.elementSize()));
                }
            }
        }
    }

    /** The bytes handed out since the last reset. */
    public long used() {
        return used;
    }

    /** Releases everything that was handed out, and keeps one chunk for reuse. */
    public void reset() {
        chunks.forEach(MemoryUtil::nmemFree);
        chunks.clear();
        next = first;
        end = first == 0 ? 0 : first + CHUNK;
        used = 0;
    }

    @Override
    public void close() {
        MemoryUtil.nmemFree(first);
        first = 0;
        reset();
    }
}
