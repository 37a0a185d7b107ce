package dev.vkguard.core.format;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_PLANE_0_BIT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.math.Footprint;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Table;
import dev.vkguard.core.registry.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A {@code VkFormat}. There is one instance for each, so formats compare by identity. */
public final class Format {
    /** A component, in the order of the format's name. A compressed one has 0 bits. */
    public record Component(char name, int bits, String numeric) {}

    private record Plane(Format compatible, int widthDivisor, int heightDivisor) {}

    private static final Map<Integer, Format> FORMATS = new ConcurrentHashMap<>();

    private final int value;
    private final String name;
    private final String compatibilityClass;
    private final int blockBytes;
    private final Extent block;
    private final int packedBits;
    private final boolean compressed;
    private final boolean ycbcr;
    private final List<Component> components = new ArrayList<>();
    private final List<Plane> planes = new ArrayList<>();
    private final int aspects;
    private final boolean signedInteger;
    private final boolean unsignedInteger;
    private final Format depthPart;
    private final Format stencilPart;

    private Format(int value, String name) {
        Words facts = Table.named("formats").attributes(name);
        this.value = value;
        this.name = name;
        compatibilityClass = facts.get("class");
        blockBytes = facts.number("blockSize", 0);
        long[] extent =
                facts.list("blockExtent").stream().mapToLong(Long::parseLong).toArray();
        block = extent.length == 0 ? Extent.ONE : new Extent(extent[0], extent[1], extent[2]);
        packedBits = facts.number("packed", 0);
        compressed = !facts.get("compressed").isEmpty();
        ycbcr = !facts.get("chroma").isEmpty();
        int found = 0;
        for (String component : facts.list("components")) {
            String[] parts = component.split(":", -1);
            components.add(new Component(parts[0].charAt(0), compressed ? 0 : Integer.parseInt(parts[1]), parts[2]));
            found |= parts[0].equals("D") ? Aspects.DEPTH : parts[0].equals("S") ? Aspects.STENCIL : Aspects.COLOR;
        }
        for (String plane : facts.list("planes")) {
            String[] parts = plane.split(":", -1);
            planes.add(new Plane(named(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2])));
        }
        aspects = planes.isEmpty() ? found : ((1 << planes.size()) - 1) * VK_IMAGE_ASPECT_PLANE_0_BIT;
        signedInteger = found == Aspects.COLOR && numeric().equals("SINT");
        unsignedInteger = found == Aspects.COLOR && numeric().equals("UINT");
        boolean combined = aspects == Aspects.DEPTH_STENCIL;
        stencilPart = combined ? named("VK_FORMAT_S8_UINT") : this;
        depthPart = combined ? named(depthOnlyName(components.get(0).bits())) : this;
    }

    private static String depthOnlyName(int bits) {
        return bits == 16
                ? "VK_FORMAT_D16_UNORM"
                : bits == 24 ? "VK_FORMAT_X8_D24_UNORM_PACK32" : "VK_FORMAT_D32_SFLOAT";
    }

    /** The format with this value; null for {@code VK_FORMAT_UNDEFINED} and for one that the registry lacks. */
    public static @Nullable Format of(int value) {
        Format known = FORMATS.get(value);
        if (known == null) {
            String name = EnumType.named("VkFormat").nameOf(value);
            if (!Table.named("formats").has(name)) {
                return null;
            }
            // Not computeIfAbsent: a format's planes are formats too.
            FORMATS.putIfAbsent(value, new Format(value, name));
            return of(value);
        }
        return known;
    }

    public static Format named(String name) {
        return requireNonNull(
                of(requireNonNull(EnumType.named("VkFormat").valueOf(name), name)
                        .intValue()),
                name);
    }

    public static List<Format> all() {
        return EnumType.named("VkFormat").values().stream()
                .map(constant -> of((int) constant.value()))
                .filter(Objects::nonNull)
                .toList();
    }

    public int value() {
        return value;
    }

    /** The bytes of one texel block. */
    public int blockBytes() {
        return blockBytes;
    }

    /** The texels of one block: more than one for compressed formats, and 2x1 for single-plane 4:2:2 formats. */
    public Extent block() {
        return block;
    }

    /** The bits of the words that the components are packed into, or 0. */
    public int packedBits() {
        return packedBits;
    }

    public List<Component> components() {
        return Collections.unmodifiableList(components);
    }

    /** The numeric format of the first component, such as {@code UNORM}. The linear alpha of an sRGB format does not count. */
    public String numeric() {
        boolean alphaLeads = components.size() > 1 && components.get(0).name() == 'A';
        return components.get(alphaLeads ? 1 : 0).numeric();
    }

    /** The aspects that a copy can name: color, depth and stencil, or the planes. */
    public int aspects() {
        return aspects;
    }

    public boolean isCompressed() {
        return compressed;
    }

    /** Whether two formats are in one compatibility class, so that one can be a view of the other. */
    public boolean isCompatibleWith(Format other) {
        return compatibilityClass.equals(other.compatibilityClass);
    }

    public boolean isMultiPlanar() {
        return (aspects & Aspects.PLANES) != 0;
    }

    public boolean isDepthOrStencil() {
        return (aspects & Aspects.DEPTH_STENCIL) != 0;
    }

    public boolean needsYcbcrConversion() {
        return ycbcr;
    }

    public boolean isSignedInteger() {
        return signedInteger;
    }

    /** Whether this is a color format of unsigned integers. */
    public boolean isUnsignedInteger() {
        return unsignedInteger;
    }

    public boolean isSrgb() {
        return numeric().equals("SRGB");
    }

    /** Whether the format holds alpha alone. */
    public boolean isAlpha() {
        return components.size() == 1 && components.get(0).name() == 'A';
    }

    /** The format of one aspect's data in a buffer: a plane's compatible format, or depth or stencil alone. */
    public Format ofAspect(int aspect) {
        if ((aspect & aspects & Aspects.PLANES) != 0) {
            return planes.get(Aspects.plane(aspect & aspects)).compatible();
        }
        return aspect == Aspects.DEPTH ? depthPart : aspect == Aspects.STENCIL ? stencilPart : this;
    }

    /** The texels along an axis of one aspect of a mip level, in an image whose level 0 has {@code size} texels. */
    public long mipSize(long size, long level, int aspect, Axis axis) {
        long planeSize = size;
        if ((aspect & aspects & Aspects.PLANES) != 0) {
            Plane plane = planes.get(Aspects.plane(aspect & aspects));
            planeSize = Unsigned.ceilDivide(size, axis.pick(plane.widthDivisor(), plane.heightDivisor(), 1));
        }
        return level >= Integer.SIZE ? 1 : Math.max(1, planeSize >>> level);
    }

    /**
     * Sets a footprint to the bytes that a region of this format takes in a buffer, by the spec's addressing equations.
     * The sizes are in texels, and a row length or image height of 0 means tightly packed.
     */
    public void address(
            long width, long height, long depth, long layers, long rowLength, long imageHeight, Footprint into) {
        long rowPitch = Unsigned.ceilDivide(Math.max(rowLength, width), block.width()) * blockBytes;
        into.set(
                Unsigned.ceilDivide(width, block.width()) * blockBytes,
                Unsigned.ceilDivide(height, block.height()),
                rowPitch,
                Unsigned.multiply(Unsigned.ceilDivide(depth, block.depth()), layers),
                Unsigned.multiply(Unsigned.ceilDivide(Math.max(imageHeight, height), block.height()), rowPitch));
    }

    @Override
    public String toString() {
        return name;
    }

    /** Whether color is held as integers of either sign. */
    public boolean isInteger() {
        return isSignedInteger() || isUnsignedInteger();
    }
}
