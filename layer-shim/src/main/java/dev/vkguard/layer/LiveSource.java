package dev.vkguard.layer;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.object.Source;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.report.Origin;
import dev.vkguard.layer.debug.Messengers;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** The running program, as the engine sees it. */
final class LiveSource implements Source {
    private static final List<String> PLUMBING = List.of(
            "dev.vkguard.core.",
            "dev.vkguard.rules.",
            "dev.vkguard.layer.",
            "dev.vkguard.emulator.",
            "dev.vkguard.capture.",
            "org.lwjgl.",
            "java.",
            "jdk.",
            "sun.",
            "com.google.common.",
            "dev.vkguard.shaded.");

    /** LWJGL's samples, from which many programs start, are programs. */
    private static final String SAMPLES = "org.lwjgl.demo.";

    private final Function<Call, @Nullable VulkanObject> receivers;
    private final Messengers messengers;
    private final List<Route> routes = new CopyOnWriteArrayList<>();

    /** Where the calls of some instances go. Under the agent, a program may load several Vulkan libraries. */
    private record Route(LongPredicate instances, long getInstanceProcAddr) {}

    LiveSource(Function<Call, @Nullable VulkanObject> receivers, Messengers messengers) {
        this.receivers = receivers;
        this.messengers = messengers;
    }

    void addDriver(LongPredicate instances, long getInstanceProcAddr) {
        routes.add(new Route(instances, getInstanceProcAddr));
    }

    @Override
    public boolean ask(Call query) {
        VulkanObject receiver = receivers.apply(query);
        for (Route route : routes) {
            if (receiver != null && route.instances().test(receiver.root().handle())) {
                long function = Functions.find(
                        route.getInstanceProcAddr(), receiver, query.command().name());
                if (function != 0) {
                    Functions.forward(query, function);
                }
                return function != 0;
            }
        }
        return false;
    }

    @Override
    public boolean maySkip() {
        return !messengers.isEmpty();
    }

    @Override
    public boolean takeSkipRequest() {
        Call call = Call.innermost();
        return call != null && call.isVetoed();
    }

    @Override
    public boolean isLive() {
        return true;
    }

    @Override
    public Origin origin(String command) {
        StackTraceElement site = StackWalker.getInstance()
                .walk(frames ->
                        frames.filter(frame -> isProgram(frame.getClassName())).findFirst())
                .map(StackWalker.StackFrame::toStackTraceElement)
                .orElse(null);
        return new Origin(command, null, -1, site);
    }

    private static boolean isProgram(String className) {
        for (String prefix : PLUMBING) {
            if (className.startsWith(prefix)) {
                return className.startsWith(SAMPLES);
            }
        }
        return true;
    }
}
