package dev.vkguard.emulator;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.emulator.texel.TexelCodec;
import java.nio.ByteBuffer;
import java.util.Random;
import org.lwjgl.system.MemoryUtil;

/** Random texels that every device must keep as they are. */
final class Contents {
    private Contents() {}

    /** Any bits, but for depth, which must lie between 0 and 1 and has nothing in its unused bits. */
    static byte[] forCopies(Format aspect, int size, Random random) {
        byte[] bytes = new byte[size];
        random.nextBytes(bytes);
        if (aspect.aspects() == Aspects.DEPTH && aspect.blockBytes() == Integer.BYTES) {
            for (int top = Integer.BYTES - 1; top < size; top += Integer.BYTES) {
                bytes[top] = (byte) (aspect.numeric().equals("SFLOAT") ? 0x3E : 0);
            }
        }
        return bytes;
    }

    /**
     * Texels that have one encoding each, so that a device may or may not take them through floats. That leaves out
     * NaN, denormals, the lowest signed normalized code, and shared exponents that are larger than they need be.
     */
    static byte[] forBlits(Format aspect, int size, Random random) {
        boolean floats = aspect.numeric().endsWith("FLOAT");
        if (aspect.isDepthOrStencil() || !(floats || aspect.numeric().equals("SNORM"))) {
            return forCopies(aspect, size, random);
        }
        int count = size / aspect.blockBytes();
        double[] values = random.doubles((long) count * TexelCodec.SLOTS, 0.01, floats ? 1.5 : 1)
                .map(value -> random.nextInt(4) == 0 ? -value : value)
                .toArray();
        ByteBuffer texels = ByteBuffer.allocateDirect(size);
        TexelCodec.of(aspect).encode(values, MemoryUtil.memAddress(texels), aspect.blockBytes(), count);
        byte[] bytes = new byte[size];
        texels.get(bytes);
        return bytes;
    }

    static double[] decode(Format aspect, byte[] bytes) {
        int count = bytes.length / aspect.blockBytes();
        double[] values = new double[count * TexelCodec.SLOTS];
        try (Arena arena = new Arena()) {
            long texels = arena.allocate(bytes.length);
            MemoryUtil.memByteBuffer(texels, bytes.length).put(bytes);
            TexelCodec.of(aspect).decode(texels, aspect.blockBytes(), count, values);
        }
        return values;
    }
}
