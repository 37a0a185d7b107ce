package dev.vkguard.core.sync;

import java.util.Arrays;

/** The ops of one recording of a command buffer. Recording the same work again allocates nothing. */
final class SyncOps {
    /** A list of ops as it was when something came to refer to it. */
    record Snapshot(SyncOps ops, long generation) {
        boolean isCurrent() {
            return ops.generation == generation;
        }
    }

    /** Stands for a command buffer of which nothing is known. It is never current. */
    static final Snapshot UNKNOWN = new Snapshot(new SyncOps(), -1);

    private SyncOp[] ops = new SyncOp[4];
    private int size;
    private long generation;

    SyncOp add(SyncOp.Kind kind) {
        if (size == ops.length) {
            ops = Arrays.copyOf(ops, 2 * size);
        }
        if (ops[size] == null) {
            ops[size] = new SyncOp();
        }
        SyncOp op = ops[size++];
        if (op.kind != kind) {
            op.kind = kind;
        }
        op.endsUnit = false;
        return op;
    }

    void endUnit() {
        if (size > 0) {
            ops[size - 1].endsUnit = true;
        }
    }

    SyncOp get(int index) {
        return ops[index];
    }

    int size() {
        return size;
    }

    /** The index after the unit that starts at an index. */
    int endOfUnit(int from) {
        int last = from;
        while (last < size - 1 && !ops[last].endsUnit) {
            last++;
        }
        return last + 1;
    }

    void truncate(int newSize) {
        size = newSize;
    }

    void clear() {
        size = 0;
        generation++;
    }

    Snapshot snapshot() {
        return new Snapshot(this, generation);
    }
}
