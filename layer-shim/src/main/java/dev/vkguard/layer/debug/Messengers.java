package dev.vkguard.layer.debug;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.View;
import dev.vkguard.layer.Follower;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The callbacks that the program has given to each of its instances. Thread-safe. */
public final class Messengers implements Follower {
    /** The handle of a callback that was chained to its instance's create info. */
    private static final long CHAINED = 0;

    private record Entry(long instance, long handle, Callback callback) {}

    private final List<Entry> entries = new CopyOnWriteArrayList<>();

    @Override
    public boolean follows(String command) {
        return switch (command) {
            case "vkCreateInstance",
                    "vkDestroyInstance",
                    "vkCreateDebugUtilsMessengerEXT",
                    "vkDestroyDebugUtilsMessengerEXT",
                    "vkCreateDebugReportCallbackEXT",
                    "vkDestroyDebugReportCallbackEXT" -> true;
            default -> false;
        };
    }

    @Override
    public void after(Call call) {
        View arguments = call.view();
        long instance = call.argument(0);
        if (arguments.has("pInstance")) {
            for (Callback callback : chained(call)) {
                entries.add(new Entry(arguments.element("pInstance", 0), CHAINED, callback));
            }
        } else if (arguments.has("pCreateInfo")) {
            long handle = arguments.element(arguments.has("pMessenger") ? "pMessenger" : "pCallback", 0);
            Callback.of(arguments.struct("pCreateInfo"))
                    .ifPresent(callback -> entries.add(new Entry(instance, handle, callback)));
        } else if (!entries.isEmpty()) {
            forget(instance, call);
        }
    }

    private void forget(long instance, Call call) {
        if (call.command().name().equals("vkDestroyInstance")) {
            entries.removeIf(entry -> entry.instance() == instance);
        } else if (call.argument(1) != CHAINED) {
            entries.removeIf(entry -> entry.instance() == instance && entry.handle() == call.argument(1));
        }
    }

    private static List<Callback> chained(Call creation) {
        View info = creation.view().struct("pCreateInfo");
        List<Callback> callbacks = new ArrayList<>();
        for (View struct : info.isNull() ? List.<View>of() : info.chain()) {
            Callback.of(struct).ifPresent(callbacks::add);
        }
        return callbacks;
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /**
     * Those who are to hear of a call. The chained ones hear only of their instance's creation and destruction.
     *
     * @param instance 0 if it is not known, as when the call's first handle is bad; then every instance hears
     */
    List<Callback> listeningTo(Call call, long instance) {
        if (call.command().name().equals("vkCreateInstance")) {
            return chained(call);
        }
        boolean destroying = call.command().name().equals("vkDestroyInstance");
        return entries.stream()
                .filter(entry ->
                        (instance == 0 || entry.instance() == instance) && (destroying || entry.handle() != CHAINED))
                .map(Entry::callback)
                .toList();
    }
}
