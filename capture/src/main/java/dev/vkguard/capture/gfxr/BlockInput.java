package dev.vkguard.capture.gfxr;

import dev.vkguard.capture.play.DamageException;
import dev.vkguard.capture.play.Limits;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** The blocks of a file, one after the other. Memory is taken only as bytes arrive, whatever size a block claims. */
final class BlockInput implements AutoCloseable {
    private static final int CHUNK = 1 << 16;
    private static final int BLOCK_HEADER_BYTES = 12;
    private static final int COMPRESSED = 0x8000_0000;

    private final InputStream in;
    private final byte[] chunk = new byte[CHUNK];
    private final Bytes body = new Bytes();
    private int chunkStart;
    private int chunkEnd;
    private int type;

    /** The bytes of the present block that are still in the stream. */
    private long unread;

    BlockInput(InputStream in) {
        this.in = in;
    }

    /** Reads bytes that are outside any block. */
    Bytes raw(int bytes) throws IOException {
        unread = bytes;
        return rest();
    }

    /**
     * Moves to the next block, once the last one is used up. Returns false at the end of the file.
     *
     * @throws EOFException here and in the other methods, if the file ends inside the block
     */
    boolean next() throws IOException {
        if (!refill()) {
            return false;
        }
        Bytes header = raw(BLOCK_HEADER_BYTES);
        unread = header.u64();
        type = header.i32();
        Limits.check("the block's size", unread, Limits.DATA_BYTES);
        return true;
    }

    /** Lets go of the bytes that were read ahead, after the stream was moved. */
    void discardReadAhead() {
        chunkStart = chunkEnd;
    }

    int kind() {
        return type & ~COMPRESSED;
    }

    boolean isCompressed() {
        return (type & COMPRESSED) != 0;
    }

    long unread() {
        return unread;
    }

    /** The next bytes of the block. They replace the ones that were returned before. */
    Bytes part(long bytes) throws IOException {
        if (bytes > unread) {
            throw new DamageException("the block is too short for its kind");
        }
        Limits.check("the block's size", bytes, Limits.CALL_BYTES);
        body.clear();
        for (long left = bytes; left > 0; ) {
            int step = available(left);
            body.extend(step).put(chunk, chunkStart, step);
            chunkStart += step;
            left -= step;
        }
        unread -= bytes;
        return body;
    }

    Bytes rest() throws IOException {
        return part(unread);
    }

    void skipRest() throws IOException {
        while (unread > 0) {
            int step = available(unread);
            chunkStart += step;
            unread -= step;
        }
    }

    private int available(long wanted) throws IOException {
        if (!refill()) {
            throw new EOFException();
        }
        return (int) Math.min(wanted, chunkEnd - chunkStart);
    }

    private boolean refill() throws IOException {
        if (chunkStart == chunkEnd) {
            chunkStart = 0;
            chunkEnd = Math.max(0, in.read(chunk));
        }
        return chunkStart < chunkEnd;
    }

    /** Frees the buffer. The stream is the caller's to close. */
    @Override
    public void close() {
        body.close();
    }
}
