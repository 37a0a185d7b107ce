package dev.vkguard.rules.common;

import dev.vkguard.core.memory.Cursor;
import java.util.stream.Stream;

/** The structs that hold a command's values: the elements of an array, or for an old spelling just its arguments. */
public final class Elements {
    private final Cursor cursor;
    private final boolean pointedAt;

    /** Takes the first of the pointers that the holder has, and the holder itself if it has none. */
    public Elements(Cursor holder, String... pointers) {
        cursor = Stream.of(pointers)
                .filter(holder::has)
                .map(holder::follow)
                .findFirst()
                .orElse(holder);
        pointedAt = cursor != holder;
    }

    public Cursor cursor() {
        return cursor;
    }

    /** Moves to an element, and returns false if there is no such one. */
    public boolean select(int index) {
        return pointedAt ? index < cursor.count() && cursor.select(index) : index == 0;
    }
}
