package dev.vkguard.layer;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.state.Source;
import dev.vkguard.core.state.VulkanObject;
import java.util.List;
import java.util.function.Function;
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
    private volatile long driver;

    LiveSource(Function<Call, @Nullable VulkanObject> receivers) {
        this.receivers = receivers;
    }

    void setDriver(long getInstanceProcAddr) {
        driver = getInstanceProcAddr;
    }

    @Override
    public boolean ask(Call query) {
        VulkanObject receiver = receivers.apply(query);
        long function = receiver == null
                ? 0
                : Functions.find(driver, receiver, query.command().name());
        if (function != 0) {
            Functions.forward(query, function);
        }
        return function != 0;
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
