package dev.vkguard.capture.gfxr;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The commands behind a capture's call ids, which cannot be derived from the registry. */
final class CallIds {
    private static final Map<Integer, String> NAMES = new HashMap<>();

    static {
        Rows.read("calls.txt").forEach((first, names) -> {
            for (int i = 0; i < names.size(); i++) {
                NAMES.put(Integer.parseInt(first, 16) + i, names.get(i));
            }
        });
    }

    private CallIds() {}

    /** The name for the low half of a Vulkan call's id, or null if it is newer than the table. */
    static @Nullable String name(int number) {
        return NAMES.get(number);
    }
}
