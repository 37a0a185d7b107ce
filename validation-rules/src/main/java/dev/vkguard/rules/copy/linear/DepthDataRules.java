package dev.vkguard.rules.copy.linear;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_D32_SFLOAT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.commandbuffer.Deferred;
import dev.vkguard.core.commandbuffer.Replay;
import dev.vkguard.core.math.Footprint;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.op.TexelCopy;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Depth values that are uploaded lie between 0 and 1. */
@Example(
        wrong = "staging.putFloat(distanceInMetres);",
        right = "staging.putFloat(Math.min(1f, distanceInMetres / farPlane));")
final class DepthDataRules {
    private static final int CHUNK_BYTES = 16 * 1024;

    private DepthDataRules() {}

    /**
     * Each depth value is in [0, 1], unless VK_EXT_depth_range_unrestricted is enabled. This is checked at submit, if the data is mapped or
     * captured and no earlier command may have written it.
     */
    @Checks(src = {"07931", "13022"})
    static void isInRange(TexelCopy copy, Findings findings) {
        // Every other depth format is normalized, and has no value outside the range.
        if (copy.region().layers().format().value() != VK_FORMAT_D32_SFLOAT
                || !copy.hasFormat()
                || !copy.fits()
                || copy.device().capabilities().has("VK_EXT_depth_range_unrestricted")) {
            return;
        }
        Buffer buffer = copy.buffer();
        if (buffer == null) {
            findings.notChecked(Gap.DEVICE_ADDRESS);
        } else if (copy.footprint().span() != 0
                && Unsigned.fits(copy.offset(), copy.footprint().span(), buffer.size())) {
            Deferred.atSubmit(findings, Scan.class, Scan::new).set(copy);
        }
    }

    /** Reads one region's values, and reports the first that is out of range. */
    private static final class Scan extends Deferred {
        private final Footprint bytes = new Footprint();
        private @Nullable Buffer buffer;
        private @Nullable Field position;
        private long offset;
        private int region;

        void set(TexelCopy copy) {
            bytes.set(copy.footprint());
            buffer = copy.buffer();
            position = copy.position();
            offset = copy.offset();
            region = position.element();
        }

        @Override
        protected void check(Replay replay) {
            if (!replay.holdsHostData(requireNonNull(buffer), offset, bytes.span()) || !scan(replay)) {
                replay.findings().notChecked(Gap.CONTENTS);
            }
        }

        /** Returns false if the data could not be read. */
        private boolean scan(Replay replay) {
            ByteBuffer chunk = ByteBuffer.allocate((int) Math.min(CHUNK_BYTES, bytes.rowBytes()))
                    .order(ByteOrder.LITTLE_ENDIAN);
            for (long row = 0; row < bytes.span(); row = bytes.nextAccessed(row + bytes.rowBytes())) {
                for (long at = row; at < row + bytes.rowBytes(); at += chunk.limit()) {
                    chunk.clear().limit((int) Math.min(chunk.capacity(), row + bytes.rowBytes() - at));
                    if (!replay.read(requireNonNull(buffer), offset + at, chunk)) {
                        return false;
                    }
                    if (reportsValueIn(chunk, offset + at, replay.findings())) {
                        return true;
                    }
                }
            }
            return true;
        }

        private boolean reportsValueIn(ByteBuffer chunk, long start, Findings findings) {
            for (int i = 0; i < chunk.limit(); i += Float.BYTES) {
                float depth = chunk.getFloat(i);
                if (!(depth >= 0 && depth <= 1)) {
                    findings.at(requireNonNull(position).in(region))
                            .error(
                                    "leads to the depth value %s at byte %d of %s, which is outside [0, 1]",
                                    depth, start + i, requireNonNull(buffer))
                            .hint("clamp the data, or enable VK_EXT_depth_range_unrestricted");
                    return true;
                }
            }
            return false;
        }
    }
}
