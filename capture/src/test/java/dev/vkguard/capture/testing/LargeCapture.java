package dev.vkguard.capture.testing;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a valid capture of any size. Each frame makes two buffers, fills one, copies it in pieces and destroys both. */
public final class LargeCapture {
    private static final int PIECES = 64;
    private static final int PIECE_BYTES = 64;

    private LargeCapture() {}

    /** Takes the file and its size in bytes. */
    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20)) {
            Gfxr capture = new Gfxr(out, 0, null).device();
            long frames = Long.parseLong(arguments[1]) / Gfxr.of(sample -> frame(sample, 1)).length + 1;
            for (long frame = 1; frame <= frames; frame++) {
                frame(capture, frame);
            }
        }
    }

    private static void frame(Gfxr capture, long frame) {
        long from = 10 * frame;
        long to = from + 2;
        int size = PIECES * PIECE_BYTES;
        capture.buffer(from, size)
                .buffer(to, size)
                .map(from + 1, 0)
                .fill(from + 1, 0, new byte[size])
                .begin();
        for (long piece = 0; piece < PIECES; piece++) {
            capture.copy(from, to, piece * PIECE_BYTES, PIECE_BYTES);
        }
        capture.submit()
                .destroyBuffer(from)
                .destroyBuffer(to)
                .block(Gfxr.FRAME_MARKER, Wire.words(2).u64(frame));
    }
}
