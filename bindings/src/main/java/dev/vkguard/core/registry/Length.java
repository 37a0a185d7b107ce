package dev.vkguard.core.registry;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.ffi.Native;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The registry's expression for the length of an array, in terms of the array's siblings. */
public final class Length {
    private static final Pattern SCALED =
            Pattern.compile("\\(?([a-zA-Z>-]\\w*(?:->\\w+)?)(?:\\+(\\d+)\\))?(?:/(\\d+))?");

    private final Map<String, Member> siblings;
    private final String sibling;
    private final String inner;
    private final long addend;
    private final long divisor;
    // Both are found on first use. A race only repeats that.
    private @Nullable Member source;
    private int plainOffset = -1;

    Length(String expression, Map<String, Member> siblings) {
        this.siblings = siblings;
        Matcher scaled = SCALED.matcher(expression);
        if (scaled.matches()) {
            String[] path = scaled.group(1).split("->", -1);
            sibling = path[0];
            inner = path.length > 1 ? path[1] : "";
            addend = scaled.group(2) == null ? 0 : Long.parseLong(scaled.group(2));
            divisor = scaled.group(3) == null ? 1 : Long.parseLong(scaled.group(3));
        } else {
            sibling = "";
            inner = "";
            addend = Stream.of(expression.split("\\*", -1))
                    .mapToLong(Long::parseLong)
                    .reduce(1, (a, b) -> a * b);
            divisor = 1;
        }
    }

    /** The sibling that holds the count or leads to it; null if the length is a constant. */
    public @Nullable Member source() {
        Member resolved = source;
        if (resolved == null) {
            resolved = siblings.get(sibling);
            source = resolved;
        }
        return resolved;
    }

    /** The member of the source's struct that holds the count, or an empty string if the source does. */
    public String inner() {
        return inner;
    }

    /** Whether the length is simply a 32-bit sibling, as it nearly always is. */
    public boolean isPlain() {
        Member from = source();
        return from != null
                && from.pointers() == 0
                && divisor == 1
                && from.type().size() == Integer.BYTES;
    }

    /** The length for the struct at an address. It is 0 when the count is behind a pointer that is not usable. */
    public long of(long struct) {
        if (plainOffset >= 0) {
            return Native.u32(struct + plainOffset);
        }
        if (isPlain()) {
            plainOffset = requireNonNull(source).offset();
        }
        Member from = source();
        if (from == null) {
            return addend;
        }
        long value = from.read(struct);
        if (from.pointers() > 0) {
            if (!Native.isPointer(value)) {
                return 0;
            }
            value = from.type() instanceof Struct info
                    ? info.member(inner).read(value)
                    : Native.read(value, from.type().size());
        }
        return divisor == 1 ? value : Long.divideUnsigned(value + addend, divisor);
    }
}
