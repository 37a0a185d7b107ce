package dev.vkguard.cli.check;

import com.google.common.base.Strings;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** A bar on one line of a terminal, which grows with the bytes that have been read. */
final class Progress {
    private static final int WIDTH = 30;

    private final PrintWriter terminal;
    private final boolean enabled;
    private final int files;
    private final long bytes;
    private final AtomicLong bytesRead = new AtomicLong();
    private final AtomicInteger filesDone = new AtomicInteger();
    private int shownLength;

    Progress(PrintWriter terminal, boolean enabled, List<Input> inputs) {
        this.terminal = terminal;
        this.enabled = enabled;
        files = inputs.size();
        bytes = inputs.stream().mapToLong(Input::size).sum();
    }

    /** A stream whose reading moves the bar, and whose closing counts as a file done. Any thread may use it. */
    InputStream watch(InputStream in) {
        return new FilterInputStream(in) {
            private boolean closed;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                bytesRead.addAndGet(Math.max(0, read));
                return read;
            }

            @Override
            public void close() throws IOException {
                filesDone.addAndGet(closed ? 0 : 1);
                closed = true;
                super.close();
            }
        };
    }

    void show() {
        if (enabled) {
            double share = bytes == 0 ? 0 : Math.min(1, (double) bytesRead.get() / bytes);
            String bar = Strings.padEnd("#".repeat((int) (share * WIDTH)), WIDTH, '-');
            String line = String.format(
                    Locale.ROOT, "[%s] %3d%%  %d/%d files", bar, (int) (share * 100), filesDone.get(), files);
            shownLength = line.length();
            terminal.print("\r" + line);
            terminal.flush();
        }
    }

    /** Blanks the line, so that other text can take its place. */
    void hide() {
        if (shownLength > 0) {
            terminal.print("\r" + " ".repeat(shownLength) + "\r");
            terminal.flush();
            shownLength = 0;
        }
    }
}
