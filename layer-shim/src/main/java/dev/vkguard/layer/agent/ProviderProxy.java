package dev.vkguard.layer.agent;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.layer.Layer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** A {@code FunctionProvider} of the program's LWJGL that leads to the layer. */
final class ProviderProxy implements InvocationHandler {
    private final @Nullable Object original;
    private final Layer layer;

    private ProviderProxy(@Nullable Object original, Layer layer) {
        this.original = original;
        this.layer = layer;
    }

    /** The proxy is a library if the original is: GLFW asks for its path on macOS, and {@code VK.destroy} frees it. */
    static Object of(Class<?> type, @Nullable Object original, Layer layer) throws ClassNotFoundException {
        List<Class<?>> interfaces = new ArrayList<>(List.of(type));
        for (String name : List.of("org.lwjgl.system.SharedLibrary", "org.lwjgl.system.NativeResource")) {
            Class<?> other = Class.forName(name, false, type.getClassLoader());
            if (other.isInstance(original)) {
                interfaces.add(other);
            }
        }
        return java.lang.reflect.Proxy.newProxyInstance(
                type.getClassLoader(), interfaces.toArray(new Class<?>[0]), new ProviderProxy(original, layer));
    }

    static boolean isOne(Object provider) {
        return java.lang.reflect.Proxy.isProxyClass(provider.getClass())
                && java.lang.reflect.Proxy.getInvocationHandler(provider) instanceof ProviderProxy;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        try {
            if (method.getName().equals("getFunctionAddress")) {
                long exported = original == null ? 0 : (Long) method.invoke(original, arguments);
                String name = arguments[0] instanceof ByteBuffer bytes
                        ? Native.string(MemoryUtil.memAddress(bytes))
                        : arguments[0].toString();
                return layer.export(name, exported);
            }
            return method.getName().equals("equals")
                    ? (Object) (proxy == arguments[0])
                    : method.invoke(original == null ? this : original, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
