package dev.vkguard.emulator;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_E5B9G9R9_UFLOAT_PACK32;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Doubles;
import dev.vkguard.core.format.Format;
import dev.vkguard.emulator.texel.IntegerCodec;
import dev.vkguard.emulator.texel.TexelCodec;
import org.assertj.core.api.Assertions;

/** How far two devices that both follow the spec can be apart. */
final class Precision {
    /** Lavapipe's {@code subTexelPrecisionBits} is 8, so each of three weights can be off by this. */
    private static final double WEIGHT_ERROR = 1.0 / 256;

    /** Lavapipe decodes sRGB with an approximation of the transfer function. TexelTest holds the emulator to the exact one. */
    private static final double SRGB_ERROR = 0.002;

    /** Lavapipe widens 5-bit and 6-bit components to 8 bits before it converts them, which the spec's equation does not. */
    private static final double WIDENING_ERROR = 1.0 / 255;

    /** Lavapipe reads a 10-bit or 12-bit component together with its padding, as one of 16 bits. */
    private static final double PADDING_ERROR = 1.0 / 1023;

    private Precision() {}

    /** The error in a value that is read from a format, before it is written to another. */
    static double ofSampling(Format source, boolean linear) {
        double contrast = switch (source.numeric()) {
            case "USCALED", "SSCALED" ->
                Math.scalb(
                        1.0,
                        source.components().stream()
                                .mapToInt(Format.Component::bits)
                                .max()
                                .orElseThrow());
            case "SFLOAT" -> 3;
            case "SNORM", "UFLOAT" -> 2;
            default -> 1;
        };
        return (linear ? 3 * WEIGHT_ERROR * contrast : 0)
                + (source.isSrgb() ? SRGB_ERROR : 0)
                + (source.toString().matches("VK_FORMAT_R1[02]X.*") ? PADDING_ERROR : 0)
                + (source.components().stream().allMatch(component -> component.bits() < Byte.SIZE)
                        ? WIDENING_ERROR
                        : 0);
    }

    /** Asserts that each component is within one step of the format, plus a sampling error. Integers must be equal. */
    static void assertClose(String what, Format format, double samplingError, byte[] actual, byte[] expected) {
        if (IntegerCodec.handles(format)) {
            assertThat(actual).as(what).isEqualTo(expected);
            return;
        }
        double[] ours = Contents.decode(format, actual);
        double[] theirs = Contents.decode(format, expected);
        for (int texel = 0; texel < ours.length; texel += TexelCodec.SLOTS) {
            for (Format.Component component : format.components()) {
                int at = texel + Math.max(0, "RGBA".indexOf(component.name()));
                double magnitude = format.value() == VK_FORMAT_E5B9G9R9_UFLOAT_PACK32
                        ? Doubles.max(ours[texel], ours[texel + 1], ours[texel + 2])
                        : Math.abs(ours[at]);
                assertThat(ours[at])
                        .as("%s: %s of texel %d", what, component.name(), texel / TexelCodec.SLOTS)
                        .isCloseTo(theirs[at], Assertions.within(samplingError + 1.001 * step(component, magnitude)));
            }
        }
    }

    /** The distance to the next value that a component can hold. */
    private static double step(Format.Component component, double magnitude) {
        int bits = component.bits();
        return switch (component.numeric()) {
            case "UNORM" -> 1 / (Math.scalb(1.0, bits) - 1);
            case "SNORM" -> 1 / (Math.scalb(1.0, bits - 1) - 1);
            // The slope of the transfer function, one code further up.
            case "SRGB" ->
                (component.name() == 'A'
                                ? 1
                                : Math.max(
                                        1 / 12.92,
                                        2.4 / 1.055 * Math.pow(Math.pow(magnitude, 1 / 2.4) + 1.0 / 255, 1.4)))
                        / 255;
            case "UFLOAT" -> Math.scalb(Math.max(magnitude, 0x1p-14), bits == 9 ? -8 : 5 - bits);
            // A device works in single precision, and may be a few steps off in it.
            case "SFLOAT" ->
                bits == Short.SIZE ? Math.scalb(Math.max(magnitude, 0x1p-14), -10) : 4 * Math.ulp((float) magnitude);
            default -> 1;
        };
    }
}
