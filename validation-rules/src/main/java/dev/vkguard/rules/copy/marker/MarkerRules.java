package dev.vkguard.rules.copy.marker;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.op.MarkerWrite;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.rules.copy.Drawings;

/** A marker is one aligned 32-bit word inside its buffer. */
@Example(
        wrong = "vkCmdWriteBufferMarkerAMD(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, markers, slot, value);",
        right = "vkCmdWriteBufferMarkerAMD(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, markers, slot * 4L, value);")
final class MarkerRules {
    private MarkerRules() {}

    /** The offset or address is a multiple of 4. */
    @Checks({"01801", "03899", "13040"})
    static void isAligned(MarkerWrite marker, Findings findings) {
        long position = marker.position().i64();
        if (!Unsigned.isMultiple(position, MarkerWrite.BYTES)) {
            findings.at(marker.position())
                    .error("is %s, which is not a multiple of 4", Unsigned.unsigned(position))
                    .hint("it counts bytes, and a marker takes 4");
        }
    }

    /** The buffer holds all 4 bytes of the marker. */
    @Checks({"01798", "03896"})
    static void fitsBuffer(MarkerWrite marker, Findings findings) {
        long offset = marker.position().i64();
        if (!Unsigned.fits(offset, MarkerWrite.BYTES, marker.buffer().size())
                && marker.buffer().hasSize()) {
            findings.at(marker.position())
                    .error(
                            "is %s and a marker takes 4 bytes, but %s has %s",
                            Unsigned.unsigned(offset),
                            marker.buffer(),
                            Unsigned.unsigned(marker.buffer().size()))
                    .drawing(Drawings.of(marker.buffer(), "marker", offset, MarkerWrite.BYTES));
        }
    }

    /** The range holds all 4 bytes of the marker. */
    @Checks("13041")
    static void fitsRange(MarkerWrite marker, Findings findings) {
        if (Unsigned.less(marker.range().size(), MarkerWrite.BYTES)) {
            findings.at(marker.range().sizeField())
                    .error("is %d, but a marker takes 4 bytes", marker.range().size());
        }
    }
}
