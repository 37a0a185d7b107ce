package dev.vkguard.core.math;

/**
 * The bytes that a copy accesses in linear memory: slices of rows, with gaps that it does not touch. Offsets count
 * from the first byte. It is mutable so that checking a call allocates nothing.
 */
public final class Footprint {
    private long rowBytes;
    private long rows;
    private long rowPitch;
    private long slices;
    private long slicePitch;
    private long span;

    /** Sets the shape. Rows must not be longer than their pitch, nor slices than theirs. */
    public void set(long rowBytes, long rows, long rowPitch, long slices, long slicePitch) {
        this.rowBytes = rowBytes;
        this.rows = rows;
        this.rowPitch = rowPitch;
        this.slices = slices;
        this.slicePitch = slicePitch;
        // The padding after the last row and the last slice is not accessed.
        span = rowBytes == 0 || rows == 0 || slices == 0
                ? 0
                : Unsigned.add(
                        Unsigned.add(Unsigned.multiply(slices - 1, slicePitch), Unsigned.multiply(rows - 1, rowPitch)),
                        rowBytes);
    }

    public void set(Footprint other) {
        set(other.rowBytes, other.rows, other.rowPitch, other.slices, other.slicePitch);
    }

    public void setContiguous(long bytes) {
        rowBytes = bytes;
        rowPitch = bytes;
        slicePitch = bytes;
        span = bytes;
        rows = 1;
        slices = 1;
    }

    public long rowBytes() {
        return rowBytes;
    }

    public long rows() {
        return rows;
    }

    public long rowPitch() {
        return rowPitch;
    }

    public long slices() {
        return slices;
    }

    public long slicePitch() {
        return slicePitch;
    }

    /** The bytes from the first that is accessed to the last, or {@link Unsigned#OVERFLOW}. */
    public long span() {
        return span;
    }

    /** Whether rows and slices follow each other without overlap, as {@link #nextAccessed} needs. */
    public boolean isWellFormed() {
        long sliceSpan = Unsigned.add(Unsigned.multiply(rows - 1, rowPitch), rowBytes);
        return span != 0
                && !Unsigned.less(rowPitch, rowBytes)
                && (slices == 1 || !Unsigned.less(slicePitch, sliceSpan));
    }

    /** Whether no byte of the span is skipped. */
    public boolean isContiguous() {
        return span == Unsigned.multiply(Unsigned.multiply(rowBytes, rows), slices);
    }

    /** The first accessed offset that is not less than {@code offset}, or the span if there is none. */
    public long nextAccessed(long offset) {
        if (!Unsigned.less(offset, span)) {
            return span;
        }
        long inSlice = slices == 1 ? offset : Long.remainderUnsigned(offset, slicePitch);
        long row = Long.divideUnsigned(inSlice, rowPitch);
        long inRow = inSlice - row * rowPitch;
        if (Unsigned.less(row, rows) && Unsigned.less(inRow, rowBytes)) {
            return offset;
        }
        return Unsigned.less(row, rows - 1)
                ? Unsigned.add(offset - inRow, rowPitch)
                : Unsigned.add(offset - inSlice, slicePitch);
    }
}
