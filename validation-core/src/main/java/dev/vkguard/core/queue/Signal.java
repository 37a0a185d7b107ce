package dev.vkguard.core.queue;

import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A signal operation: of a semaphore, of a fence, or the end of a present. The lock of {@link Queues} guards it. */
public final class Signal {
    private static final Object[] NO_NOTES = {};

    private final @Nullable Semaphore semaphore;
    private final long value;
    private final long stages;
    private final boolean seenOutside;
    private Object[] notes = NO_NOTES;

    /** The batch that makes it, once that is forwarded. It stays null for a signal by the host. */
    @Nullable
    Submission work;

    /** Whether its place in the order of execution is settled, which it is not while its batch is held back. */
    boolean executed;

    @Nullable
    Signal previous;

    private Signal(@Nullable Semaphore semaphore, long value, long stages, boolean seenOutside) {
        this.semaphore = semaphore;
        this.value = value;
        this.stages = stages;
        this.seenOutside = seenOutside;
    }

    /** A batch's signal of a semaphore, which is null if it was never seen. */
    static Signal of(@Nullable Semaphore semaphore, long value, long stages) {
        return new Signal(semaphore, value, stages, semaphore == null || !semaphore.isFollowed());
    }

    /** The signal of a fence or of a present, which follows all earlier commands of its queue. */
    static Signal afterAllCommands() {
        return new Signal(null, 0, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, false);
    }

    /** A signal that no queue makes. */
    static Signal byHost(long value) {
        Signal signal = new Signal(null, value, 0, false);
        signal.executed = true;
        return signal;
    }

    /** The semaphore that a batch names; null if it was never seen, and for any other signal. */
    public @Nullable Semaphore semaphore() {
        return semaphore;
    }

    /** The value, which is 0 unless the semaphore is a timeline. */
    public long value() {
        return value;
    }

    /** The stage mask of the first synchronization scope. */
    public long stages() {
        return stages;
    }

    /** Whether the host can learn of it with no call that vkguard sees, so that it counts as seen at once. */
    public boolean isSeenOutside() {
        return seenOutside;
    }

    /** The signal of the same timeline that this one follows. It is known only while listeners are shown this one. */
    public @Nullable Signal previous() {
        return previous;
    }

    /** What a listener has noted here, or null. */
    public <T> @Nullable T note(Class<T> type) {
        for (Object note : notes) {
            if (note.getClass() == type) {
                return type.cast(note);
            }
        }
        return null;
    }

    /** Keeps a listener's state with the signal, in place of any of the same class. */
    public void setNote(Object note) {
        int index = 0;
        while (index < notes.length && notes[index].getClass() != note.getClass()) {
            index++;
        }
        notes = index < notes.length ? notes : Arrays.copyOf(notes, index + 1);
        notes[index] = note;
    }
}
