package dev.vkguard.core.testing;

import com.google.common.base.Preconditions;
import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.Marshaller;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Length;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryUtil;

/**
 * Calls any Vulkan command by name. Arguments are given in order, with a {@link Tree} for a struct and a list for an
 * array. As in LWJGL, the counts of arrays are left out; so are {@code pAllocator} and the outputs at the end.
 */
public class Client implements AutoCloseable {
    /** What a call returned. The arguments stay readable until the client is closed. */
    public record Reply(long result, View arguments) {
        private Member last() {
            return Iterables.getLast(arguments.type().members());
        }

        /** The scalar that the last parameter points at. */
        public long value() {
            return arguments.element(last().name(), 0);
        }

        public long[] values() {
            return arguments.scalars(last().name());
        }

        /** The struct that the last parameter points at. */
        public View struct() {
            return arguments.struct(last().name());
        }

        public List<View> structs() {
            return arguments.structs(last().name());
        }
    }

    private final Transport transport;
    private final Arena arena = new Arena();

    public Client(Transport transport) {
        this.transport = transport;
    }

    public final Arena arena() {
        return arena;
    }

    /** Writes a struct to native memory. */
    public final View struct(String type, Tree members) {
        View view = arena.struct(type);
        write(view, members);
        return view;
    }

    /** Sets members of a struct. */
    public final void write(View struct, Map<String, Object> members) {
        new Marshaller(arena, true).write(struct, (Map<?, ?>) Shorthand.complete(struct.type(), members));
    }

    /** Makes a call, whatever it returns. */
    @CanIgnoreReturnValue
    public final Reply attempt(String name, Object... arguments) {
        return send(name, named(name, arguments));
    }

    /** Gives a command's arguments the names of their parameters. */
    public static Tree named(String name, Object... arguments) {
        List<Member> parameters = Registry.command(name).parameters().members();
        Iterator<Object> given = Arrays.asList(arguments).iterator();
        Tree named = new Tree();
        for (Member parameter : parameters) {
            if (given.hasNext() && !parameter.name().equals("pAllocator") && !isCount(parameter, parameters)) {
                named.put(parameter.name(), given.next());
            }
        }
        Preconditions.checkArgument(!given.hasNext(), "too many arguments for %s", name);
        return named;
    }

    private static boolean isCount(Member parameter, List<Member> parameters) {
        return parameter.pointers() == 0
                && parameters.stream()
                        .anyMatch(other -> other.length() != null
                                && other.length().source() == parameter
                                && !other.isOutput()
                                && !other.is(Scalar.Kind.VOID));
    }

    /** Makes a call that must not fail. */
    @CanIgnoreReturnValue
    public final Reply call(String name, Object... arguments) {
        Reply reply = attempt(name, arguments);
        if (Registry.command(name).returnsResult() && (int) reply.result() < 0) {
            throw new AssertionError(
                    name + " returned " + EnumType.named("VkResult").nameOf((int) reply.result()));
        }
        return reply;
    }

    /** Makes a call and returns the handle that it wrote. */
    public final long create(String name, Object... arguments) {
        return call(name, arguments).value();
    }

    /** Makes a call with its arguments by name. An enumeration whose outputs are left out is called twice. */
    @CanIgnoreReturnValue
    public final Reply send(String name, Map<String, Object> named) {
        Command command = Registry.command(name);
        View view = new View(
                command.parameters(), arena.allocate(command.parameters().size()));
        write(view, named);
        for (Member parameter : command.parameters().members()) {
            if (parameter.isOutput() && !named.containsKey(parameter.name())) {
                Length length = parameter.length();
                if (length != null && length.source().isOutput()) {
                    send(command, view);
                }
                int count = (int) parameter.count(view.address());
                view.set(
                        parameter.name(),
                        parameter.type() instanceof Struct struct
                                ? arena.structs(struct.name(), count).address()
                                : arena.allocate((long) Long.BYTES * count));
            }
        }
        return send(command, view);
    }

    /** Makes a call with arguments that are laid out already. */
    @CanIgnoreReturnValue
    public final Reply send(Command command, View arguments) {
        try (Call call = Call.open(command)) {
            MemoryUtil.memCopy(
                    arguments.address(), call.arguments(), command.parameters().size());
            transport.send(call);
            return new Reply(command.returnsResult() ? (int) call.result() : call.result(), arguments);
        }
    }

    @Override
    public void close() {
        arena.close();
    }
}
