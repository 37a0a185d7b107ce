package dev.vkguard.core.commandbuffer;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.resource.Resource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The transfers of ownership between queue families that one recording releases or acquires. Entries are reused. */
public final class OwnershipTransfers {
    /** One half of a transfer. */
    public static final class Transfer {
        private @Nullable Resource resource;
        private int from;
        private int to;

        private Transfer() {}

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

    private final List<Transfer> entries = new ArrayList<>();
    private int size;

    void add(Resource resource, int from, int to) {
        if (size == entries.size()) {
            entries.add(new Transfer());
        }
        Transfer transfer = entries.get(size++);
        transfer.resource = resource;
        transfer.from = from;
        transfer.to = to;
    }

    void addAll(OwnershipTransfers other) {
        for (int i = 0; i < other.size; i++) {
            Transfer transfer = other.entries.get(i);
            add(transfer.resource(), transfer.from, transfer.to);
        }
    }

    public List<Transfer> all() {
        return size == 0 ? List.of() : entries.subList(0, size);
    }

    public void clear() {
        while (size > 0) {
            entries.get(--size).resource = null;
        }
    }
}
