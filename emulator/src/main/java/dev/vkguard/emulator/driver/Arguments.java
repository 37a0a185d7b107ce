package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_INCOMPLETE;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.format.Rotation;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.emulator.queue.Work;
import dev.vkguard.emulator.resource.DeviceFault;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ways to read and write arguments that many commands share. */
final class Arguments {
    private Arguments() {}

    /**
     * The struct that holds a command's real arguments. A newer spelling moves them behind its only other parameter,
     * under the same names.
     */
    static View info(View arguments) {
        List<Member> parameters = arguments.type().members();
        return parameters.size() == 2 && parameters.get(1).type() instanceof Struct
                ? arguments.struct(parameters.get(1).name())
                : arguments;
    }

    /** The first of some names that a struct has. */
    static String nameIn(View struct, String... names) {
        return Stream.of(names).filter(struct::has).findFirst().orElseThrow();
    }

    /** The work for each of {@code pRegions}, in order. */
    static Work eachRegion(View info, Function<View, Work> region) {
        return Work.inOrder(info.structs("pRegions").stream().map(region).toList());
    }

    /** The rotation in a region's chain. */
    static Rotation rotation(View region) {
        View transform = region.chained("VkCopyCommandTransformInfoQCOM");
        Rotation rotation = transform == null ? Rotation.NONE : Rotation.of(transform.getInt("transform"));
        if (rotation == null) {
            throw new DeviceFault("its transform is no rotation");
        }
        return rotation;
    }

    /** Answers a call that asks for a count or for elements, and returns its {@code VkResult}. */
    @CanIgnoreReturnValue
    static int enumerate(View arguments, String array, int available, IntConsumer element) {
        String count = String.valueOf(
                requireNonNull(arguments.type().member(array).length()).source());
        if (arguments.get(array) == 0) {
            arguments.setPointee(count, available);
            return VK_SUCCESS;
        }
        int written = (int) Unsigned.min(available, arguments.element(count, 0));
        arguments.setPointee(count, written);
        IntStream.range(0, written).forEach(element);
        return written < available ? VK_INCOMPLETE : VK_SUCCESS;
    }

    /** Writes an element of an array of scalars. */
    static void setElement(View struct, String array, long index, long value) {
        Member member = struct.type().member(array);
        Native.write(member.elements(struct.address()) + index * member.elementSize(), member.elementSize(), value);
    }

    /** Runs an action on the struct of a type in a chain, if there is one. */
    static void ifChained(View head, String type, Consumer<View> action) {
        View found = head.chained(type);
        if (found != null) {
            action.accept(found);
        }
    }
}
