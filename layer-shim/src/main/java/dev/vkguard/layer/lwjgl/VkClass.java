package dev.vkguard.layer.lwjgl;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.NativeResource;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.vulkan.VK;

/** Changes the function provider of LWJGL's {@link VK}, which is meant to be given one only once. */
final class VkClass {
    private VkClass() {}

    /** The provider that is set, or null. Asking does not load a driver. */
    static @Nullable FunctionProvider provider() {
        // Where there is no loader, VK's initializer would fail, and the class could never be used again.
        Boolean explicit = Configuration.VULKAN_EXPLICIT_INIT.get();
        Configuration.VULKAN_EXPLICIT_INIT.set(true);
        try {
            return VK.getFunctionProvider();
        } catch (IllegalStateException notCreated) {
            return null;
        } finally {
            Configuration.VULKAN_EXPLICIT_INIT.set(explicit);
        }
    }

    /** Takes the provider out of {@link VK}, and returns it or its equal, still usable. Null if there was none. */
    @CanIgnoreReturnValue
    static @Nullable FunctionProvider take() {
        FunctionProvider provider = provider();
        if (provider instanceof NativeResource && !(provider instanceof Router.Provider) && !forget()) {
            // VK.destroy() closes the library, which would unload it under the instances that exist.
            if (!(provider instanceof SharedLibrary library)) {
                throw new IllegalStateException(
                        "vkguard cannot take over " + provider + "; open org.lwjgl.vulkan to it, or use the agent");
            }
            provider = APIUtil.apiCreateLibrary(Objects.requireNonNullElse(library.getPath(), library.getName()));
        }
        VK.destroy();
        return provider;
    }

    /** Drops the provider without freeing it. That is not allowed when LWJGL is a named module. */
    private static boolean forget() {
        try {
            java.lang.reflect.Field field = VK.class.getDeclaredField("functionProvider");
            field.setAccessible(true);
            field.set(null, null);
            return true;
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            return false;
        }
    }

    /** Loads the system's Vulkan library as LWJGL would. {@link VK} has no provider before and after. */
    static FunctionProvider loadSystem() {
        VK.create();
        return requireNonNull(take());
    }
}
