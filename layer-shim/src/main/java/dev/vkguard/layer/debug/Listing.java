package dev.vkguard.layer.debug;

import static dev.vkguard.core.registry.Vk.VK_INCOMPLETE;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;

import com.google.common.primitives.Longs;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.Marshaller;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.layer.Functions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryUtil;

/** The answer to a command that lists layers or extensions. Each element's first member is its name. */
final class Listing {
    private final Arena arena;
    private final Struct type;
    private final List<View> elements = new ArrayList<>();

    Listing(Arena arena, String struct) {
        this.arena = arena;
        type = Registry.struct(struct);
    }

    /** Adds what a function lists, and returns its result. The arguments are those before the count. */
    @CanIgnoreReturnValue
    int addFrom(String command, long function, long... leading) {
        long count = arena.allocate(Integer.BYTES);
        int result = ask(command, function, leading, count, 0);
        if (result >= 0) {
            View first = arena.structs(type.name(), Native.i32(count));
            result = ask(command, function, leading, count, first.address());
            for (int i = 0; result >= 0 && i < Native.i32(count); i++) {
                elements.add(first.at(i));
            }
        }
        return result;
    }

    private static int ask(String command, long function, long[] leading, long count, long array) {
        try (Call call = Call.open(Registry.command(command), Longs.concat(leading, new long[] {count, array}))) {
            return (int) Functions.forward(call, function);
        }
    }

    boolean has(String name) {
        for (View element : elements) {
            if (element.string(type.members().get(0).name()).equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Adds an element, unless there is one of its name. */
    void offer(String name, Map<String, Object> otherMembers) {
        if (!has(name)) {
            View element = arena.struct(type.name());
            Marshaller marshaller = new Marshaller(arena, true);
            marshaller.write(element, Map.of(type.members().get(0).name(), name));
            marshaller.write(element, otherMembers);
            elements.add(element);
        }
    }

    /** Gives the count or the elements, as Vulkan's enumerations do. */
    int answer(Call call) {
        View arguments = call.view();
        View out = arguments.struct("pProperties");
        int given = out.isNull()
                ? elements.size()
                : (int) Math.min(arguments.element("pPropertyCount", 0), elements.size());
        for (int i = 0; !out.isNull() && i < given; i++) {
            MemoryUtil.memCopy(elements.get(i).address(), out.at(i).address(), type.size());
        }
        arguments.setPointee("pPropertyCount", given);
        return given < elements.size() ? VK_INCOMPLETE : VK_SUCCESS;
    }
}
