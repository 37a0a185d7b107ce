package dev.vkguard.layer.agent;

import static java.util.Objects.requireNonNull;

import dev.vkguard.api.Driver;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.layer.Chain;
import dev.vkguard.layer.Functions;
import dev.vkguard.layer.Session;
import dev.vkguard.layer.WarmUp;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The agent, in vkguard's own class loader. It wraps each function provider that any copy of LWJGL's {@code VK} is
 * given. It shares no class with the program, so it knows their types only by reflection.
 */
public final class JavaAgent implements BiFunction<Class<?>, @Nullable Object, @Nullable Object> {
    private final Session session;
    private final boolean emulated;

    /** By the system's {@code vkGetInstanceProcAddr}, or 0 for the emulator. */
    private final Map<Long, Chain> chains = new HashMap<>();

    private final WarmUp lwjgl;
    private volatile boolean used;

    /**
     * @param bridge a class of the system class loader whose field {@code hook} will hold this
     * @throws IllegalArgumentException if a setting has an unknown name or value
     * @throws UncheckedIOException if a file that the settings name cannot be used
     */
    public JavaAgent(String arguments, java.lang.instrument.Instrumentation instrumentation, String bridge) {
        session = Session.open(Settings.ofAgent(arguments), false);
        emulated = session.settings().get(Setting.DRIVER) == Driver.EMULATOR;
        lwjgl = WarmUp.lwjgl();
        if (emulated && session.settings().get(Setting.PROFILE).isPresent()) {
            // A mistake in the profile is to show before the program starts.
            chain(0);
        }
        instrumentation.addTransformer(new VkTransformer(bridge, emulated, session.console()));
        Runtime.getRuntime().addShutdownHook(new Thread(this::finish, "vkguard summary"));
        session.announce();
    }

    private synchronized Chain chain(long system) {
        lwjgl.await();
        return chains.computeIfAbsent(system, unused -> Chain.forProgram(session, () -> system));
    }

    private void finish() {
        if (used) {
            session.finish();
        } else {
            session.close();
            session.console().say("nothing was checked, because the program did not load Vulkan through LWJGL");
        }
    }

    /**
     * Wraps a provider.
     *
     * @param type the program's {@code FunctionProvider}
     * @param provider null if loading the system's library was left out for the emulator's sake
     */
    @Override
    public @Nullable Object apply(Class<?> type, @Nullable Object provider) {
        used = true;
        if (provider != null && isOurs(provider)) {
            return provider;
        }
        try {
            long system = emulated ? 0 : systemFunction(type, requireNonNull(provider));
            return system == 0 && !emulated
                    ? provider
                    : ProviderProxy.of(
                            type, emulated ? null : provider, chain(system).layer());
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            session.console().say("validation is off, because LWJGL's function table could not be wrapped: " + e);
            return provider;
        }
    }

    /** A program may set a provider again, and one that also uses {@code VkGuard} sets one that leads here already. */
    private static boolean isOurs(Object provider) {
        return ProviderProxy.isOne(provider) || provider.getClass().getName().startsWith("dev.vkguard.layer.");
    }

    private static long systemFunction(Class<?> type, Object provider) throws ReflectiveOperationException {
        return (Long) type.getMethod("getFunctionAddress", CharSequence.class)
                .invoke(provider, Functions.GET_INSTANCE_PROC_ADDR);
    }
}
