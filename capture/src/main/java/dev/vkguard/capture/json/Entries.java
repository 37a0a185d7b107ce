package dev.vkguard.capture.json;

import com.google.common.base.Ascii;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.capture.play.DamageException;
import dev.vkguard.capture.play.Limits;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;

/**
 * Cuts text into its top-level JSON objects, whether they are one to a line or the elements of one array. It leaves out
 * the converter's log lines, and does not let a broken line swallow the ones after it.
 */
final class Entries {
    private static final String LOG_PREFIX = "[gfxrecon]";
    private static final int END = -1;
    private static final int SHOWN_CHARS = 40;

    private final Reader in;
    private final char[] buffer = new char[1 << 15];
    private final StringBuilder text = new StringBuilder();
    private int next;
    private int end;
    private long line = 1;
    private long firstLine = 1;
    private boolean closed;

    Entries(Reader in) {
        this.in = in;
    }

    /** Steps over what stands between entries, and returns whether there is another. */
    boolean hasNext() throws IOException {
        for (int c; (c = peek()) != END; ) {
            if (c == '{') {
                return true;
            }
            if (isAtLogLine()) {
                restOfLine();
            } else if (Character.isWhitespace(c) || "[],\uFEFF\0\u001a".indexOf(c) >= 0) {
                // A crash can leave zeros at the end of a file, and some Windows tools end one with Ctrl-Z.
                take();
            } else {
                strayText();
            }
        }
        return false;
    }

    /** PowerShell puts the program's name in front of what it writes to standard error. */
    private void strayText() throws IOException {
        firstLine = line;
        String stray = restOfLine();
        if (!stray.contains(LOG_PREFIX)) {
            throw new DamageException(
                    "expected a JSON object, but found \"" + Ascii.truncate(stray.strip(), SHOWN_CHARS, "...") + "\"");
        }
    }

    /** The text of the next entry. It stops early where the entry is clearly broken off. */
    String next() throws IOException {
        text.setLength(0);
        firstLine = line;
        closed = false;
        int depth = 0;
        boolean indented = false;
        for (int c; !closed && (c = peek()) != END; ) {
            if (c == '[' && isAtLogLine()) {
                restOfLine();
                continue;
            }
            append(take());
            switch (c) {
                case '"' -> {
                    if (!string()) {
                        return text.toString();
                    }
                }
                case '{' -> depth++;
                case '}' -> closed = --depth == 0;
                case '\n' -> {
                    indented |= line == firstLine + 1 && text.toString().strip().length() == 1;
                    if (!indented && peek() == '{') {
                        return text.toString();
                    }
                }
                default -> {}
            }
        }
        return text.toString();
    }

    /** Copies the rest of a string, and returns whether it ends on its line. */
    private boolean string() throws IOException {
        boolean escaped = false;
        for (int c; (c = peek()) != END && c != '\n'; escaped = !escaped && c == '\\') {
            append(take());
            if (c == '"' && !escaped) {
                return true;
            }
        }
        return false;
    }

    /** Whether the last entry reached its closing brace. */
    boolean isClosed() {
        return closed;
    }

    /** The line on which the last entry starts, counted from 1. */
    long firstLine() {
        return firstLine;
    }

    private void append(char c) throws DamageException {
        if (text.length() == Limits.ENTRY_CHARS) {
            throw new DamageException("the entry is longer than the limit of " + Limits.ENTRY_CHARS + " characters");
        }
        text.append(c);
    }

    /** Steps over the line, and returns its start. */
    @CanIgnoreReturnValue
    private String restOfLine() throws IOException {
        StringBuilder start = new StringBuilder();
        while (peek() != END && peek() != '\n') {
            char c = take();
            if (start.length() < 4 * SHOWN_CHARS) {
                start.append(c);
            }
        }
        return start.toString();
    }

    private boolean isAtLogLine() throws IOException {
        int length = LOG_PREFIX.length();
        return fill(length) && LOG_PREFIX.contentEquals(CharBuffer.wrap(buffer, next, length));
    }

    private int peek() throws IOException {
        return next < end || fill(1) ? buffer[next] : END;
    }

    @CanIgnoreReturnValue
    private char take() {
        char c = buffer[next++];
        line += c == '\n' ? 1 : 0;
        return c;
    }

    /** Returns whether so many characters are at hand. */
    private boolean fill(int wanted) throws IOException {
        while (end - next < wanted) {
            System.arraycopy(buffer, next, buffer, 0, end - next);
            end -= next;
            next = 0;
            int read = in.read(buffer, end, buffer.length - end);
            if (read < 0) {
                return false;
            }
            end += read;
        }
        return true;
    }
}
