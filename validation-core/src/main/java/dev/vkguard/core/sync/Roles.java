package dev.vkguard.core.sync;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.rule.Monitor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What hazard tracking does with the calls of each command. It is worked out when the command is first called. */
final class Roles {
    private static final @Nullable Monitor[] ROLES = new Monitor[Command.MAX_COMMANDS];
    private static final Monitor NONE = new Monitor() {};

    private Roles() {}

    /** Every role's fields are final, so threads may share it through a plain array. A race only builds one twice. */
    static Monitor of(Command command) {
        Monitor role = ROLES[command.index()];
        if (role == null) {
            role = choose(command);
            ROLES[command.index()] = role;
        }
        return role;
    }

    private static Monitor choose(Command command) {
        String name = command.canonicalName();
        if (name.startsWith("vkCmd")) {
            Function<Cursor, Reader> reader = Readers.factory(command);
            if (reader != null || CopyRuns.follows(command)) {
                return new Modelled(reader);
            }
            return command.isAction()
                    ? new Unmodelled(name.contains("Copy") ? StageSets.ALL : Readers.SHADER_STAGES)
                    : NONE;
        }
        QueueCalls.Handler before = QueueCalls.before(name);
        QueueCalls.Handler after = QueueCalls.after(name);
        if (before != null || after != null) {
            return new OnHost(before, after);
        }
        return switch (name) {
            case "vkQueueSubmit", "vkQueueSubmit2", "vkQueueBindSparse" -> new Submit();
            case "vkBeginCommandBuffer" -> new AfterSuccess(Roles::begin);
            case "vkCreateRenderPass", "vkCreateRenderPass2" -> new AfterSuccess(Roles::createRenderPass);
            case "vkCreateDevice" -> new AfterSuccess(Roles::createDevice);
            default -> NONE;
        };
    }

    private static void begin(Call call) {
        CommandBuffer commandBuffer = CommandBuffer.of(CheckContext.of(call));
        if (commandBuffer != null) {
            SyncRecorder.begin(commandBuffer);
        }
    }

    private static void createRenderPass(Call call) {
        VulkanObject pass = created(call, "pRenderPass");
        if (pass != null) {
            Subpasses.SLOT.set(pass, new Subpasses(call.view().struct("pCreateInfo")));
        }
    }

    private static void createDevice(Call call) {
        VulkanObject device = created(call, "pDevice");
        if (device != null) {
            Schedule.SLOT.set(
                    device,
                    new Schedule(CheckContext.of(call).objects().source().isLive()));
        }
    }

    private static @Nullable VulkanObject created(Call call, String output) {
        Scalar type = (Scalar) call.command().parameters().member(output).type();
        return CheckContext.of(call).find(type, call.view().element(output, 0), VulkanObject.class);
    }

    private static void onDevice(Call call, QueueCalls.@Nullable Handler handler) {
        Device device = CheckContext.of(call).device();
        if (handler != null && device != null && (Object) Schedule.SLOT.find(device) instanceof Schedule schedule) {
            handler.handle(call, schedule);
        }
    }

    private record AfterSuccess(Consumer<Call> action) implements Monitor {
        @Override
        public void after(Call call) {
            if (!call.failed()) {
                action.accept(call);
            }
        }
    }

    /** A recorded command whose accesses or dependencies are followed. That of a copy has added its ops already. */
    private record Modelled(@Nullable Function<Cursor, Reader> reader) implements Monitor {
        @Override
        public void check(Call call) {
            SyncRecorder recorder = SyncRecorder.of(CommandBuffer.of(CheckContext.of(call)));
            if (recorder != null) {
                recorder.open(CheckContext.of(call));
                if (reader != null) {
                    Readers.read(call, reader, recorder);
                }
                recorder.probe(HazardMonitor.findingsOf(CheckContext.of(call)));
            }
        }

        @Override
        public void before(Call call) {
            SyncRecorder recorder = SyncRecorder.of(CommandBuffer.of(CheckContext.of(call)));
            if (recorder != null) {
                recorder.commit();
            }
        }

        @Override
        public void skipped(Call call) {
            SyncRecorder recorder = SyncRecorder.of(CommandBuffer.of(CheckContext.of(call)));
            if (recorder != null) {
                recorder.discard();
            }
        }

        @Override
        public void after(Call call) {
            SyncRecorder recorder = SyncRecorder.of(CommandBuffer.of(CheckContext.of(call)));
            if (recorder != null) {
                recorder.close();
            }
        }
    }

    /** A recorded command that may access any memory in some stages. */
    private record Unmodelled(long stages) implements Monitor {
        @Override
        public void after(Call call) {
            SyncRecorder recorder = SyncRecorder.of(CommandBuffer.of(CheckContext.of(call)));
            if (recorder != null) {
                recorder.addUnmodelled(stages);
                recorder.commit();
            }
        }
    }

    private record OnHost(QueueCalls.@Nullable Handler first, QueueCalls.@Nullable Handler last) implements Monitor {
        @Override
        public void before(Call call) {
            onDevice(call, first);
        }

        @Override
        public void after(Call call) {
            if (QueueCalls.succeeded(call)) {
                onDevice(call, last);
            }
        }
    }

    private static final class Submit implements Monitor {
        @Override
        public void check(Call call) {
            onDevice(call, QueueCalls::submit);
        }

        @Override
        public void before(Call call) {
            onDevice(
                    call,
                    (unused, schedule) ->
                            schedule.commit(queue(call), HazardMonitor.findingsOf(CheckContext.of(call))));
        }

        @Override
        public void skipped(Call call) {
            onDevice(call, (unused, schedule) -> schedule.undo(queue(call)));
        }

        @Override
        public void after(Call call) {
            onDevice(call, (unused, schedule) -> schedule.close(queue(call), call.failed()));
        }

        private static VulkanObject queue(Call call) {
            return requireNonNull(CheckContext.of(call).receiver());
        }
    }
}
