package dev.vkguard.emulator.texel;

import com.google.common.primitives.Longs;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.math.Unsigned;
import java.util.Arrays;
import java.util.List;

/** Reads and writes the texels of an integer format exactly, which a double cannot do at 64 bits. */
public final class IntegerCodec {
    private final List<Channel> channels;
    private final boolean signed;

    /** @param format one for which {@link #handles} holds */
    public IntegerCodec(Format format) {
        channels = Channel.of(format);
        signed = format.isSignedInteger();
    }

    /** Whether a format of one aspect holds integers, as stencil does too. */
    public static boolean handles(Format format) {
        return format.isInteger() || format.aspects() == Aspects.STENCIL;
    }

    /** Reads R, G, B and A. Components that the format lacks read as 0, and alpha as 1. */
    public void read(long texel, long[] into) {
        Arrays.fill(into, 0);
        into[TexelCodec.SLOTS - 1] = 1;
        for (Channel channel : channels) {
            int unused = signed ? Long.SIZE - channel.bits() : 0;
            into[channel.slot()] = channel.read(texel) << unused >> unused;
        }
    }

    /** Writes the nearest values that the format holds. */
    public void writeClamped(long[] values, long texel) {
        for (Channel channel : channels) {
            long value = values[channel.slot()];
            long signedMax = channel.mask() >>> 1;
            channel.write(
                    texel,
                    signed
                            ? Longs.constrainToRange(value, -signedMax - 1, signedMax)
                            : Unsigned.min(value, channel.mask()));
        }
    }

    /** Writes the low bits of the values. */
    public void writeTruncated(long[] values, long texel) {
        channels.forEach(channel -> channel.write(texel, values[channel.slot()]));
    }
}
