package dev.vkguard.rules.copy.differential;

import static dev.vkguard.rules.testing.differential.Difference.onlyKhronos;
import static dev.vkguard.rules.testing.differential.Difference.onlyVkguard;

import dev.vkguard.rules.testing.differential.Difference;
import dev.vkguard.rules.testing.differential.Differential;
import dev.vkguard.rules.testing.differential.Outcome;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares the ids of copies, blits and resolves with the Khronos layer's. */
class KhronosCopyTest {
    private static final String CORNER = "\\{x=(-?\\d+), y=(-?\\d+), z=(-?\\d+)}";
    private static final Pattern CORNERS = Pattern.compile(CORNER + ", " + CORNER);

    @Test
    void agreesButForKnownDifferences() {
        Differential.on("minor=4 extensions=[VK_KHR_copy_commands2] features=[textureCompressionBC]")
                .generated((gpu, commands) -> new NearLimitCopies(gpu, commands)::next)
                .expect(
                        Difference.khronosStopsEarly("01988|10981|10994|11802"),
                        Difference.khronosHasOneIdForNullHandles())
                .expect(reportedOnceByKhronos())
                .expect(missedByKhronos())
                .expect(followFromAnotherError())
                .expect(misappliedByKhronos())
                .run(12_000);
    }

    /** Several statements are broken, and the Khronos layer names one. */
    private static Difference[] reportedOnceByKhronos() {
        return new Difference[] {
            onlyVkguard("""
                    00145 after 00144, 00147 after 0014[45], 00151 after 00150, 00153 after 0015[01],
                    00198 after 00197, 06224 after 06223, 07972 after 07971, 09104 after 0019[78]|0622[34]|0797[12],
                    00244 after 00243, 00246 after 0024[34], 00249 after 00248, 00251 after 0024[89],
                    00270 after 00269, 00272 after 00269|00270, 00275 after 00274, 00277 after 0027[45],
                    00208 after 00207, 01729 after 01728, 07275 after 07274, 07279 after 07278, 07282 after 07281,
                    06669 after 06668, 06670 after 0666[89], 06660 after 06659, 06661 after 06659|06660""")
                    .because("Each axis has a statement of its own. The Khronos layer names the first that is broken."),
            onlyVkguard("09104 after 07980, 00246 after 00247, 00251 after 00252, 00272 after 00273, 00277 after 00278")
                    .because(
                            "The bounds in z hold for an image of any type, besides the statement that fixes z in 1D and 2D."),
            onlyVkguard("10907 after 01786, 10908 after 00152")
                    .because("The extent of a 1D destination has statements apart from those of its offset."),
            onlyVkguard("0456[56] after 0019[78]|0622[34]|0797[12]|07980|09104")
                    .because("The extensible commands also have a statement for the region as a whole."),
            onlyVkguard("0014[23]|0024[12]|09105 after 00168")
                    .because("No image of these has a metadata aspect, so that is also an aspect that is not present."),
            onlyVkguard("01548|1021[1245]|12201 after 01551")
                    .because("The statements on pairs of depth, stencil and color hold without maintenance8 too."),
            onlyVkguard("01548 after 0014[23]")
                    .in("Image=<[^>]*FORMAT_D\\d")
                    .because("A depth format is size-compatible only with itself, whichever aspect is named."),
            onlyVkguard("0015[01] after 0014[45]|0666[89]|0728[12]|07967")
                    .in("dstImage=<[^>]*FORMAT_BC")
                    .because(
                            "Only an aligned copy of whole blocks may pass the edge of the destination. The Khronos layer always rounds the edge up."),
        };
    }

    private static Difference[] missedByKhronos() {
        return new Difference[] {
            onlyVkguard("09108")
                    .in("bufferRowLength=(-|\\d{10})")
                    .because(
                            "A row of nearly 2^32 texels takes more than 2^31-1 bytes. The Khronos layer's product wraps."),
            onlyVkguard("00171|00183|00117|0172[89]")
                    .in("(bufferOffset|size|width|height)=(-|\\d{10})")
                    .because("Offsets and sizes near the top of their type reach far. The Khronos layer's sum wraps."),
            onlyVkguard("00171|00183")
                    .in("Image=<[^>]*FORMAT_BC")
                    .when(outcome -> outcome.text().get().matches(".*pRegions=.*(layerCount|depth)=(?!1\\b).*")
                            || outcome.ours().stream().anyMatch(id -> id.endsWith("09106")))
                    .because(
                            "Rows, layers and slices lie whole blocks apart. The Khronos layer puts those of a compressed image closer."),
            onlyVkguard("00217")
                    .when(KhronosCopyTest::mirrors)
                    .because("A mirrored region covers the same texels as any other."),
            onlyVkguard("00124 after 0444[34], 00217 after 00240")
                    .in("Image=<[^>]*TYPE_3D")
                    .because(
                            "A 3D image has slices in place of layers, so another base layer does not part two regions."),
        };
    }

    private static boolean mirrors(Outcome outcome) {
        return CORNERS.matcher(outcome.text().get())
                .results()
                .anyMatch(pair -> IntStream.rangeClosed(1, 3)
                        .anyMatch(axis ->
                                (int) Long.parseLong(pair.group(axis)) > (int) Long.parseLong(pair.group(axis + 3))
                                        || Long.parseLong(pair.group(axis)) > Integer.MAX_VALUE));
    }

    /** vkguard stays quiet where a rule's input has been reported. */
    private static Difference[] followFromAnotherError() {
        return new Difference[] {
            onlyKhronos("""
                    0014[457]|0015[013]|0019[78]|0622[34]|0797[12]|09104|0020[78]|0172[89] after 07967,
                    0024[346] after 01705, 0024[89]|00251 after 01706""").because("A mip level that does not exist has no size to compare a region with."),
            onlyKhronos("00115 after 00113, 00116 after 00114")
                    .because("An offset outside the buffer leaves no size to compare with."),
            onlyKhronos("00171|00183|09108 after 09105|09103")
                    .because("An aspect that the image lacks has no size in the buffer."),
            onlyKhronos("""
  00117 after 0011[3-6],
  00124 after 0014[2-7]|0015[0-3]|0178[5-8]|0796[78],
  00217 after 0024[1-9]|0025[0-2]|0170[5-8]""").because("What lies outside a resource is not accessed, and so overlaps nothing."),
            onlyKhronos("""
                    00171|00183 after 09243, 00171|00183|07968|0171[12] after 01700,
                    0015[01] after 0666[89], 00124 after 01700|0666[89]|06670,
                    00171|00183 after 06659|0666[01]""")
                    .because(
                            "A region with no layers or no texels accesses nothing. The Khronos layer counts it as one."),
        };
    }

    private static Difference[] misappliedByKhronos() {
        return new Difference[] {
            onlyKhronos("00147").in("srcImage=<[^>]*TYPE_[12]D").because("00147 is about a 3D source."),
            onlyKhronos("00153").in("dstImage=<[^>]*TYPE_[12]D").because("00153 is about a 3D destination."),
            onlyKhronos("08794 after 07743|0179[12]").because("08794 is about two images of one type."),
            onlyKhronos("10994 after 10993")
                    .when(outcome -> !outcome.text().get().matches(".*ASPECT_(DEPTH|STENCIL).*"))
                    .because("10994 is about depth and stencil. Other aspects break 10993."),
            onlyKhronos("vkCmdResolveImage-\\w+-1180[01] after VkResolveImageInfo2-\\w+-1180[01]")
                    .because("vkCmdResolveImage2 has its own ids for these statements."),
            onlyVkguard("VkResolveImageInfo2-\\w+-1180[01] after vkCmdResolveImage-\\w+-1180[01]")
                    .because("These are those ids."),
        };
    }
}
