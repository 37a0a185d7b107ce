package dev.vkguard.capture.gfxr;

import com.google.common.primitives.Ints;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.capture.play.DamageException;
import dev.vkguard.core.ffi.Native;
import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;

/** A growing buffer outside the heap, which is read in little-endian order and never past its end. */
final class Bytes implements AutoCloseable {
    private static final int INITIAL_CAPACITY = 1 << 16;

    private long address = MemoryUtil.nmemAllocChecked(INITIAL_CAPACITY);
    private int capacity = INITIAL_CAPACITY;
    private int size;
    private int position;

    /** Empties the buffer. */
    void clear() {
        size = 0;
        position = 0;
    }

    /** Adds room at the end, and returns it. Addresses that were given out before become invalid. */
    ByteBuffer extend(int bytes) {
        if (bytes > capacity - size) {
            capacity = Ints.saturatedCast(Math.max(2L * capacity, (long) size + bytes));
            address = MemoryUtil.nmemReallocChecked(address, capacity);
        }
        size += bytes;
        return MemoryUtil.memByteBuffer(address + size - bytes, bytes);
    }

    int remaining() {
        return size - position;
    }

    /** The unread bytes. */
    ByteBuffer rest() {
        return MemoryUtil.memByteBuffer(address + position, remaining());
    }

    /** Steps over an unsigned number of bytes, and returns their address. */
    @CanIgnoreReturnValue
    long take(long bytes) throws DamageException {
        require(bytes);
        position += (int) bytes;
        return address + position - bytes;
    }

    /** Refuses an unsigned number of bytes that are not there. */
    void require(long bytes) throws DamageException {
        if (bytes < 0 || bytes > size - position) {
            throw tooShort(bytes);
        }
    }

    private DamageException tooShort(long bytes) {
        return new DamageException("the block is too short: at least " + Long.toUnsignedString(bytes)
                + " more bytes should follow, but " + remaining() + " do");
    }

    /** Reads 1, 2, 4 or 8 bytes without sign. */
    long read(int bytes) throws DamageException {
        return Native.read(take(bytes), bytes);
    }

    int i32() throws DamageException {
        return MemoryUtil.memGetInt(take(Integer.BYTES));
    }

    long u32() throws DamageException {
        return read(Integer.BYTES);
    }

    long u64() throws DamageException {
        return MemoryUtil.memGetLong(take(Long.BYTES));
    }

    int peekI32() throws DamageException {
        require(Integer.BYTES);
        return Native.i32(address + position);
    }

    @Override
    public void close() {
        MemoryUtil.nmemFree(address);
    }
}
