package dev.vkguard.capture.json;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import dev.vkguard.capture.play.DamageException;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Scalar;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Reads a scalar in any of the ways that the converters write one. */
final class Scalars {
    /** How the old converter writes a value that it has no name for. */
    private static final String UNHANDLED = "Unhandled ";

    private static final int SHOWN_CHARS = 60;
    private static final double LARGEST_EXACT = 0x1p53;
    private static final Splitter BITS = Splitter.on('|').trimResults().omitEmptyStrings();

    private Scalars() {}

    /** The bits of a value, or nothing if it has a name that vkguard or the converter does not know. */
    static OptionalLong read(Scalar type, @Nullable EnumType names, @Nullable Object value) throws DamageException {
        if (type.kind() == Scalar.Kind.FLOAT) {
            double number = real(value);
            return OptionalLong.of(
                    type.size() == Float.BYTES
                            ? Float.floatToRawIntBits((float) number)
                            : Double.doubleToRawLongBits(number));
        }
        if (!(value instanceof String text)) {
            return OptionalLong.of(fitted(type, integer(value), value));
        }
        long bits = 0;
        for (String word : text.indexOf('|') < 0 ? List.of(text) : BITS.split(text)) {
            Long part = word(type, names, word);
            if (part == null) {
                return OptionalLong.empty();
            }
            bits |= part;
        }
        return OptionalLong.of(fitted(type, bits, value));
    }

    private static @Nullable Long word(Scalar type, @Nullable EnumType names, String word) throws DamageException {
        if (word.startsWith("VK_")) {
            Long known = names == null ? null : names.valueOf(word);
            return known != null
                    ? known
                    : word.equals("VK_NULL_HANDLE")
                            ? Long.valueOf(0)
                            : EnumType.named("constants").valueOf(word);
        }
        if (word.startsWith(UNHANDLED)) {
            // It also writes this for an empty 64-bit mask whose type has no name for 0.
            return type.kind() == Scalar.Kind.FLAGS && (names == null || names.find(0) == null) ? 0L : null;
        }
        if (type.name().startsWith("StdVideo") || type.kind() == Scalar.Kind.ADDRESS) {
            return number(word).orElse(1);
        }
        return word.isEmpty() && type.kind() == Scalar.Kind.FLAGS ? 0 : integer(word);
    }

    /** A whole number, signed or not. */
    static long integer(@Nullable Object value) throws DamageException {
        if (value instanceof Integer || value instanceof Long) {
            return ((Number) value).longValue();
        }
        if (value instanceof BigInteger big && big.signum() > 0 && big.bitLength() <= Long.SIZE) {
            return big.longValue();
        }
        if (value instanceof Double real && real == Math.rint(real) && Math.abs(real) <= LARGEST_EXACT) {
            return real.longValue();
        }
        if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        OptionalLong written = value instanceof String text ? number(text) : OptionalLong.empty();
        return value == null ? 0 : written.orElseThrow(() -> unexpected("a whole number of up to 64 bits", value));
    }

    /** A number in a string, in hex or in decimal. */
    static OptionalLong number(String text) {
        try {
            return OptionalLong.of(
                    text.startsWith("0x")
                            ? Long.parseUnsignedLong(text.substring(2), 16)
                            : Long.parseUnsignedLong(text));
        } catch (NumberFormatException e) {
            return OptionalLong.empty();
        }
    }

    private static long fitted(Scalar type, long bits, @Nullable Object value) throws DamageException {
        int width = type.size() * Byte.SIZE;
        if (width > 0 && width < Long.SIZE && bits >>> width != 0 && bits >> (width - 1) != -1) {
            throw unexpected("a " + type, value);
        }
        return bits;
    }

    private static double real(@Nullable Object value) throws DamageException {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        String text = value instanceof String word ? word.toLowerCase(Locale.ROOT) : "";
        if (text.contains("inf")) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (value == null || text.contains("nan")) {
            return Double.NaN;
        }
        Double written = Doubles.tryParse(text);
        if (written == null) {
            throw unexpected("a number", value);
        }
        return written;
    }

    static DamageException unexpected(String wanted, @Nullable Object value) {
        return new DamageException("expected " + wanted + ", but found " + describe(value));
    }

    static String describe(@Nullable Object value) {
        if (value instanceof Map<?, ?> || value instanceof List<?>) {
            return value instanceof Map<?, ?> ? "an object" : "an array";
        }
        String text = Ascii.truncate(String.valueOf(value), SHOWN_CHARS, "...");
        return value instanceof String ? '"' + text + '"' : text;
    }
}
