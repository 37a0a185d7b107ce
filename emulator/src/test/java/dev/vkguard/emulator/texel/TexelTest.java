package dev.vkguard.emulator.texel;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.Arena;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TexelTest {
    private final Arena arena = new Arena();
    private final long texel = arena.allocate(32);

    @AfterEach
    void free() {
        arena.close();
    }

    /** The bits are the texel as a little-endian number, worked out from the spec's tables of formats. */
    @ParameterizedTest
    @CsvSource({
        "R4G4_UNORM_PACK8, 1 0.2 0 1, F3",
        "A4B4G4R4_UNORM_PACK16, 1 0.2 0.4 0.6, 963F",
        "A1B5G5R5_UNORM_PACK16, 1 0 0 1, 801F",
        "A8_UNORM, 0 0 0 0.2, 33",
        "B8G8R8_SNORM, -1 0 1 1, 81007F",
        "A2R10G10B10_SNORM_PACK32, 1 0 -1 -1, DFF00201",
        "A2B10G10R10_SSCALED_PACK32, -512 511 1 -2, 8017FE00",
        "R10X6G10X6_UNORM_2PACK16, 1 0 0 1, FFC0",
        "R12X4_UNORM_PACK16, 0.2 0 0 1, 3330",
        "X8_D24_UNORM_PACK32, 1 0 0 1, FFFFFF",
        "R16G16_SFLOAT, -2 65504 0 1, 7BFFC000",
        "B10G11R11_UFLOAT_PACK32, 1 2 0.5 1, 702003C0",
        "E5B9G9R9_UFLOAT_PACK32, 1 0.5 0.25 1, 81010100",
        "R64_SFLOAT, 0.1 0 0 1, 3FB999999999999A"
    })
    void componentsAreWhereTheFormatsNameSays(String format, String rgba, String bits) {
        TexelCodec codec = TexelCodec.of(Format.named("VK_FORMAT_" + format));
        double[] values = Splitter.on(' ')
                .splitToStream(rgba)
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] decoded = new double[TexelCodec.SLOTS];

        codec.encode(values, texel, 0, 1);
        codec.decode(texel, 0, 1, decoded);

        assertThat(Long.toHexString(Native.i64(texel))).isEqualToIgnoringCase(bits);
        assertThat(decoded).containsExactly(values);
    }

    @ParameterizedTest
    @CsvSource({"SFLOAT, 16", "UFLOAT, 11", "UFLOAT, 10", "SRGB, 8", "UNORM, 16", "SSCALED, 10"})
    void everyCodeSurvivesARoundTrip(String name, int bits) {
        Numeric numeric = Numeric.of(name, bits);
        assertThat(LongStream.range(0, 1 << bits)
                        .filter(code -> !Double.isNaN(numeric.toValue(code))
                                && (numeric.toBits(numeric.toValue(code)) & ((1 << bits) - 1)) != code))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "SFLOAT, 16, 1e9, 0x7BFF",
        "SFLOAT, 16, -Infinity, 0xFC00",
        "SFLOAT, 16, 0x1.002p0, 0x3C00",
        "SFLOAT, 16, 0x1.006p0, 0x3C02",
        "SFLOAT, 16, 0x1p-24, 1",
        "SFLOAT, 16, 0x1.FFFp0, 0x4000",
        "UFLOAT, 11, -3, 0",
        "UFLOAT, 10, 1e9, 0x3DF",
        "UFLOAT, 11, NaN, 0x7E0",
        "UNORM, 8, NaN, 0",
        "UNORM, 8, 7, 255",
        "SNORM, 8, -7, -127"
    })
    void valuesAreClampedAndRounded(String name, int bits, double value, long expected) {
        assertThat(Numeric.of(name, bits).toBits(value)).isEqualTo(expected);
    }

    @Test
    void srgbIsTheNearestCodeUnderTheTransferFunction() {
        assertThat(new Random(1).doubles(100_000).map(value -> value * value).filter(linear -> {
                    double encoded = linear <= 0.0031308 ? linear * 12.92 : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
                    return Srgb.INSTANCE.toBits(linear) != Math.round(encoded * 255);
                }))
                .isEmpty();
    }

    @Test
    void aClearOf64BitComponentsTakesTwoWordsForEach() {
        new ClearValue(-5, 1L << 40).write(Format.named("VK_FORMAT_R64G64_SINT"), texel);
        assertThat(List.of(Native.i64(texel), Native.i64(texel + Long.BYTES))).containsExactly(-5L, 1L << 40);
    }
}
