package dev.vkguard.core.rule;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.Buffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns each call of one command into subjects with their objects resolved, and has them checked. An instance belongs
 * to one {@link Call} object, and so to one thread. It reuses its subjects, so a valid call allocates nothing.
 */
public abstract class Lowering {
    private final Command command;
    private final String spelling;
    private final CheckContext context;
    private final Cursor arguments;
    private final Cursor info;
    private final Set<RuleRun> runs = new LinkedHashSet<>();

    protected Lowering(Call call) {
        command = call.command();
        context = CheckContext.of(call);
        arguments = Cursor.arguments(command, call.arguments());
        List<Member> parameters = command.parameters().members();
        Member last = parameters.get(parameters.size() - 1);
        boolean hasInfo = parameters.size() == 2
                && last.type() instanceof Struct
                && !last.name().equals("pAllocator");
        info = hasInfo ? arguments.follow(last.name()) : arguments;
        spelling = command.canonicalName();
    }

    /** A lowering of a struct that has statements of its own beside others like it, as the kinds of barrier have. */
    protected Lowering(Lowering outer, Cursor struct) {
        this(outer, struct, struct.type().name());
    }

    /** A lowering of what has statements under another owner, such as a built-in or {@code RuntimeSpirv}. */
    protected Lowering(Lowering outer, Cursor struct, String owner) {
        command = outer.command;
        context = outer.context;
        arguments = struct;
        info = struct;
        spelling = owner;
    }

    /** A lowering of structs that a command reads from device memory. It is made and used while one submit is checked. */
    protected Lowering(CheckContext submit, Cursor struct) {

        command = submit.findings().command();
        spelling = command.canonicalName();
        context = submit;
        arguments = struct;
        info = struct;
    }

    /** Lowers and checks the present call. Its pointers have passed the implicit rules. */
    public final void run() {
        if (info == arguments || info.select(0)) {
            lower();
        }
    }

    protected abstract void lower();

    public final Command command() {
        return command;
    }

    public final CheckContext context() {
        return context;
    }

    /** The command buffer that the command is recorded in, or null for a command that the host executes. */
    public @Nullable CommandBuffer commandBuffer() {
        return CommandBuffer.of(context);
    }

    /** The struct that holds the command's values: its info struct, or for an old spelling its arguments. */
    public final Cursor info() {
        return info;
    }

    /** The rules for a type of subject and for its supertypes, under this command. */
    public final RuleRun rulesFor(Class<?> subjectType, Side side) {
        RuleRun run = RuleHost.of(context).book().rules(spelling, subjectType, side);
        runs.add(run);
        return run;
    }

    /** What the engine's monitors do with a type of subject under this command, or null if nothing. */
    public final @Nullable Run monitorsFor(Class<?> subjectType, Side side) {
        Run all = null;
        for (Monitor monitor : RuleHost.of(context).monitors()) {
            Run first = all;
            Run next = monitor.runFor(command, subjectType, side);
            if (next != Run.NOTHING) {
                all = first == null
                        ? next
                        : (subject, findings) -> {
                            first.check(subject, findings);
                            next.check(subject, findings);
                        };
            }
        }
        return all;
    }

    /** Notes that the recorded command writes part of a buffer. */
    protected final void recordWrite(Buffer buffer, long offset, long size) {
        requireNonNull(commandBuffer()).staged().write(buffer, offset, size);
    }

    /** Counts the command's rules as not checked, because the call cannot be lowered whole. */
    public final void giveUp(Gap gap) {
        for (RuleRun run : runs) {
            run.giveUp(gap, context.findings());
        }
    }

    /** The object that a field names. Null if the handle is invalid, which is reported already, or if it is unknown. */
    public final @Nullable VulkanObject resolve(Field handle) {
        VulkanObject object = context.findAlive((Scalar) handle.type(), handle.i64());
        if (object != null && !object.isAmbiguous()) {
            return object;
        }
        if (object != null || !context.hasBadHandle()) {
            giveUp(object == null ? Gap.UNSEEN_OBJECT : Gap.SHARED_HANDLE);
        }
        return null;
    }
}
