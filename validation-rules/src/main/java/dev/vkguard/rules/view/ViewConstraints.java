package dev.vkguard.rules.view;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.memory.ExtensibleView;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Swapchain;
import dev.vkguard.core.view.CreateImageArgs;
import dev.vkguard.core.view.CreateSharedSwapchainsKHRArgs;
import dev.vkguard.core.view.CreateSwapchainKHRArgs;
import dev.vkguard.core.view.ExternalFormatANDROID;
import dev.vkguard.core.view.ExternalFormatQNX;
import dev.vkguard.core.view.ImageFormatListCreateInfo;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the chain of an image's create-info says about its views. An external format is 0 if there is none.
 *
 * @param formats those that a view may have, or none if the image did not list them
 */
record ViewConstraints(List<Integer> formats, long androidFormat, long qnxFormat) {
    private static final ViewConstraints NONE = new ViewConstraints(List.of(), 0, 0);
    private static final Slot<ViewConstraints> SLOT = new Slot<>(ViewConstraints.class);

    /** The images of a swapchain have the constraints of the swapchain. */
    static ViewConstraints of(Image image) {
        ViewConstraints kept = SLOT.find(image.parent() instanceof Swapchain swapchain ? swapchain : image);
        return kept == null ? NONE : kept;
    }

    @RecordsResult("vkCreateImage")
    static void recordImage(Call call, CheckContext context) {
        CreateImageArgs args = CreateImageArgs.of(call);
        if (!context.isUnreadable()) {
            keep(args.pCreateInfo(), "VkImage", args.pImage(0), context);
        }
    }

    @RecordsResult("vkCreateSwapchainKHR")
    static void recordSwapchain(Call call, CheckContext context) {
        CreateSwapchainKHRArgs args = CreateSwapchainKHRArgs.of(call);
        if (!context.isUnreadable()) {
            keep(args.pCreateInfo(), "VkSwapchainKHR", args.pSwapchain(0), context);
        }
    }

    @RecordsResult("vkCreateSharedSwapchainsKHR")
    static void recordSharedSwapchains(Call call, CheckContext context) {
        CreateSharedSwapchainsKHRArgs args = CreateSharedSwapchainsKHRArgs.of(call);
        for (int i = 0; !context.isUnreadable() && i < args.pCreateInfosCount(); i++) {
            keep(args.pCreateInfos(i), "VkSwapchainKHR", args.pSwapchains(i), context);
        }
    }

    private static void keep(ExtensibleView info, String type, long handle, CheckContext context) {
        ImageFormatListCreateInfo list = info.next(ImageFormatListCreateInfo.TYPE);
        ViewConstraints constraints = new ViewConstraints(
                list == null
                        ? List.of()
                        : IntStream.range(0, list.pViewFormatsCount())
                                .mapToObj(list::pViewFormats)
                                .toList(),
                androidFormatOf(info),
                qnxFormatOf(info));
        VulkanObject owner = context.findAlive(Registry.scalar(type), handle);
        if (owner != null && !constraints.equals(NONE)) {
            SLOT.set(owner, constraints);
        }
    }

    static long androidFormatOf(ExtensibleView info) {
        ExternalFormatANDROID external = info.next(ExternalFormatANDROID.TYPE);
        return external == null ? 0 : external.externalFormat();
    }

    static long qnxFormatOf(ExtensibleView info) {
        ExternalFormatQNX external = info.next(ExternalFormatQNX.TYPE);
        return external == null ? 0 : external.externalFormat();
    }

    boolean hasExternalFormat() {
        return androidFormat != 0 || qnxFormat != 0;
    }
}
