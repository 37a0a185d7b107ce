package dev.vkguard.rules.copy.pair;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableSet;
import dev.vkguard.core.format.Format;
import java.util.stream.Stream;

/** The color formats that the spec lets stand for a depth or stencil aspect. */
final class DepthAsColor {
    private static final ImmutableSet<Format> BYTE = named("R8_UINT", "R8_SINT", "R8_UNORM", "R8_SNORM");
    private static final ImmutableSet<Format> HALF =
            named("R16_SFLOAT", "R16_UNORM", "R16_SNORM", "R16_UINT", "R16_SINT");
    private static final ImmutableSet<Format> WORD = named("R32_SFLOAT", "R32_SINT", "R32_UINT");

    private DepthAsColor() {}

    /** The formats for an aspect that takes so many bytes for each texel in a buffer. */
    static ImmutableSet<Format> formatsOf(int bytes) {
        return bytes == 1 ? BYTE : bytes == 2 ? HALF : WORD;
    }

    private static ImmutableSet<Format> named(String... names) {
        return Stream.of(names).map(name -> Format.named("VK_FORMAT_" + name)).collect(toImmutableSet());
    }
}
