package dev.vkguard.core.commandbuffer;

import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Subresources;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;

/**
 * The steps that one recording of a command buffer leaves for submit, and the layouts that it has set so far. Steps
 * are pooled and repeats are merged, so recording the same work again allocates nothing.
 */
public final class Recording {

    private static final Step LOSE_TRACK = Replay::loseTrack;

    private final List<Step> steps = new ArrayList<>();
    private final Pool<Transition> transitions = new Pool<>(Transition::new);
    private final Pool<Expectation> expectations = new Pool<>(Expectation::new);
    private final Pool<Write> writes = new Pool<>(Write::new);
    private final IdentityHashMap<Class<?>, Pool<Deferred>> deferred = new IdentityHashMap<>(1);

    private final LocalLayouts layouts = new LocalLayouts();
    private final List<Step> passEnd = new ArrayList<>();
    private long generation;
    private boolean unmodelledWrites;

    public void clear() {
        generation++;
        steps.clear();
        passEnd.clear();
        layouts.clear();
        transitions.takeBack();
        expectations.takeBack();
        writes.takeBack();
        deferred.forEach((type, pool) -> pool.takeBack());
        unmodelledWrites = false;
    }

    /** Clears the recording and drops its storage. */
    public void release() {
        clear();
        transitions.release();
        expectations.release();
        writes.release();
        deferred.clear();
        layouts.release();
    }

    /** A number that changes whenever the steps are thrown away. */
    public long generation() {
        return generation;
    }

    int size() {
        return steps.size();
    }

    Step step(int index) {
        return steps.get(index);
    }

    public void add(Step step) {
        steps.add(step);
    }

    /** The layouts that this recording has given images. */
    LocalLayouts layouts() {
        return layouts;
    }

    void transition(Transition transition) {
        layouts.apply(transition, null);
        steps.add(transition);
    }

    /** Steps are kept for reuse until the recording is released. They may hold the values of an earlier one. */
    Transition newTransition() {
        return transitions.take();
    }

    Expectation newExpectation() {
        return expectations.take();
    }

    Write newWrite() {
        return writes.take();
    }

    <T extends Deferred> T newDeferred(Class<T> type, Supplier<T> factory) {
        Pool<Deferred> pool = deferred.get(type);
        if (pool == null) {
            pool = new Pool<>(factory);
            deferred.put(type, pool);
        }
        return type.cast(pool.take());
    }

    /** Notes a transition that happens when the render pass that is being begun ends. */
    public void transitionAtPassEnd(Image image, Subresources range, int layout) {
        passEnd.add(transitions.take().set(image, range, layout));
    }

    public void endPass() {
        applyTransitions(passEnd);
        steps.addAll(passEnd);
        passEnd.clear();
    }

    private void applyTransitions(List<Step> from) {
        for (int i = 0; i < from.size(); i++) {
            if (from.get(i) instanceof Transition transition) {
                layouts.apply(transition, null);
            } else if (from.get(i) instanceof Secondary secondary && secondary.isCurrent()) {
                applyTransitions(secondary.recording().steps);
            } else if (from.get(i) == LOSE_TRACK) {
                layouts.clear();
            }
        }
    }

    /** Records the execution of a secondary command buffer. */
    public void execute(Recording secondary) {
        applyTransitions(secondary.steps);
        steps.add(new Secondary(secondary, secondary.generation));
    }

    /** Adds a copy of a write, unless the last step can take it in. */
    void write(Write write) {
        if (steps.isEmpty() || !(steps.get(steps.size() - 1) instanceof Write last && last.absorb(write))) {
            steps.add(writes.take().set(write));
        }
    }

    /** Notes a command whose writes vkguard does not follow, such as a dispatch. */
    public void writeAnywhere() {
        if (!unmodelledWrites) {
            unmodelledWrites = true;
            steps.add(Replay::markUnmodelledWrites);
        }
    }

    /** Notes a command that may change any layout, because it uses an object of which nothing is known. */
    public void loseTrack() {
        layouts.clear();
        steps.add(LOSE_TRACK);
    }

    void replay(Replay replay) {
        for (int i = 0; i < steps.size(); i++) {
            steps.get(i).replay(replay);
        }
    }

    /** A recording as it was when something came to refer to it. */
    record Secondary(Recording recording, long generation) implements Step {
        boolean isCurrent() {
            return recording.generation == generation;
        }

        @Override
        public void replay(Replay replay) {
            if (isCurrent()) {
                recording.replay(replay);
            } else {
                replay.loseTrack();
            }
        }
    }
}
