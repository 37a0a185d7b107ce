package dev.vkguard.emulator.texel;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.View;
import java.util.stream.LongStream;

/** The 16 bytes of a {@code VkClearValue}, whose meaning depends on the format that they clear. */
public record ClearValue(long low, long high) {
    /** Reads a {@code VkClearValue}, a {@code VkClearColorValue} or a {@code VkClearDepthStencilValue}. */
    public static ClearValue of(View value) {
        return new ClearValue(
                Native.i64(value.address()),
                value.type().size() > Long.BYTES ? Native.i64(value.address() + Long.BYTES) : 0);
    }

    /** Writes the value as one texel of a format with one aspect. */
    public void write(Format format, long texel) {
        boolean wide = format.components().get(0).bits() == Long.SIZE;
        // With 64-bit components there is room for R and G only.
        long[] words = wide
                ? new long[] {low, high, 0, 0}
                : new long[] {low, low >>> Integer.SIZE, high, high >>> Integer.SIZE};
        if (format.aspects() == Aspects.STENCIL) {
            words[0] = words[1];
        }
        if (IntegerCodec.handles(format)) {
            new IntegerCodec(format).writeTruncated(words, texel);
        } else {
            TexelCodec.of(format)
                    .encode(
                            LongStream.of(words)
                                    .mapToDouble(new Numeric.Ieee(wide)::toValue)
                                    .toArray(),
                            texel,
                            0,
                            1);
        }
    }
}
