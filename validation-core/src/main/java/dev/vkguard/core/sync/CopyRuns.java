package dev.vkguard.core.sync;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.math.Footprint;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.op.AddressRange;
import dev.vkguard.core.op.BlitBox;
import dev.vkguard.core.op.BufferSpan;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.op.ImageRegion;
import dev.vkguard.core.op.MarkerWrite;
import dev.vkguard.core.op.StageMask;
import dev.vkguard.core.op.TexelCopy;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Vuids;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Run;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Turns the subjects of lowered copy commands into ops. A region that breaks a rule about its range is left out. */
final class CopyRuns {
    private record Adder<T extends Subject>(Class<T> type, BiConsumer<T, SyncRecorder> action) implements Run {
        @Override
        public void check(Subject subject, Findings findings) {
            SyncRecorder recorder = SyncRecorder.of(subject.commandBuffer());
            if (recorder != null) {

                action.accept(type.cast(subject), recorder);
            }
        }
    }

    private final Access.Mode mode;
    private final long stage;

    private CopyRuns(Command command, Side side) {
        mode = side == Side.SRC ? Access.Mode.READ : Access.Mode.WRITE;
        String name = command.name();
        stage = name.contains("Blit") ? StageSets.BLIT : name.contains("Resolve") ? StageSets.RESOLVE : StageSets.COPY;
    }

    /** Whether a command's accesses are known when it is recorded, and come from its subjects. */
    private static boolean follows(Command command) {
        String name = command.canonicalName();
        return name.startsWith("vkCmd")
                && Vuids.isInCopyChapter(name)
                && !name.contains("Indirect")
                && !name.contains("Tensor");
    }

    /** The subjects have added the ops by the time that the reader runs. */
    @TracksAccesses
    static TracksAccesses.@Nullable Reader reader(Command command) {
        return follows(command) ? (call, recorder) -> {} : null;
    }

    static Run of(Command command, Class<?> type, Side side) {
        return follows(command) ? new CopyRuns(command, side).runFor(command.canonicalName(), type) : Run.NOTHING;
    }

    private Run runFor(String command, Class<?> type) {
        if (type == BufferSpan.class) {
            return new Adder<>(BufferSpan.class, this::span);
        }
        if (type == ImageRegion.class) {
            return new Adder<>(ImageRegion.class, this::region);
        }
        if (type == BlitBox.class) {
            return new Adder<>(BlitBox.class, this::box);
        }
        if (type == TexelCopy.class) {
            return new Adder<>(TexelCopy.class, this::rows);
        }
        if (type == StageMask.class) {
            return new Adder<>(StageMask.class, (mask, recorder) -> recorder.markerStage = mask.bits());
        }
        if (type == MarkerWrite.class) {
            return new Adder<>(MarkerWrite.class, command.contains("ToMemory") ? this::markAddress : this::markBuffer);
        }
        return type == AddressRange.class && command.equals("vkCmdCopyMemoryKHR")
                ? new Adder<>(AddressRange.class, this::addresses)
                : Run.NOTHING;
    }

    private void span(BufferSpan span, SyncRecorder recorder) {
        bytes(recorder, span.offsetField(), span.buffer(), span.offset(), span.size());
    }

    private void addresses(AddressRange range, SyncRecorder recorder) {
        Buffer buffer = range.buffer();
        if (buffer != null) {
            bytes(recorder, range.field(), buffer, range.offsetIn(buffer), range.accessedSize());
        }
    }

    private void bytes(SyncRecorder recorder, Field field, Buffer buffer, long offset, long size) {
        recorder.addBytes(mode, stage, field, buffer, offset, size);
    }

    private void rows(TexelCopy copy, SyncRecorder recorder) {
        Buffer buffer = copy.buffer();
        Footprint rows = copy.footprint();
        if (buffer != null && rows.isWellFormed() && Unsigned.fits(copy.offset(), rows.span(), buffer.size())) {
            recorder.add(SyncOp.Kind.ACCESS, mode, stage, copy.position()).setBytes(buffer, copy.offset(), rows);
        }
    }

    private void markBuffer(MarkerWrite marker, SyncRecorder recorder) {
        mark(marker, recorder, marker.buffer(), marker.position().i64());
    }

    private void markAddress(MarkerWrite marker, SyncRecorder recorder) {
        Buffer buffer = marker.range().buffer();
        if (buffer != null) {
            mark(marker, recorder, buffer, marker.range().offsetIn(buffer));
        }
    }

    private void mark(MarkerWrite marker, SyncRecorder recorder, Buffer buffer, long offset) {
        if (Unsigned.fits(offset, MarkerWrite.BYTES, buffer.size())) {
            SyncOp op = recorder.add(SyncOp.Kind.ACCESS, Access.Mode.MARKER, stage, marker.position());
            op.setBytes(buffer, offset, MarkerWrite.BYTES);
            op.markerStage = recorder.markerStage;
            op.scope = StageSets.first(op.markerStage);
        }
    }

    private void region(ImageRegion region, SyncRecorder recorder) {
        if (region.isPlaced()) {
            texels(
                    recorder,
                    region.layers(),
                    region.start(Axis.X),
                    region.length(Axis.X),
                    region.start(Axis.Y),
                    region.length(Axis.Y),
                    region.start(Axis.Z),
                    region.length(Axis.Z));
        }
    }

    /** A filter may read texels around the source too, but which ones is up to the device. */
    private void box(BlitBox box, SyncRecorder recorder) {
        texels(
                recorder,
                box.layers(),
                box.start(Axis.X),
                box.length(Axis.X),
                box.start(Axis.Y),
                box.length(Axis.Y),
                box.start(Axis.Z),
                box.length(Axis.Z));
    }

    private void texels(
            SyncRecorder recorder, ImageLayers layers, long x, long width, long y, long height, long z, long depth) {
        boolean deep = layers.info().is3D();
        long first = deep ? z : layers.baseLayer();
        long count = deep ? depth : layers.layerCount();
        if (!layers.levelExists()
                || !layers.aspectsExist()
                || !isInside(x, width, layers.size(Axis.X))
                || !isInside(y, height, layers.size(Axis.Y))
                || !isInside(
                        first, count, deep ? layers.size(Axis.Z) : layers.info().arrayLayers())) {
            return;
        }
        for (int rest = layers.aspects(); rest != 0; rest &= rest - 1) {
            SyncOp op = recorder.add(SyncOp.Kind.ACCESS, mode, stage, layers.field());
            op.setTexels(layers.image(), Integer.lowestOneBit(rest), layers.level(), 1, first, count);
            op.set(Bounds.ROWS, y, y + height);
            op.set(Bounds.COLUMNS, x, x + width);
        }
    }

    private static boolean isInside(long start, long length, long size) {
        return start >= 0 && length > 0 && start + length <= size;
    }
}
