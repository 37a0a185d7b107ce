package dev.vkguard.core.hazard;

import java.util.Arrays;

/** The steps of one recording of a command buffer. Recording the same work again allocates nothing. */
final class Tape {
    /** A tape as it was when something came to refer to it. */
    record Take(Tape tape, long generation) {
        boolean isCurrent() {
            return tape.generation == generation;
        }
    }

    /** Stands for a command buffer of which nothing is known. It is never current. */
    static final Take UNKNOWN = new Take(new Tape(), -1);

    private Step[] steps = new Step[4];
    private int size;
    private long generation;

    Step add(Step.Kind kind) {
        if (size == steps.length) {
            steps = Arrays.copyOf(steps, 2 * size);
        }
        if (steps[size] == null) {
            steps[size] = new Step();
        }
        Step step = steps[size++];
        if (step.kind != kind) {
            step.kind = kind;
        }
        step.endsGroup = false;
        return step;
    }

    void endGroup() {
        if (size > 0) {
            steps[size - 1].endsGroup = true;
        }
    }

    Step get(int index) {
        return steps[index];
    }

    int size() {
        return size;
    }

    /** The index after the group that starts at an index. */
    int endOfGroup(int from) {
        int last = from;
        while (last < size - 1 && !steps[last].endsGroup) {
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

    Take take() {
        return new Take(this, generation);
    }
}
