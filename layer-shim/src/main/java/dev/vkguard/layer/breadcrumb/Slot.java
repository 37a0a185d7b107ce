package dev.vkguard.layer.breadcrumb;

import static java.lang.Integer.BYTES;

import dev.vkguard.core.ffi.Native;

/** Two words of mapped memory, in which the device counts how far a command buffer has started and finished. */
record Slot(long buffer, long offset, long pointer) {
    static final int SIZE = 2 * BYTES;

    /** One of the words. */
    enum Word {
        STARTED(0),
        FINISHED(BYTES);

        private final int offset;

        Word(int offset) {
            this.offset = offset;
        }
    }

    long offsetOf(Word word) {
        return offset + word.offset;
    }

    int read(Word word) {
        return Native.i32(pointer + word.offset);
    }

    /** Clears both words from the host. The device must be done with them. */
    void clear() {
        Native.write(pointer, SIZE, 0);
    }
}
