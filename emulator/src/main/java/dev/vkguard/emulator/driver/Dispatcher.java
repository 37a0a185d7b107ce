package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_ERROR_DEVICE_LOST;
import static dev.vkguard.core.registry.Vk.VK_ERROR_FEATURE_NOT_PRESENT;
import static dev.vkguard.core.registry.Vk.VK_ERROR_UNKNOWN;
import static dev.vkguard.core.registry.Vk.VK_ERROR_VALIDATION_FAILED;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableMap;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.call.EntryPoint;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.emulator.queue.Notices;
import dev.vkguard.emulator.queue.Work;
import dev.vkguard.emulator.resource.CannotExecute;
import dev.vkguard.emulator.resource.DeviceFault;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The function behind one command: it finds the receiver and the handler, and turns what goes wrong into results. */
final class Dispatcher extends EntryPoint {
    private static final Map<String, Method> HANDLERS = handlers(
            InstanceCommands.class,
            PhysicalDeviceCommands.class,
            DeviceCommands.class,
            MemoryCommands.class,
            ResourceCommands.class,
            RecordingCommands.class,
            BufferCommands.class,
            ImageCommands.class,
            MemoryImageCommands.class,
            IndirectCommands.class,
            SubmitCommands.class,
            SignalCommands.class,
            QueryCommands.class,
            RenderPassCommands.class);

    /** Function pointers are never freed, so emulators share them. */
    private static final Map<Command, Long> SHARED = new ConcurrentHashMap<>();

    private final Command command;
    private final @Nullable Machine owner;
    private final @Nullable Method handler;
    private final boolean takesDevice;

    /** @param owner the receiver of a command that is not called on a handle */
    Dispatcher(Command command, @Nullable Machine owner) {
        super(command);
        this.command = command;
        this.owner = owner;
        handler = HANDLERS.get(command.canonicalName());
        takesDevice = handler != null && handler.getParameterTypes()[0] == VirtualDevice.class;
    }

    static long shared(Command command) {
        return SHARED.computeIfAbsent(command, unused -> new Dispatcher(command, null).expose());
    }

    private static Map<String, Method> handlers(Class<?>... holders) {
        ImmutableMap.Builder<String, Method> handlers = ImmutableMap.builder();
        for (Class<?> holder : holders) {
            for (Method method : holder.getDeclaredMethods()) {
                Executes executes = method.getAnnotation(Executes.class);
                for (String name : executes == null ? new String[0] : executes.value()) {
                    // A misspelt name fails here, where the registry does not have it.
                    handlers.put(Registry.command(name).canonicalName(), method);
                }
            }
        }
        return handlers.buildOrThrow();
    }

    @Override
    protected long handle(Call call) {
        Receiver receiver = owner != null ? owner : Dispatchables.find(call.argument(0));
        if (receiver == null) {
            return failure(VK_ERROR_DEVICE_LOST);
        }
        Notices notices = receiver.machine().notices();
        try {
            if (receiver instanceof VirtualCommandBuffer commands && !command.returnsResult()) {
                commands.record(command.name(), () -> work(commands, call.view()));
                return 0;
            }
            return execute(receiver, call.view());
        } catch (CannotExecute e) {
            notices.cannotExecute(command.name(), e);
            return failure(VK_ERROR_FEATURE_NOT_PRESENT);
        } catch (DeviceFault | Native.NullAddressException e) {
            notices.refused(command.name(), String.valueOf(e.getMessage()));
            return failure(VK_ERROR_VALIDATION_FAILED);
        } catch (RuntimeException | OutOfMemoryError e) {
            notices.internalError(command.name(), e);
            return failure(VK_ERROR_UNKNOWN);
        } finally {
            notices.deliver();
        }
    }

    private Work work(VirtualCommandBuffer commands, View arguments) {
        if (handler == null) {
            return OtherCommands.record(command, commands.machine().notices());
        }
        return (Work) requireNonNull(invoke(handler, takesDevice ? commands.device() : commands, arguments));
    }

    private long execute(Receiver receiver, View arguments) {
        if (handler == null) {
            OtherCommands.answer(command, arguments);
            return VK_SUCCESS;
        }
        return invoke(handler, receiver, arguments) instanceof Number result ? result.longValue() : VK_SUCCESS;
    }

    private static @Nullable Object invoke(Method method, Receiver receiver, View arguments) {
        if (!method.getParameterTypes()[0].isInstance(receiver)) {
            throw new DeviceFault("its first argument is a handle of another type");
        }
        try {
            return method.invoke(null, receiver, arguments);
        } catch (InvocationTargetException e) {
            Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
            throw new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Only a listener can throw this far, so there is nobody left to tell. */
    @Override
    protected long failed(Call call, Throwable fault) {
        return failure(VK_ERROR_UNKNOWN);
    }

    private long failure(int result) {
        return command.returnsResult() ? result : 0;
    }
}
