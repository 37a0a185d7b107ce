package dev.vkguard.layer.debug;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.MapMaker;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.layer.Follower;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/** The debug labels that are open in each queue and command buffer. Vulkan keeps each of those to one thread at a time. */
public final class Labels implements Follower {
    /** A program that never ends its labels must not use up the heap. */
    private static final int MAX_DEPTH = 256;

    /** A label. One that was inserted, and not begun, lasts until the next label command. */
    record Label(String name, long redGreen, long blueAlpha, boolean inserted) {}

    /** Made with the first label, which spares the programs without any its cost at start-up and at each recording. */
    private volatile @Nullable Map<VulkanObject, Deque<Label>> open;

    private Map<VulkanObject, Deque<Label>> open() {
        if (open == null) {
            synchronized (this) {
                if (open == null) {
                    open = new MapMaker().weakKeys().makeMap();
                }
            }
        }
        return requireNonNull(open);
    }

    @Override
    public boolean follows(String command) {
        return command.endsWith("DebugUtilsLabelEXT") || command.equals("vkBeginCommandBuffer");
    }

    @Override
    public void after(Call call) {
        VulkanObject holder = CheckContext.of(call).receiver();
        if (holder == null) {
            return;
        }
        if (call.command().name().equals("vkBeginCommandBuffer")) {
            if (open != null) {
                open().remove(holder);
            }
            return;
        }
        Deque<Label> labels = open().computeIfAbsent(holder, unused -> new ConcurrentLinkedDeque<>());
        Label last = labels.peekLast();
        if (last != null && last.inserted()) {
            labels.pollLast();
        }
        if (!call.view().has("pLabelInfo")) {
            labels.pollLast();
            return;
        }
        labels.add(read(call.view().struct("pLabelInfo"), call.command().name().contains("Insert")));
        if (labels.size() > MAX_DEPTH) {
            labels.pollFirst();
        }
    }

    private static Label read(View info, boolean inserted) {
        long color = info.type().member("color").elements(info.address());
        return new Label(info.string("pLabelName"), Native.i64(color), Native.i64(color + Long.BYTES), inserted);
    }

    /** Writes an object's labels, the oldest first, into an array member of a struct and its count. */
    void write(VulkanObject holder, View data, String count, String array, Arena arena) {
        Deque<Label> present = open().get(holder);
        List<Label> labels = present == null ? List.of() : List.copyOf(present);
        View first = arena.structs("VkDebugUtilsLabelEXT", labels.size());
        for (int i = 0; i < labels.size(); i++) {
            View label =
                    first.at(i).set("pLabelName", arena.string(labels.get(i).name()));
            long color = label.type().member("color").elements(label.address());
            Native.write(color, Long.BYTES, labels.get(i).redGreen());
            Native.write(color + Long.BYTES, Long.BYTES, labels.get(i).blueAlpha());
        }
        data.set(count, labels.size()).set(array, labels.isEmpty() ? 0 : first.address());
    }
}
