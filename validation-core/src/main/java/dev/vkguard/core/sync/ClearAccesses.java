package dev.vkguard.core.sync;

import static dev.vkguard.core.registry.Vk.VK_WHOLE_SIZE;

import dev.vkguard.core.check.Scratch;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.view.CmdClearColorImageArgs;
import dev.vkguard.core.view.CmdClearDepthStencilImageArgs;
import dev.vkguard.core.view.CmdFillBufferArgs;
import dev.vkguard.core.view.CmdFillMemoryKHRArgs;
import dev.vkguard.core.view.CmdUpdateBufferArgs;
import dev.vkguard.core.view.CmdUpdateMemoryKHRArgs;
import dev.vkguard.core.view.DeviceAddressRangeKHR;
import dev.vkguard.core.view.ImageSubresourceRange;

/** The accesses of the clear commands: fills, updates, and clears of images. */
final class ClearAccesses {
    private static final Scratch<Subresources> RANGE = new Scratch<>(context -> new Subresources());

    private ClearAccesses() {}

    @TracksAccesses
    static void fill(CmdFillBufferArgs args, SyncRecorder recorder) {
        write(recorder, args.dstBufferField(), args.dstOffset(), args.size());
    }

    @TracksAccesses
    static void update(CmdUpdateBufferArgs args, SyncRecorder recorder) {
        write(recorder, args.dstBufferField(), args.dstOffset(), args.dataSize());
    }

    private static void write(SyncRecorder recorder, Field handle, long offset, long size) {
        Buffer buffer = recorder.find(handle, Buffer.class);
        if (buffer != null) {
            // A fill to the end leaves out the bytes after the last whole word.
            long bytes = size == VK_WHOLE_SIZE ? (buffer.size() - offset) & -Integer.BYTES : size;
            recorder.addTransfer(Side.DST, StageSets.CLEAR, handle, buffer, offset, bytes);
        }
    }

    @TracksAccesses
    static void fillMemory(CmdFillMemoryKHRArgs args, SyncRecorder recorder) {
        write(recorder, args.pDstRange(), args.pDstRange().size());
    }

    @TracksAccesses
    static void updateMemory(CmdUpdateMemoryKHRArgs args, SyncRecorder recorder) {
        write(recorder, args.pDstRange(), args.dataSize());
    }

    private static void write(SyncRecorder recorder, DeviceAddressRangeKHR range, long size) {
        Buffer buffer = recorder.bufferAt(range.addressValue(), size);
        if (buffer != null) {
            recorder.addTransfer(
                    Side.DST, StageSets.CLEAR, range.self(), buffer, range.addressValue() - buffer.address(), size);
        }
    }

    @TracksAccesses
    static void clearColor(CmdClearColorImageArgs args, SyncRecorder recorder) {
        Image image = recorder.find(args.imageField(), Image.class);
        for (int i = 0; image != null && i < args.pRangesCount(); i++) {
            clear(recorder, image, args.pRanges(i));
        }
    }

    @TracksAccesses
    static void clearDepthStencil(CmdClearDepthStencilImageArgs args, SyncRecorder recorder) {
        Image image = recorder.find(args.imageField(), Image.class);
        for (int i = 0; image != null && i < args.pRangesCount(); i++) {
            clear(recorder, image, args.pRanges(i));
        }
    }

    private static void clear(SyncRecorder recorder, Image image, ImageSubresourceRange range) {
        recorder.addTransfer(
                Side.DST,
                StageSets.CLEAR,
                range.self(),
                image,
                recorder.context().scratch(RANGE).read(range));
    }
}
