package dev.vkguard.rules.copy.differential;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.testing.Client;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Shorthand;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.copy.Drawings;
import dev.vkguard.rules.copy.scene.Arguments;
import dev.vkguard.rules.copy.scene.Spelling;
import dev.vkguard.rules.testing.differential.TestCall;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Makes random valid copies between a few real resources. They often touch a limit, so that a small change breaks them. */
final class NearLimitCopies {

    private record Picture(String text, Tree info, Format format, long handle) {
        long size(Axis axis, long level) {
            return Math.max(1, info.tree("extent").number(axis.extentName(), 1) >> level);
        }
    }

    /** One side's subresource, with its size in blocks. */
    private record Place(Picture picture, int aspect, int level, Extent blocks) {}

    private static final int BUFFER_BYTES = 16384;
    private static final ImmutableList<String> FORMATS = ImmutableList.of(
            "R8_UNORM",
            "R16_UINT",
            "R8G8B8A8_UNORM",
            "R32_SINT",
            "R32G32_UINT",
            "R32G32B32A32_SFLOAT",
            "BC1_RGB_UNORM",
            "BC3_UNORM",
            "D16_UNORM",
            "D24_UNORM_S8_UINT");
    private static final ImmutableList<String> SHAPES = ImmutableList.of(
            "extent=16x12x1 mipLevels=4 arrayLayers=3",
            "extent=13x7x1 mipLevels=3",
            "imageType=3D extent=8x12x4 mipLevels=2",
            "imageType=1D extent=16x1x1 arrayLayers=2",
            "extent=16x12x1 arrayLayers=3 samples=4");
    private static final ImmutableList<Spelling> SPELLINGS = Spelling.join(
            Spelling.BUFFER_COPIES,
            Spelling.IMAGE_COPIES,
            Spelling.UPLOADS,
            Spelling.DOWNLOADS,
            Spelling.BLITS,
            Spelling.RESOLVES);

    private final long commands;
    private Random random;
    private final List<Picture> pictures = new ArrayList<>();
    private final List<Long> buffers = new ArrayList<>();

    NearLimitCopies(Gpu gpu, long commands) {
        this.commands = commands;
        for (int twin = 0; twin < 2; twin++) {
            buffers.add(gpu.buffer(BUFFER_BYTES).handle());
            FORMATS.forEach(format -> SHAPES.forEach(shape -> addPicture(gpu, "format=" + format + " " + shape)));
        }
    }

    private void addPicture(Gpu gpu, String text) {
        Tree info = Tree.parse("imageType=2D mipLevels=1 arrayLayers=1 samples=1 " + text);
        Format format = Format.of((int) Shorthand.bits("VkFormat", info.get("format")));
        Client.Reply limits = gpu.attempt(
                "vkGetPhysicalDeviceImageFormatProperties",
                gpu.physicalDevice,
                info.get("format"),
                info.get("imageType"),
                "OPTIMAL",
                "TRANSFER_SRC|TRANSFER_DST",
                0);
        if (limits.result() == 0 && limits.struct().hasAny("sampleCounts", info.number("samples", 1))) {
            pictures.add(new Picture(text, info, format, gpu.image(info).handle()));
        }
    }

    TestCall next(Random source) {
        random = source;
        Spelling spelling = pick(SPELLINGS);
        Map<String, Long> values = new TreeMap<>();
        Map<String, Arguments.End> ends = new HashMap<>();
        if (spelling.src() == Spelling.Kind.BUFFER && spelling.dst() == Spelling.Kind.BUFFER) {
            bytes(values, ends);
        } else {
            texels(spelling, values, ends);
        }
        if (Spelling.BLITS.contains(spelling) && random.nextInt(4) == 0) {
            mirror(values);
        }
        Tree scene = new Tree();
        values.forEach(scene::with);
        return new TestCall(spelling.name(), new Arguments(spelling, scene, ends).ofCall(commands));
    }

    private static void mirror(Map<String, Long> values) {
        long width = values.get("extent.width");
        values.merge("srcOffset.x", width, Long::sum);
        values.merge("dstOffset.x", width, Long::sum);
        values.put("extent.width", -width);
    }

    private void bytes(Map<String, Long> values, Map<String, Arguments.End> ends) {
        long size = 1 + upTo(64);
        boolean same = random.nextBoolean();
        long from = upTo(BUFFER_BYTES - 2 * size);
        values.putAll(Map.of(
                "size",
                size,
                "srcAt",
                same ? from : upTo(BUFFER_BYTES - size),
                "dstAt",
                same ? from + size : upTo(BUFFER_BYTES - size)));
        ends.put("src", new Arguments.End(buffers.get(0), 0));
        ends.put("dst", new Arguments.End(buffers.get(same ? 0 : 1), 0));
    }

    private void texels(Spelling spelling, Map<String, Long> values, Map<String, Arguments.End> ends) {
        boolean resolves = Spelling.RESOLVES.contains(spelling);
        String first = spelling.src() == Spelling.Kind.IMAGE ? "src" : "dst";
        String second = first.equals("src") ? "dst" : "src";
        Picture picture = pick(pictures.stream()
                .filter(each -> each.text().contains("samples") == resolves)
                .filter(each -> !resolves || !each.format().isDepthOrStencil())
                .toList());
        Picture partner = spelling.src() == spelling.dst() ? partner(picture, spelling) : picture;
        Place one = place(picture);
        Place other = spelling.src() == spelling.dst() ? place(partner) : one;
        long layers = 1
                + upTo(Math.min(
                                picture.info().number("arrayLayers", 1),
                                partner.info().number("arrayLayers", 1))
                        - 1);
        for (Axis axis : Axis.ALL) {
            long blocks =
                    1 + upTo(Math.min(one.blocks().along(axis), other.blocks().along(axis)) - 1);
            long offset = putOffset(first, one, axis, blocks, values);
            values.put(
                    "extent." + axis.extentName(),
                    Math.min(blocks * picture.format().block().along(axis), picture.size(axis, one.level()) - offset));
            if (spelling.src() == spelling.dst()) {
                putOffset(second, other, axis, blocks, values);
            }
        }
        putLayers(first, one, one.aspect(), layers, values, ends);
        if (spelling.src() == spelling.dst()) {
            putLayers(
                    second,
                    other,
                    partner.format() == picture.format() ? one.aspect() : other.aspect(),
                    layers,
                    values,
                    ends);
            return;
        }
        putLinear(second, picture.format().ofAspect(one.aspect()), layers, values);
        ends.put(second, new Arguments.End(buffers.get(0), 0));
    }

    /** Mostly an image that goes with the other, and sometimes any. */
    private Picture partner(Picture picture, Spelling spelling) {
        boolean sameFormat =
                !Spelling.IMAGE_COPIES.contains(spelling) || picture.format().isDepthOrStencil();
        List<Picture> fitting = pictures.stream()
                .filter(each -> sameFormat
                        ? each.format() == picture.format()
                        : each.format().blockBytes() == picture.format().blockBytes()
                                && !each.format().isDepthOrStencil())
                .filter(each -> !each.text().contains("samples")
                        && each.text().contains("1D") == picture.text().contains("1D"))
                .toList();
        return pick(random.nextInt(12) == 0 ? pictures : fitting);
    }

    private Place place(Picture picture) {
        int level = (int) upTo(picture.info().number("mipLevels", 1) - 1);
        int aspects = picture.format().aspects();
        Extent blocks = Drawings.extent(axis -> Unsigned.ceilDivide(
                picture.size(axis, level), picture.format().block().along(axis)));
        return new Place(
                picture,
                random.nextBoolean() ? Integer.lowestOneBit(aspects) : Integer.highestOneBit(aspects),
                level,
                blocks);
    }

    @CanIgnoreReturnValue
    private long putOffset(String side, Place place, Axis axis, long blocks, Map<String, Long> values) {
        long offset = upTo(place.blocks().along(axis) - blocks)
                * place.picture().format().block().along(axis);
        values.put(side + "Offset." + axis.offsetName(), offset);
        return offset;
    }

    private void putLayers(
            String side,
            Place place,
            long aspect,
            long layers,
            Map<String, Long> values,
            Map<String, Arguments.End> ends) {
        values.put(side + "Layers.aspectMask", aspect);
        values.put(side + "Layers.mipLevel", (long) place.level());
        values.put(side + "Layers.layerCount", layers);
        values.put(side + "Layers.baseArrayLayer", upTo(place.picture().info().number("arrayLayers", 1) - layers));
        ends.put(side, new Arguments.End(place.picture().handle(), 0));
    }

    /** The size is worked out here by itself, so that the test does not lean on the code that it tests. */
    private void putLinear(String side, Format format, long layers, Map<String, Long> values) {
        long blockWidth = format.block().width();
        long columns = (values.get("extent.width") + blockWidth - 1) / blockWidth;
        long rows = (values.get("extent.height") + blockWidth - 1) / blockWidth;
        long pitch = columns + upTo(2);
        long height = rows + upTo(2);
        values.put("rowLength", pitch == columns && random.nextBoolean() ? 0 : pitch * blockWidth);
        values.put("imageHeight", height == rows && random.nextBoolean() ? 0 : height * blockWidth);
        long bytes = (((layers * values.get("extent.depth") - 1) * height + rows - 1) * pitch + columns)
                * format.blockBytes();
        long unit = format.isDepthOrStencil() ? 4 : format.blockBytes();
        values.put(side + "At", upTo((BUFFER_BYTES - bytes) / unit) * unit);
    }

    /** A number from 0 to a limit, which is often one of the two. */
    private long upTo(long limit) {
        return switch (random.nextInt(4)) {
            case 0 -> 0;
            case 1 -> random.nextLong(Math.max(0, limit) + 1);
            default -> Math.max(0, limit);
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
