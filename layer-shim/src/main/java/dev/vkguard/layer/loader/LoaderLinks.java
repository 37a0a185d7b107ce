package dev.vkguard.layer.loader;

import static dev.vkguard.core.registry.Vk.VK_ERROR_INITIALIZATION_FAILED;
import static dev.vkguard.core.registry.Vk.VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO;
import static dev.vkguard.core.registry.Vk.VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Chains;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Command;
import dev.vkguard.layer.Functions;
import dev.vkguard.layer.Stage;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Makes the layers below look like one driver. The loader names the next layer anew for each instance and device, in a
 * link that it chains to the create info. The layouts here are those of {@code vk_layer.h}.
 */
final class LoaderLinks extends Stage {
    /** In a {@code VkLayerInstanceCreateInfo} or a {@code VkLayerDeviceCreateInfo}. */
    private static final int FUNCTION = 16;

    private static final int LAYER_INFO = 24;
    private static final int VK_LAYER_LINK_INFO = 0;

    /** In a link, after its {@code pNext}. */
    private static final int NEXT_GET_INSTANCE_PROC_ADDR = 8;

    private static final int NEXT_GET_DEVICE_PROC_ADDR = 16;

    /** Stands for the next function where there is no single one. */
    private static final long PER_OBJECT = 1;

    private record Below(long handle, long getProcAddr) {}

    /** By dispatch table. An entry outlives its object, until another object's table has the same address. */
    private final Map<Long, Below> below = new ConcurrentHashMap<>();

    LoaderLinks() {
        super(PER_OBJECT);
    }

    /** An instance shares its table with its physical devices. */
    private static long dispatchTable(long handle) {
        return Native.i64(handle);
    }

    @Override
    protected boolean intercepts(long owner, String name, long next) {
        return next == PER_OBJECT;
    }

    @Override
    protected long lookUpNext(Call lookUp, long unused) {
        String name = Native.string(lookUp.argument(1));
        boolean ofInstance = lookUp.command().name().equals(Functions.GET_INSTANCE_PROC_ADDR);
        boolean creates = name.equals("vkCreateInstance") || name.equals("vkCreateDevice");
        if (name.equals(Functions.GET_DEVICE_PROC_ADDR) || (ofInstance && (creates || isLookUp(name)))) {
            return PER_OBJECT;
        }
        Below next = lookUp.argument(0) == 0 ? null : below.get(dispatchTable(lookUp.argument(0)));
        return next == null ? 0 : Functions.forward(lookUp, next.getProcAddr());
    }

    @Override
    protected Handler newHandler(Command command, long next) {
        return handler(command, next, (call, unused) -> create(call));
    }

    private long create(Call call) {
        View arguments = call.view();
        boolean ofDevice = arguments.has("pDevice");
        long link = takeLink(
                arguments.get("pCreateInfo"),
                ofDevice ? VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO : VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO);
        if (link == 0) {
            return VK_ERROR_INITIALIZATION_FAILED;
        }
        long getInstanceProcAddr = Native.i64(link + NEXT_GET_INSTANCE_PROC_ADDR);
        long getProcAddr = ofDevice ? Native.i64(link + NEXT_GET_DEVICE_PROC_ADDR) : getInstanceProcAddr;
        Below instance = ofDevice ? below.get(dispatchTable(call.argument(0))) : null;
        long function = Functions.find(
                getInstanceProcAddr,
                instance == null ? 0 : instance.handle(),
                call.command().name());
        if (function == 0) {
            return VK_ERROR_INITIALIZATION_FAILED;
        }
        Functions.forward(call, function);
        if (!call.failed()) {
            long created = arguments.element(ofDevice ? "pDevice" : "pInstance", 0);
            below.put(dispatchTable(created), new Below(created, getProcAddr));
        }
        return call.result();
    }

    /** Returns this layer's link, and leaves the next layer's in its place. */
    private static long takeLink(long createInfo, int sType) {
        for (long struct = Chains.next(createInfo); struct != 0; struct = Chains.next(struct)) {
            if (Native.i32(struct) == sType && Native.i32(struct + FUNCTION) == VK_LAYER_LINK_INFO) {
                long link = Native.i64(struct + LAYER_INFO);
                Native.write(struct + LAYER_INFO, Long.BYTES, Native.i64(link));
                return link;
            }
        }
        return 0;
    }
}
