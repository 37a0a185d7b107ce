package dev.vkguard.core.sync;

import static dev.vkguard.core.registry.Vk.VK_WHOLE_SIZE;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.AddressMap;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Readers of the clear commands: fills, updates, and clears of images. */
final class ClearReaders {
    private ClearReaders() {}

    static Reader buffer(Cursor arguments) {
        Field handle = arguments.field("dstBuffer");
        Field offset = arguments.field("dstOffset");
        Field size = arguments.field("size", "dataSize");
        return recorder -> {
            Buffer buffer = Reader.find(recorder, handle, Buffer.class);
            if (buffer != null) {
                // A fill to the end leaves out the bytes after the last whole word.
                long bytes = size.i64() == VK_WHOLE_SIZE ? (buffer.size() - offset.i64()) & -Integer.BYTES : size.i64();
                write(recorder, handle, buffer, offset.i64(), bytes);
            }
        };
    }

    static Reader addresses(Cursor arguments) {
        Cursor range = arguments.follow("pDstRange");
        Field whole = range.self();
        Field address = range.field("address");
        Field size = range.field("size", "dataSize");
        @Nullable Field dataSize = arguments.has("dataSize") ? arguments.field("dataSize") : null;
        return recorder -> {
            range.select(0);
            long bytes = (dataSize != null ? dataSize : size).i64();
            Buffer buffer = bufferAt(recorder, address.i64(), bytes);
            if (buffer != null) {
                write(recorder, whole, buffer, address.i64() - buffer.address(), bytes);
            }
        };
    }

    /** A buffer that holds a range of device addresses, or null. */
    static @Nullable Buffer bufferAt(SyncRecorder recorder, long address, long size) {
        List<Buffer> buffers =
                AddressMap.of(requireNonNull(recorder.commandBuffer().device())).at(address);
        for (int i = 0; i < buffers.size(); i++) {
            if (Unsigned.fits(
                    address - buffers.get(i).address(), size, buffers.get(i).size())) {
                return buffers.get(i);
            }
        }
        return null;
    }

    private static void write(SyncRecorder recorder, Field field, Buffer buffer, long offset, long size) {
        if (size != 0 && Unsigned.fits(offset, size, buffer.size())) {
            recorder.add(SyncOp.Kind.ACCESS, Access.Mode.WRITE, StageSets.CLEAR, field)
                    .setBytes(buffer, offset, size);
        }
    }

    static Reader image(Cursor arguments) {
        Field handle = arguments.field("image");
        Cursor ranges = arguments.follow("pRanges");
        Field element = ranges.self();
        SubresourceRange range = new SubresourceRange(element);
        return recorder -> {
            Image image = Reader.find(recorder, handle, Image.class);
            for (int i = 0; image != null && i < ranges.count() && ranges.select(i); i++) {
                for (int rest = range.aspectsOf(image); rest != 0; rest &= rest - 1) {
                    SyncOp op = recorder.add(SyncOp.Kind.ACCESS, Access.Mode.WRITE, StageSets.CLEAR, element);
                    range.place(op, image, Integer.lowestOneBit(rest), false);
                }
            }
        };
    }
}
