package dev.vkguard.layer.lwjgl;

import com.google.common.collect.Iterables;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.call.EntryPoint;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.layer.Chain;
import dev.vkguard.layer.Console;
import dev.vkguard.layer.Functions;
import dev.vkguard.layer.Layer;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.vulkan.VK;

/**
 * The one {@code vkGetInstanceProcAddr} that LWJGL knows while any guard is in use. New instances go to the newest open
 * guard. Each instance that exists stays with the guard or the driver that made it, since another would crash on it.
 */
public final class Router extends EntryPoint {
    private static final Router SHARED = new Router();

    private final List<Layer> open = new CopyOnWriteArrayList<>();

    /** The open layers, and the closed ones that still have instances. */
    private final List<Layer> reachable = new CopyOnWriteArrayList<>();

    /** The provider that the program set up, or that LWJGL would have. */
    private volatile @Nullable FunctionProvider system;

    private Router() {
        super(Registry.command(Functions.GET_INSTANCE_PROC_ADDR));
    }

    public static Router shared() {
        return SHARED;
    }

    /**
     * Makes a chain the one that new instances get.
     *
     * @param builder makes the chain, and may ask for the system's {@code vkGetInstanceProcAddr}
     */
    public synchronized Chain add(Function<LongSupplier, Chain> builder) {
        takeOver();
        try {
            Chain chain = builder.apply(this::loadSystem);
            open.add(chain.layer());
            reachable.add(chain.layer());
            return chain;
        } finally {
            handBack();
        }
    }

    public synchronized void remove(Chain chain) {
        takeOver();
        open.remove(chain.layer());
        chain.close();
        handBack();
    }

    private void takeOver() {
        FunctionProvider present = VkClass.take();
        if (!(present instanceof Provider)) {
            system = present;
        }
    }

    private long loadSystem() {
        FunctionProvider provider = system;
        if (provider == null) {
            try {
                provider = VkClass.loadSystem();
            } catch (UnsatisfiedLinkError e) {
                throw new IllegalStateException(
                        "no Vulkan loader is installed; the setting driver=emulator needs none", e);
            }
            system = provider;
        }
        return provider.getFunctionAddress(Functions.GET_INSTANCE_PROC_ADDR);
    }

    /** Gives LWJGL a provider anew, so that it looks up the global commands again. */
    private void handBack() {
        reachable.removeIf(layer -> !open.contains(layer) && !layer.hasInstances());
        if (open.isEmpty() && system == null && !Configuration.VULKAN_EXPLICIT_INIT.get(false)) {
            try {
                system = VkClass.loadSystem();
            } catch (UnsatisfiedLinkError noLoader) {
                // Then LWJGL is left without a library, and says so if it is used.
            }
        }
        FunctionProvider provider = system;
        if (!reachable.isEmpty()) {
            VK.create(provider instanceof SharedLibrary library ? new LibraryProvider(library) : new Provider());
        } else if (provider != null) {
            VK.create(provider);
        }
    }

    @Override
    protected long handle(Call call) {
        long target = route(call.argument(0));
        return target == 0 ? 0 : Functions.forward(call, target);
    }

    private long route(long instance) {
        Layer chosen = instance == 0 ? Iterables.getLast(open, null) : null;
        for (Layer layer : reachable) {
            chosen = layer.owns(instance) ? layer : chosen;
        }
        FunctionProvider provider = system;
        if (chosen == null && provider != null) {
            return provider.getFunctionAddress(Functions.GET_INSTANCE_PROC_ADDR);
        }
        chosen = chosen == null ? Iterables.getLast(reachable, null) : chosen;
        return chosen == null ? 0 : chosen.getInstanceProcAddr();
    }

    @Override
    protected long failed(Call call, Throwable fault) {
        new Console().say("could not look up a function: " + fault);
        return 0;
    }

    /** What {@link VK#getFunctionProvider} returns. Programs hand its look-up functions to native libraries. */
    class Provider implements FunctionProvider {
        @Override
        public long getFunctionAddress(ByteBuffer name) {
            Layer layer = Iterables.getLast(open, null);
            FunctionProvider provider = system;
            String text = Native.string(MemoryUtil.memAddress(name));
            if (text.equals(Functions.GET_INSTANCE_PROC_ADDR)) {
                return expose();
            }
            long exported = provider == null ? 0 : provider.getFunctionAddress(name);
            return layer == null ? exported : layer.export(text, exported);
        }
    }

    /** On macOS, GLFW is told the path of the library that LWJGL has loaded. */
    private final class LibraryProvider extends Provider implements SharedLibrary {
        private final SharedLibrary library;

        LibraryProvider(SharedLibrary library) {
            this.library = library;
        }

        @Override
        public String getName() {
            return library.getName();
        }

        @Override
        public @Nullable String getPath() {
            return library.getPath();
        }

        @Override
        public long address() {
            return library.address();
        }

        @Override
        public void free() {
            // The layer's function pointers lead into the library, so it stays.
        }
    }
}
