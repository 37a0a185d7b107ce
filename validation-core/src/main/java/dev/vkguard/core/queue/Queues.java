package dev.vkguard.core.queue;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.resource.SubmittedState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Puts the work of one device's queues in an order in which it can execute, and shows it to the listeners. That is the
 * order of submission, except that a batch which waits for a signal that is still to come is held back, with the rest of
 * its queue. Thread-safe: the lock is the monitor of the device's {@link SubmittedState}.
 *
 * <p>A call is validated against an overlay. If nothing can stop it any more, the overlay is committed under the same
 * lock, so no other queue comes between the two. Otherwise the overlay is dropped and the lock released while the findings
 * are reported, and a call that then goes on is applied again without checks. It takes its place in the order at that
 * time, so what it breaks only together with a submit that came in between is missed.
 */
public final class Queues {
    /** A queue that holds back more batches than this is being signalled in a way that vkguard does not see. */
    private static final int MAX_HELD = 4096;

    private static final Slot<Queues> SLOT = new Slot<>(Queues.class);

    final Object lock;
    final QueueListener[] listeners;

    /** The queues that have had work. */
    final List<Queue> used = new ArrayList<>();

    private final StagedSignals staged = new StagedSignals();
    private final Completion completion;
    private volatile int held;

    private Queues(Device device, CheckContext context) {
        lock = SubmittedState.of(device);
        listeners = context
                .host()
                .declarations()
                .findAll(ListensToQueues.class, device.type().name(), ListensToQueues.Factory.class)
                .stream()
                .flatMap(factory -> Stream.ofNullable(factory.create(device, context)))
                .toArray(QueueListener[]::new);
        completion = new Completion(this, context.objects().source().isLive());
    }

    /** Those of the device that the present call is on. */
    public static Queues of(CheckContext context) {
        Device device = requireNonNull(context.device());
        Queues known = SLOT.find(device);
        return known != null ? known : SLOT.get(device, () -> new Queues(device, context));
    }

    /** Whether no batch is held back, so that listeners have been shown all work that was submitted. */
    public static boolean isCaughtUp(Device device) {
        Queues queues = SLOT.find(device);
        return queues == null || queues.held == 0;
    }

    /** Whether a command has batches that {@link #validate} checks. */
    public static boolean submits(Command command) {
        return command.canonicalName().matches("vkQueue(Submit2?|BindSparse)");
    }

    public Completion completion() {
        return completion;
    }

    /** Checks a submit or a sparse bind. It must be the call's last check, since a call with no finding is committed. */
    public static void validate(Call call, CheckContext context) {
        QueueCall submit = QueueCall.of(call);
        if (submit != null) {
            submit.validated = true;
            of(context).submit(submit, context, true, context.host().skipsErrors());
        }
    }

    /** Takes a call that is forwarded, and releases the batches that waited for it. */
    void record(QueueCall call, CheckContext context) {
        if (!call.committed) {
            submit(call, context, false, false);
        }
        if (held != 0) {
            synchronized (lock) {
                releaseReady(context, false);
            }
        }
    }

    private void submit(QueueCall call, CheckContext context, boolean check, boolean tentative) {
        synchronized (lock) {
            boolean goesOn = false;
            try {
                begin(context, tentative);
                boolean ready = call.queue().held.isEmpty();
                for (Batch batch : call.batches()) {
                    batch.overtaken = call.isOvertaken();
                    batch.late = call.isOvertaken();
                    staged.submit(batch);
                    ready = ready && staged.resolve(batch);
                    batch.executed = ready;
                    if (ready) {
                        execute(batch, check);
                    }
                }
                goesOn = !tentative || context.findings().size() == 0;
            } finally {
                end(goesOn);
            }
            if (goesOn) {
                commit(call);
            }
        }
    }

    private void begin(CheckContext context, boolean tentative) {
        for (QueueListener listener : listeners) {
            listener.begin(context, tentative);
        }
    }

    private void execute(Batch batch, boolean check) {
        staged.execute(batch);
        for (QueueListener listener : listeners) {
            listener.execute(batch, check);
        }
    }

    private void end(boolean keep) {
        staged.clear();
        for (QueueListener listener : listeners) {
            if (keep) {
                listener.commit();
            } else {
                listener.discard();
            }
        }
    }

    private void commit(QueueCall call) {
        call.committed = true;
        Queue queue = call.queue();
        if (!used.contains(queue)) {
            used.add(queue);
        }
        for (Batch batch : call.batches()) {
            Submission work = completion.start(batch);
            for (QueueListener listener : listeners) {
                listener.submitted(batch, work);
            }
            if (batch.executed) {
                StagedSignals.commit(batch);
            } else {
                queue.held.add(batch);
                countHeld(1);
            }
        }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // It is written only under the lock.
    private void countHeld(int change) {
        held += change;
    }

    /** Executes the batches that were held back and are now ready. The caller holds the lock. */
    void releaseReady(CheckContext context, boolean late) {
        for (boolean released = held != 0; released; ) {
            released = false;
            for (Queue queue : used) {
                while (!queue.held.isEmpty()
                        && (staged.resolve(queue.held.element()) || queue.held.size() > MAX_HELD)) {
                    release(queue, context, late);
                    released = true;
                }
            }
        }
    }

    /** Executes the first batch that a queue holds back, ready or not. One that is late has no known place in the order. */
    void release(Queue queue, CheckContext context, boolean late) {
        Batch batch = queue.held.remove();
        countHeld(-1);
        staged.resolve(batch);
        batch.late |= late;
        batch.ordered &= !late;
        try {
            begin(context, false);
            execute(batch, true);
        } finally {
            end(true);
            StagedSignals.commit(batch);
        }
    }
}
