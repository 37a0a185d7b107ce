package dev.vkguard.core.commandbuffer;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.object.VulkanObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The objects that the commands of one recording name. Adding one again allocates nothing and writes nothing. */
public final class Uses {
    private static final int MIN_CAPACITY = 16;

    private final List<VulkanObject> objects = new ArrayList<>();
    private @Nullable VulkanObject[] slots = new VulkanObject[MIN_CAPACITY];

    void add(VulkanObject object) {
        @Nullable VulkanObject[] table = slots;
        int slot = slotOf(object, table);
        if (table[slot] == null) {
            table[slot] = object;
            objects.add(object);
            if (2 * objects.size() > table.length) {
                rebuild(2 * table.length);
            }
        }
    }

    private static int slotOf(VulkanObject object, @Nullable VulkanObject[] table) {
        int mask = table.length - 1;
        int slot = (int) ((object.serial() * 0x9E37_79B9_7F4A_7C15L) >>> Integer.SIZE) & mask;
        while (table[slot] != null && table[slot] != object) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void rebuild(int capacity) {
        @Nullable VulkanObject[] table = new VulkanObject[capacity];
        objects.forEach(object -> table[slotOf(object, table)] = object);
        slots = table;
    }

    /** Whether the recording names an object already. */
    boolean contains(VulkanObject object) {
        return slots[slotOf(object, slots)] != null;
    }

    public void clear() {
        if (!objects.isEmpty()) {
            objects.clear();
            Arrays.fill(slots, null);
        }
    }

    /** Visits the objects and all that they need, such as a view's image and its memory, until one matches. */
    @CanIgnoreReturnValue
    public @Nullable VulkanObject find(Predicate<VulkanObject> wanted) {
        for (int i = 0; i < objects.size(); i++) {
            VulkanObject found = objects.get(i).findNeeded(wanted);
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
