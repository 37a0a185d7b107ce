package dev.vkguard.emulator.transfer;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Format;
import dev.vkguard.emulator.resource.Bytes;
import dev.vkguard.emulator.resource.DeviceFault;
import dev.vkguard.emulator.resource.Grid;
import dev.vkguard.emulator.texel.ClearValue;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.libc.LibCString;

/** Moves and repeats bytes without interpreting them. */
public final class Blocks {
    /** A run of a repeated pattern stops growing here, so that it is read from the cache. */
    private static final long FILL_RUN = 16 * 1024;

    /** From this length on, the cost of a call into C does not show. */
    private static final long LONG_RUN = 1024 * 1024;

    private Blocks() {}

    public static void copy(Bytes from, Bytes to, long size) {
        move(from.first(size), to.first(size), size);
    }

    /** Copies between grids of one shape, with as few calls as their padding allows. */
    static void copy(Grid from, Grid to) {
        if (from.blockBytes() != to.blockBytes()) {
            throw new DeviceFault(
                    "the source has texel blocks of %d bytes, and the destination of %d",
                    from.blockBytes(), to.blockBytes());
        }
        if (from.isEmpty()) {
            return;
        }
        long[] counts = {
            from.blocks().width(), from.blocks().height(), from.blocks().depth()
        };
        long run = from.blockBytes();
        for (Axis axis : Axis.ALL) {
            if (counts[axis.index()] != 1 && (from.step(axis) != run || to.step(axis) != run)) {
                break;
            }
            run *= counts[axis.index()];
            counts[axis.index()] = 1;
        }
        for (long slice = 0; slice < counts[2]; slice++) {
            for (long row = 0; row < counts[1]; row++) {
                for (long column = 0; column < counts[0]; column++) {
                    copyRun(from.at(column, row, slice), to.at(column, row, slice), run);
                }
            }
        }
    }

    /** Copies bytes, without a call into C for the usual sizes of one texel. */
    static void copyRun(long from, long to, long bytes) {
        if (bytes == Integer.BYTES) {
            MemoryUtil.memPutInt(to, MemoryUtil.memGetInt(from));
        } else if (bytes == Long.BYTES) {
            MemoryUtil.memPutLong(to, MemoryUtil.memGetLong(from));
        } else if (bytes < Long.BYTES) {
            for (long i = 0; i < bytes; i++) {
                MemoryUtil.memPutByte(to + i, MemoryUtil.memGetByte(from + i));
            }
        } else {
            move(from, to, bytes);
        }
    }

    /** The C library writes past the cache where a run is too long for it, which the JVM's own copy does not. */
    private static void move(long from, long to, long bytes) {
        if (bytes < LONG_RUN) {
            MemoryUtil.memCopy(from, to, bytes);
        } else {
            LibCString.nmemmove(to, from, bytes);
        }
    }

    /** Writes a word as often as it fits whole. */
    public static void fill(Bytes to, long size, int word) {
        long bytes = size & -Integer.BYTES;
        long address = to.first(bytes);
        if (bytes != 0) {
            MemoryUtil.memPutInt(address, word);
            repeat(address, Integer.BYTES, bytes);
        }
    }

    /** Sets every sample of every texel in a grid. */
    public static void clear(Grid grid, Format format, ClearValue value) {
        if (grid.isEmpty()) {
            return;
        }
        long rowBytes = grid.blocks().width() * grid.blockBytes();
        value.write(format, grid.address());
        repeat(grid.address(), format.blockBytes(), rowBytes);
        for (long slice = 0; slice < grid.blocks().depth(); slice++) {
            for (long row = slice == 0 ? 1 : 0; row < grid.blocks().height(); row++) {
                MemoryUtil.memCopy(grid.address(), grid.at(0, row, slice), rowBytes);
            }
        }
    }

    private static void repeat(long address, long patternBytes, long size) {
        long run = patternBytes;
        for (long done = patternBytes; done < size; ) {
            long bytes = Math.min(run, size - done);
            MemoryUtil.memCopy(address, address + done, bytes);
            done += bytes;
            run = run < FILL_RUN ? done : run;
        }
    }
}
