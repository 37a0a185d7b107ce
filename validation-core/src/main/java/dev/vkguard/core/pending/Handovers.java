package dev.vkguard.core.pending;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.state.Resource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The transfers of ownership between queue families that one recording releases or acquires. Entries are reused. */
public final class Handovers {
    /** One half of a transfer. */
    public static final class Handover {
        private @Nullable Resource resource;
        private int from;
        private int to;

        private Handover() {}

        public Resource resource() {
            return requireNonNull(resource);
        }

        public int from() {
            return from;
        }

        public int to() {
            return to;
        }
    }

    private final List<Handover> entries = new ArrayList<>();
    private int size;

    public void add(Resource resource, int from, int to) {
        if (size == entries.size()) {
            entries.add(new Handover());
        }
        Handover handover = entries.get(size++);
        handover.resource = resource;
        handover.from = from;
        handover.to = to;
    }

    public List<Handover> all() {
        return size == 0 ? List.of() : entries.subList(0, size);
    }

    public void clear() {
        while (size > 0) {
            entries.get(--size).resource = null;
        }
    }
}
