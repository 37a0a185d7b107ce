package dev.vkguard.core.sync;

import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.queue.Semaphore;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** What a fence or a semaphore has been signalled after. The device's {@link Schedule} guards it. */
final class Signal {
    private static final Slot<Signal> SLOT = new Slot<>(Signal.class);

    /** A program that signals further ahead than this only has older values taken for later ones. */
    private static final int MAX_POINTS = 256;

    private record Point(long value, Clock clock) {}

    private final boolean timeline;
    private final Deque<Point> points = new ArrayDeque<>(2);

    /** Whether it was waited for before its signal was seen, as it can be in a capture of several threads. */
    boolean early;

    private Signal(boolean timeline) {
        this.timeline = timeline;
    }

    static Signal of(VulkanObject object) {
        if ((Object) SLOT.find(object) instanceof Signal known) {
            return known;
        }
        Signal signal = new Signal(object instanceof Semaphore semaphore && semaphore.isTimeline());
        SLOT.set(object, signal);
        return signal;
    }

    boolean isTimeline() {
        return timeline;
    }

    /** Notes a signal. The value counts only for a timeline, on which a signal follows those of lower values. */
    void set(long value, Clock clock) {
        Point last = points.peekLast();
        if (!timeline || last == null) {
            points.clear();
            points.add(new Point(value, clock));
            return;
        }
        points.add(new Point(Unsigned.less(value, last.value()) ? last.value() : value, clock.join(last.clock())));
        if (points.size() > MAX_POINTS) {
            points.remove();
        }
    }

    /** The work that is done when a wait for a value ends, or null if no such signal has been seen. */
    @Nullable
    Clock at(long value) {
        Clock clock = null;
        for (Iterator<Point> newestFirst = points.descendingIterator(); newestFirst.hasNext(); ) {
            Point point = newestFirst.next();
            if (timeline && Unsigned.less(point.value(), value)) {
                break;
            }
            clock = point.clock();
        }
        return clock;
    }

    void reset() {
        points.clear();
        early = false;
    }
}
