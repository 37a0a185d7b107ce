package dev.vkguard.core.object;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What is known of a format's features on one physical device, for each way that its texels can be laid out. */
public final class FormatSupport {
    /** Features, with which of their bits are known. The old queries report only the low 31. */
    public static final class Features {
        private volatile long bits;
        private volatile long known;

        public synchronized void learn(long value, boolean wide) {
            long mask = wide ? -1L : Integer.MAX_VALUE;
            bits |= value & mask;
            known |= mask;
        }

        /** Whether all of the wanted bits are known, so that their absence means something. */
        public boolean knows(long wanted) {
            return (known & wanted) == wanted;
        }

        public boolean hasAny(long wanted) {
            return (bits & wanted) != 0;
        }
    }

    private final Features linear = new Features();
    private final Features optimal = new Features();
    private final Features linearTensor = new Features();
    private final Features optimalTensor = new Features();
    private final Map<Long, Features> modifiers = new ConcurrentHashMap<>();

    public Features image(boolean isLinear) {
        return isLinear ? linear : optimal;
    }

    public Features tensor(boolean isLinear) {
        return isLinear ? linearTensor : optimalTensor;
    }

    public Features modifier(long drmModifier) {
        return modifiers.computeIfAbsent(drmModifier, unused -> new Features());
    }
}
