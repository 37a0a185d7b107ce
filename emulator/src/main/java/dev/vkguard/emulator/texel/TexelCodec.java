package dev.vkguard.emulator.texel;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_E5B9G9R9_UFLOAT_PACK32;

import dev.vkguard.core.format.Format;

/** Reads and writes texels as linear R, G, B and A. Components that a format lacks read as 0, and alpha as 1. */
public interface TexelCodec {
    /** The values of one texel. */
    int SLOTS = 4;

    /** Reads {@code count} texels that are {@code step} bytes apart. */
    void decode(long address, long step, int count, double[] into);

    /** Writes {@code count} texels that are {@code step} bytes apart. Values are clamped to what the format holds. */
    void encode(double[] values, long address, long step, int count);

    /**
     * The codec of a format with one aspect.
     *
     * @throws CannotExecute if there is none
     */
    static TexelCodec of(Format format) {
        return format.value() == VK_FORMAT_E5B9G9R9_UFLOAT_PACK32
                ? new SharedExponentCodec()
                : ChannelCodec.of(format, true);
    }

    /** The same, but one that takes an sRGB format's bits as plain normalized values. */
    static TexelCodec withoutTransferFunction(Format format) {
        return format.isSrgb() ? ChannelCodec.of(format, false) : of(format);
    }
}
