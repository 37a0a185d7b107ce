package dev.vkguard.layer;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.resource.FormatQuery;
import dev.vkguard.core.resource.Image;

/** Decides when the driver is asked for the facts that rules need, so that none depends on what the program asks. */
final class QueryScheduler implements Follower {
    private final Engine engine;
    private final long getInstanceProcAddr;

    QueryScheduler(Engine engine, long getInstanceProcAddr) {
        this.engine = engine;
        this.getInstanceProcAddr = getInstanceProcAddr;
    }

    @Override
    public boolean follows(String command) {
        return switch (command) {
            case "vkCreateDevice",
                    "vkCreateImage",
                    "vkCreateSwapchainKHR",
                    "vkCreateSharedSwapchainsKHR",
                    "vkCreateTensorARM" -> true;
            default -> false;
        };
    }

    @Override
    public void before(Call call) {
        VulkanObject receiver =
                engine.objects().findAlive(requireNonNull(call.command().dispatchType()), call.argument(0), null);
        if (receiver instanceof PhysicalDevice physical) {
            try (DriverQueries queries = new DriverQueries(engine, getInstanceProcAddr, physical)) {
                new PhysicalDeviceQueries(queries, physical).askProperties();
            }
        } else if (receiver instanceof Device device) {
            View arguments = call.view();
            for (View info : arguments.structs(arguments.has("pCreateInfo") ? "pCreateInfo" : "pCreateInfos")) {
                View holder = info.unwrap("pDescription");
                if (!holder.isNull()) {
                    FormatQuery.supportOf(
                            holder.getInt(holder.has("format") ? "format" : "imageFormat"), device.physical(), engine);
                }
            }
        }
    }

    @Override
    public void after(Call call) {
        Device device = CheckContext.of(call).device();
        if (device == null || !call.command().name().equals("vkCreateImage")) {
            return;
        }
        Image image = CheckContext.of(call).find(Types.IMAGE, call.view().element("pImage", 0), Image.class);
        if (image != null) {
            try (DriverQueries queries = new DriverQueries(engine, getInstanceProcAddr, device)) {
                ImageQueries.ask(queries, image, call.view().struct("pCreateInfo"));
            }
        }
    }
}
