package dev.vkguard.emulator.texel;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.format.Format;
import java.util.ArrayList;
import java.util.List;

/**
 * Where one component is in a texel: some bits of a word of 1, 2, 4 or 8 bytes.
 *
 * @param slot 0 to 3 for R, G, B and A; depth and stencil are in slot 0
 */
record Channel(int slot, int wordOffset, int wordBytes, int shift, int bits) {
    /** The channels of an uncompressed format with one plane and one aspect, in the order of its components. */
    static List<Channel> of(Format format) {
        List<Channel> channels = new ArrayList<>();
        int bitsBefore = 0;
        for (Format.Component component : format.components()) {
            int slot = Math.max(0, "RGBA".indexOf(component.name()));
            int bits = component.bits();
            if (format.packedBits() == 0) {
                channels.add(new Channel(slot, bitsBefore / Byte.SIZE, bits / Byte.SIZE, 0, bits));
            } else if (format.packedBits() * format.components().size() == format.blockBytes() * Byte.SIZE
                    && !format.isDepthOrStencil()) {
                // As in R10X6G10X6, each component is at the top of a word of its own.
                int wordBytes = format.packedBits() / Byte.SIZE;
                channels.add(
                        new Channel(slot, channels.size() * wordBytes, wordBytes, format.packedBits() - bits, bits));
            } else {
                // The first component is the most significant. Unused bits, as in X8_D24, come before it.
                int used = format.components().stream()
                        .mapToInt(Format.Component::bits)
                        .sum();
                channels.add(new Channel(slot, 0, format.blockBytes(), used - bitsBefore - bits, bits));
            }
            bitsBefore += bits;
        }
        return channels;
    }

    long mask() {
        return -1L >>> (Long.SIZE - bits);
    }

    long read(long texel) {
        return Native.read(texel + wordOffset, wordBytes) >>> shift & mask();
    }

    /** Writes the low bits of a value, and keeps the rest of the word. */
    void write(long texel, long value) {
        long word = value;
        if (bits != wordBytes * Byte.SIZE) {
            word = (Native.read(texel + wordOffset, wordBytes) & ~(mask() << shift)) | (value & mask()) << shift;
        }
        Native.write(texel + wordOffset, wordBytes, word);
    }
}
