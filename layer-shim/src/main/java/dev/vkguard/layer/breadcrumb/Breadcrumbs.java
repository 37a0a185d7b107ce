package dev.vkguard.layer.breadcrumb;

import static dev.vkguard.core.registry.Vk.VK_ERROR_DEVICE_LOST;
import static java.util.Objects.requireNonNull;

import dev.vkguard.api.BreadcrumbEvery;
import dev.vkguard.api.Severity;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.report.Report;
import dev.vkguard.layer.Functions;
import dev.vkguard.layer.Session;
import dev.vkguard.layer.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The stage that leaves breadcrumbs. It stands below the layer, so it sees only calls that are forwarded, and what it
 * adds is neither checked nor recorded. Whatever goes wrong in it, the program's call goes on.
 */
public final class Breadcrumbs extends Stage {
    /** The id of the finding that explains a lost device. */
    public static final String DEVICE_LOST = "VKGUARD-device-lost";

    /** The id of the warning that the driver has refused what breadcrumbs need. */
    public static final String UNAVAILABLE = "VKGUARD-no-breadcrumbs";

    private final Supplier<@Nullable Session> session;
    private final BreadcrumbEvery every;
    private final Recordings recordings = new Recordings();

    /** By the handles of devices and of their queues. */
    private final Map<Long, Watch> watches = new ConcurrentHashMap<>();

    private final AtomicBoolean warned = new AtomicBoolean();

    /** @param session gives null once the session is closed. Devices are then only cleaned up. */
    public Breadcrumbs(long nextGetInstanceProcAddr, BreadcrumbEvery every, Supplier<@Nullable Session> session) {
        super(nextGetInstanceProcAddr);
        this.every = every;
        this.session = session;
    }

    @Override
    protected boolean intercepts(long owner, String name, long next) {
        Command command = next == 0 ? null : Registry.findCommand(name);
        return command != null && (isLookUp(name) || actionFor(command) != null);
    }

    @Override
    protected Handler newHandler(Command command, long next) {
        return handler(command, next, requireNonNull(actionFor(command)));
    }

    private @Nullable Action actionFor(Command command) {
        String name = command.canonicalName();
        if (name.startsWith("vkCmd")) {
            Role role = Role.of(command);
            return (call, next) -> record(call, next, role);
        }
        return switch (name) {
            case "vkCreateDevice" -> this::createDevice;
            case "vkDestroyDevice" -> before((call, watch) -> destroyDevice(watch));
            case "vkGetDeviceQueue", "vkGetDeviceQueue2" -> after(this::addQueue);
            case "vkAllocateCommandBuffers" -> after(this::allocate);
            case "vkFreeCommandBuffers" ->
                before((call, watch) ->
                        LongStream.of(call.view().scalars("pCommandBuffers")).forEach(recordings::free));
            case "vkDestroyCommandPool" -> before(this::destroyPool);
            case "vkBeginCommandBuffer" -> this::begin;
            case "vkEndCommandBuffer" -> this::end;
            case "vkQueueSubmit", "vkQueueSubmit2" -> this::submit;
            case "vkQueueBeginDebugUtilsLabelEXT" -> before(Breadcrumbs::beginLabel);
            case "vkQueueEndDebugUtilsLabelEXT" ->
                before((call, watch) -> watch.relabel(call.argument(0), Labels::end));
            default -> mayLoseDevice(command) ? this::forward : null;
        };
    }

    private static boolean mayLoseDevice(Command command) {
        Scalar receiver = command.dispatchType();
        return command.returnsResult() && (receiver == Types.DEVICE || receiver == Types.QUEUE);
    }

    private Action before(BiConsumer<Call, Watch> action) {
        return (call, next) -> {
            onWatch(call, action);
            return forward(call, next);
        };
    }

    private Action after(BiConsumer<Call, Watch> action) {
        return (call, next) -> {
            long result = forward(call, next);
            if (!call.failed()) {
                onWatch(call, action);
            }
            return result;
        };
    }

    private void onWatch(Call call, BiConsumer<Call, Watch> action) {
        Watch watch = watches.get(call.argument(0));
        if (watch != null) {
            guarded(call, () -> action.accept(call, watch));
        }
    }

    private void guarded(Call call, Runnable action) {
        try {
            action.run();
        } catch (RuntimeException | LinkageError fault) {
            onFault(call.command(), fault);
        }
    }

    @Override
    protected void onFault(Command command, Throwable fault) {
        Session open = session.get();
        if (open == null) {
            return;
        }
        if (!(fault instanceof Downstream.Refused)) {
            open.engine().reportFault(command, fault);
        } else if (!warned.getAndSet(true)) {
            String message = "some command buffers get no breadcrumbs, because " + fault.getMessage();
            open.reporter().report(Report.of(UNAVAILABLE, Severity.WARNING, message, origin(open, command)));
        }
    }

    private static Origin origin(Session session, Command command) {
        return session.engine().objects().source().origin(command.name());
    }

    private long forward(Call call, long next) {
        long result = Functions.forward(call, next);
        if (call.command().returnsResult() && (int) result == VK_ERROR_DEVICE_LOST) {
            onWatch(call, this::explainLoss);
        }
        return result;
    }

    private void explainLoss(Call call, Watch watch) {
        Session open = session.get();
        List<Progress.OfQueue> queues = watch.lose();
        if (open != null && queues != null) {
            LossReport report = new LossReport(open.engine().objects(), watch, queues, every);
            open.reporter().report(report.toReport(origin(open, call.command())));
        }
    }

    private long createDevice(Call call, long next) {
        Session open = session.get();
        if (open == null
                || !(open.engine().objects().findAlive(Types.PHYSICAL_DEVICE, call.argument(0), null)
                        instanceof PhysicalDevice physical)) {
            return forward(call, next);
        }
        DeviceSetup setup = new DeviceSetup(nextGetInstanceProcAddr(), physical);
        try (Arena arena = new Arena()) {
            guarded(call, () -> setup.enableMarkers(call.view(), arena));
            long result = forward(call, next);
            if (!call.failed()) {
                guarded(call, () -> {
                    Watch watch = setup.watch(call.view(), arena);
                    watches.put(watch.device, watch);
                });
            }
            return result;
        }
    }

    private void destroyDevice(Watch watch) {
        recordings.freeAll(watch, 0);
        watches.values().removeIf(each -> each == watch);
        watch.destroy();
    }

    private void addQueue(Call call, Watch watch) {
        View arguments = call.view();
        View info = arguments.unwrap("pQueueInfo");
        long queue = arguments.element("pQueue", 0);
        if (queue != 0) {
            watch.addQueue(queue, info.getInt("queueFamilyIndex"));
            watches.put(queue, watch);
        }
    }

    private void allocate(Call call, Watch watch) {
        Session open = session.get();
        if (open != null) {
            recordings.allocate(watch, call.view(), open.engine().objects());
        }
    }

    private void destroyPool(Call call, Watch watch) {
        if (call.argument(1) != 0) {
            recordings.freeAll(watch, call.argument(1));
        }
    }

    private static void beginLabel(Call call, Watch watch) {
        String name = call.view().struct("pLabelInfo").string("pLabelName");
        watch.relabel(call.argument(0), labels -> labels.begin(name));
    }

    private long begin(Call call, long next) {
        long result = Functions.forward(call, next);
        if (session.get() == null) {
            guarded(call, () -> recordings.free(call.argument(0)));
        } else if (!call.failed()) {
            guarded(call, () -> recordings.begin(call.view(), every));
        }
        return result;
    }

    private long end(Call call, long next) {
        BreadcrumbRecorder recorder = recordings.recorder(call.argument(0));
        if (recorder != null) {
            guarded(call, recorder::end);
        }
        return Functions.forward(call, next);
    }

    private long record(Call call, long next, Role role) {
        BreadcrumbRecorder recorder = recordings.recorder(call.argument(0));
        Session open = session.get();
        if (recorder == null || !recorder.isRecording()) {
            return Functions.forward(call, next);
        }
        List<Trail> secondaries = new ArrayList<>(0);
        guarded(call, () -> {
            if (role == Role.EXECUTE) {
                LongStream.of(call.view().scalars("pCommandBuffers"))
                        .mapToObj(recordings::trail)
                        .filter(Objects::nonNull)
                        .forEach(secondaries::add);
            }
            recorder.before(
                    call,
                    role,
                    open == null ? null : origin(open, call.command()).site(),
                    secondaries);
        });
        long result = Functions.forward(call, next);
        guarded(call, () -> recorder.after(call, role, secondaries));
        return result;
    }

    private long submit(Call call, long next) {
        long queue = call.argument(0);
        try (Arena arena = new Arena()) {
            onWatch(call, (unused, watch) -> new Submits(watch, queue, recordings::trail, arena).prepare(call.view()));
            long result = forward(call, next);
            if (call.failed() && (int) result != VK_ERROR_DEVICE_LOST) {
                onWatch(call, (unused, watch) -> watch.cancelSubmit(queue));
            }
            return result;
        }
    }
}
