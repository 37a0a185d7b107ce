package dev.vkguard.emulator.driver;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Length;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.emulator.queue.Notices;
import dev.vkguard.emulator.queue.Work;
import dev.vkguard.emulator.resource.CannotExecute;
import java.util.Objects;
import java.util.regex.Pattern;
import org.lwjgl.system.MemoryUtil;

/** What the commands without a handler do, worked out from the registry. */
final class OtherCommands {
    private static final Pattern RUNS_SHADERS = Pattern.compile(
            "vkCmd(Draw|Dispatch|TraceRays|SubpassShading|(Execute|Preprocess)Generated|Cu\\w*Launch).*");

    /** Actions that leave nothing in memory when no shader runs. */
    private static final Pattern WRITES_NOTHING = Pattern.compile("vkCmdSet(Checkpoint|Performance).*");

    /** Commands whose objects would be useless as bare handles. */
    private static final Pattern NEEDS_MORE =
            Pattern.compile("vk(Create\\w*(Swapchain|Surface|Tensor|VideoSession)|Import|Copy|Build).*");

    private OtherCommands() {}

    static Work record(Command command, Notices notices) {
        if (!command.isAction()) {
            return Work.NOTHING;
        }
        if (RUNS_SHADERS.matcher(command.name()).matches()) {
            notices.shadersDoNotRun(command.name());
        } else if (!WRITES_NOTHING.matcher(command.name()).matches()) {
            throw new CannotExecute("execute " + command);
        }
        return Work.NOTHING;
    }

    /** Hands out handles, lists nothing, and answers other questions with zeros. */
    static void answer(Command command, View arguments) {
        boolean guessed = NEEDS_MORE.matcher(command.name()).matches();
        for (Member output : command.parameters().members()) {
            if (output.isOutput() && Native.isPointer(arguments.get(output.name()))) {
                boolean handles = output.is(Scalar.Kind.HANDLE) && !guessed;
                write(arguments, output, handles);
                guessed |= !handles && !isCore(command) && !isEnumeration(command);
            }
        }
        if (guessed) {
            throw new CannotExecute("execute " + command);
        }
    }

    private static void write(View arguments, Member output, boolean handles) {
        // An enumeration's count comes before its array, and is 0 by now.
        for (long i = 0; i < arguments.count(output.name()); i++) {
            long element = arguments.get(output.name()) + i * output.elementSize();
            if (handles) {
                Native.write(element, Long.BYTES, ObjectTable.newHandle());
            } else {
                int header = output.pointers() == 1 && output.type() instanceof Struct struct && struct.hasSType()
                        ? Struct.NEXT_OFFSET + Long.BYTES
                        : 0;
                zero(output, element, header);
            }
        }
    }

    private static void zero(Member output, long element, int header) {
        if (output.pointers() == 1
                && output.type() instanceof Struct struct
                && struct.members().stream().anyMatch(member -> member.offset() >= header && member.pointers() > 0)) {
            return; // The program put those pointers there.
        }
        MemoryUtil.memSet(element + header, 0, output.elementSize() - header);
    }

    private static boolean isCore(Command command) {
        return Registry.command(command.canonicalName()).providers().stream()
                .anyMatch(name -> Registry.versionOf(name) != 0);
    }

    private static boolean isEnumeration(Command command) {
        return command.parameters().members().stream()
                .map(Member::length)
                .filter(Objects::nonNull)
                .map(Length::source)
                .anyMatch(count -> count != null && count.isOutput());
    }
}
