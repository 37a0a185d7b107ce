package dev.vkguard.core.commandbuffer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Objects that are handed out one by one and taken back all at once. */
final class Pool<T> {
    private final List<T> items = new ArrayList<>();
    private final Supplier<? extends T> factory;
    private int used;

    Pool(Supplier<? extends T> factory) {
        this.factory = factory;
    }

    T take() {
        if (used == items.size()) {
            items.add(factory.get());
        }
        return items.get(used++);
    }

    void takeBack() {
        used = 0;
    }

    void release() {
        items.clear();
        used = 0;
    }
}
