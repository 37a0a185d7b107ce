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
    private final Features buffer = new Features();
    private final Map<Long, Features> modifiers = new ConcurrentHashMap<>();
    private volatile boolean asked;

    /** Whether vkguard has asked the driver itself, so that there is no more to learn. */
    public boolean wasAsked() {
        return asked;
    }

    public void markAsked() {
        asked = true;
    }

    public Features buffer() {
        return buffer;
    }

    /** The spec's potential format features: those of any tiling, with the DRM format modifiers that are known. */
    public Features potential() {
        Features any = new Features();
        any.known = linear.known & optimal.known;
        any.bits = modifiers.values().stream()
                .mapToLong(each -> each.bits)
                .reduce(linear.bits | optimal.bits, (a, b) -> a | b);
        return any;
    }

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
