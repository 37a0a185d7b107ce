package dev.vkguard.core.commandbuffer;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.LayoutMap;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.resource.Shape;
import dev.vkguard.core.resource.Subresources;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps that one recording of a command buffer leaves for submit, and the layouts that it has set so far. Steps
 * are pooled and repeats are merged, so recording the same work again allocates nothing.
 */
public final class Recording {
    /** How far back a step looks for one that makes it unnecessary. */
    private static final int LOOK_BACK = 4;

    private static final Step LOSE_TRACK = Replay::loseTrack;

    private final List<Step> steps = new ArrayList<>();
    private final Pool<Transition> transitions = new Pool<>(Transition::new);
    private final Pool<Expectation> expectations = new Pool<>(Expectation::new);
    private final Pool<Write> writes = new Pool<>(Write::new);
    private final IdentityHashMap<Class<?>, Pool<Deferred>> deferred = new IdentityHashMap<>(1);
    private final IdentityHashMap<Image, LayoutMap> layouts = new IdentityHashMap<>(4);
    private final List<LayoutMap> layoutPool = new ArrayList<>();
    private final List<Step> passEnd = new ArrayList<>();
    private long generation;
    private int unmodelledWritesAt = -1;

    public void clear() {
        generation++;
        steps.clear();
        passEnd.clear();
        if (!layouts.isEmpty()) {
            layouts.clear();
        }
        transitions.takeBack();
        expectations.takeBack();
        writes.takeBack();
        deferred.forEach((type, pool) -> pool.takeBack());
        unmodelledWritesAt = -1;
    }

    /** Clears the recording and drops its storage. */
    public void release() {
        clear();
        transitions.release();
        expectations.release();
        writes.release();
        deferred.clear();
        layoutPool.clear();
    }

    /** A number that changes whenever the steps are thrown away. */
    public long generation() {
        return generation;
    }

    public int size() {
        return steps.size();
    }

    /** Takes back the steps of a call that was not forwarded. */
    public void truncate(int size) {
        List<Step> dropped = steps.subList(size, steps.size());
        boolean changedLayouts = dropped.stream().anyMatch(Transition.class::isInstance);
        dropped.clear();
        if (changedLayouts) {
            layouts.clear();
            applyTransitions(steps);
        }
        if (unmodelledWritesAt >= size) {
            unmodelledWritesAt = -1;
        }
    }

    public void add(Step step) {
        steps.add(step);
    }

    /** Adds a step that goes on with the running rule. It may hold the values of an earlier recording. */
    public <T extends Deferred> T defer(Class<T> type, Supplier<T> factory, Findings findings) {
        Pool<Deferred> pool = deferred.get(type);
        if (pool == null) {
            pool = new Pool<>(factory);
            deferred.put(type, pool);
        }
        Deferred step = pool.take();
        step.continueRule(findings);
        steps.add(step);
        return type.cast(step);
    }

    /** The layouts that this recording has given an image; null if it has given it none. */
    public @Nullable LayoutMap layoutsOf(Image image) {
        return layouts.isEmpty() ? null : layouts.get(image);
    }

    public void transition(Image image, Subresources range, int layout) {
        setLocally(image, range, layout);
        steps.add(transitions.take().set(image, range, layout));
    }

    private void setLocally(Image image, Subresources range, int layout) {
        LayoutMap map = layouts.get(image);
        if (map == null) {
            Shape shape = image.layouts().shape();
            if (layouts.size() == layoutPool.size()) {
                layoutPool.add(new LayoutMap(shape, LayoutMap.INHERITED));
            }
            map = layoutPool.get(layouts.size());
            map.reset(shape, LayoutMap.INHERITED);
            layouts.put(image, map);
        }
        map.set(range, layout);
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
                setLocally(transition.image(), transition.range(), transition.layout());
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

    /**
     * Checks under the running rule that subresources are in a layout: now as far as this recording has set them, and
     * otherwise at submit.
     */
    public void claim(Image image, Subresources range, int layout, Field field, Findings findings) {
        LayoutMap known = layoutsOf(image);
        int other = known == null ? -1 : known.findOther(range, layout);
        if (!image.layouts().isTrackedInCommandBuffers()) {
            findings.notChecked(Gap.IMAGE_LAYOUT);
        } else if (known != null && other >= 0) {
            Expectation.reportMismatch(findings.at(field), image, other, layout, known);
        } else if (known == null || known.contains(range, LayoutMap.INHERITED)) {
            expect(image, range, layout, field, findings);
        } else if (known.contains(range, LayoutMap.UNKNOWN)) {
            findings.notChecked(Gap.IMAGE_LAYOUT);
        }
    }

    /** Leaves it to submit to check that subresources are in a layout, under the rule that is running. */
    private void expect(Image image, Subresources range, int layout, Field field, Findings findings) {
        Origin origin = findings.originToKeep();
        for (int i = steps.size() - 1; origin == null && i >= Math.max(0, steps.size() - LOOK_BACK); i--) {
            if (steps.get(i) instanceof Expectation earlier && earlier.repeats(image, range, layout, findings.rule())) {
                return;
            }
            if (!(steps.get(i) instanceof Expectation || steps.get(i) instanceof Write)) {
                break;
            }
        }
        steps.add(expectations.take().set(image, range, layout, field, findings, origin));
    }

    /** Notes that the device writes part of a buffer, so that what the host put there may no longer hold. */
    public void write(Buffer buffer, long offset, long size) {
        Memory memory = buffer.memory();
        if (memory == null || !memory.mayBeHostVisible()) {
            return;
        }
        long from = buffer.inMemory(offset);
        if (steps.isEmpty()
                || !(steps.get(steps.size() - 1) instanceof Write last && last.absorb(memory, from, size))) {
            steps.add(writes.take().set(memory, from, size));
        }
    }

    /** Notes a command whose writes vkguard does not follow, such as a dispatch. */
    public void writeAnywhere() {
        if (unmodelledWritesAt < 0) {
            unmodelledWritesAt = steps.size();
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
    public record Secondary(Recording recording, long generation) implements Step {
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
