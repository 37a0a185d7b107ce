package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_ATTACHMENT_LOAD_OP_CLEAR;
import static dev.vkguard.core.registry.Vk.VK_ATTACHMENT_UNUSED;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.memory.View;
import dev.vkguard.emulator.queue.Work;
import dev.vkguard.emulator.resource.DeviceFault;
import dev.vkguard.emulator.texel.ClearValue;
import dev.vkguard.emulator.transfer.Resolver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A {@code VkRenderPass}: which attachments it clears when it begins, and which each subpass writes and resolves. */
final class VirtualRenderPass {
    /** One aspect of an attachment in a subpass. The numbers index the framebuffer, and may be unused. */
    private record Slot(int aspect, long index, int attachment, int resolveAttachment, Resolver resolver) {}

    private record Subpass(long viewMask, List<Slot> slots, Set<Integer> used) {}

    /** A render pass that has begun, and the subpass that it has reached. */
    record Progress(
            VirtualRenderPass pass, List<AttachmentView> views, Rendering.Area area, long layerCount, int subpass) {
        Progress next() {
            return new Progress(pass, views, area, layerCount, subpass + 1);
        }

        Rendering rendering() {
            if (subpass >= pass.subpasses.size()) {
                throw new DeviceFault("the render pass has no subpass %d", subpass);
            }
            Subpass current = pass.subpasses.get(subpass);
            return new Rendering(
                    area,
                    layerCount,
                    current.viewMask(),
                    current.slots().stream()
                            .filter(slot -> slot.attachment() != VK_ATTACHMENT_UNUSED
                                    && view(slot.attachment()).has(slot.aspect()))
                            .map(slot -> new Rendering.Target(
                                    slot.aspect(),
                                    slot.index(),
                                    view(slot.attachment()),
                                    slot.resolveAttachment() == VK_ATTACHMENT_UNUSED
                                            ? null
                                            : view(slot.resolveAttachment()),
                                    slot.resolver()))
                            .toList());
        }

        /** The load operations, for the views of every subpass that uses each attachment. */
        Work clears(List<View> values) {
            List<Work> clears = new ArrayList<>();
            pass.clearedAspects.forEach((attachment, aspects) -> {
                List<Subpass> users = pass.subpasses.stream()
                        .filter(each -> each.used().contains(attachment))
                        .toList();
                Rendering all = new Rendering(
                        area,
                        layerCount,
                        users.stream().mapToLong(Subpass::viewMask).reduce(0, (a, b) -> a | b),
                        List.of());
                for (int aspect : aspects) {
                    if (!users.isEmpty() && view(attachment).has(aspect)) {
                        clears.add(all.clear(
                                view(attachment), aspect, ClearValue.of(element(values, attachment, "clear value"))));
                    }
                }
            });
            return Work.inOrder(clears);
        }

        private AttachmentView view(int attachment) {
            return element(views, attachment, "image view");
        }

        private static <T> T element(List<T> list, int attachment, String what) {
            if (attachment < 0 || attachment >= list.size()) {
                throw new DeviceFault("attachment %s has no %s", Integer.toUnsignedString(attachment), what);
            }
            return list.get(attachment);
        }
    }

    private final Map<Integer, List<Integer>> clearedAspects = new LinkedHashMap<>();
    private final List<Subpass> subpasses = new ArrayList<>();

    /** Reads a {@code VkRenderPassCreateInfo} of either version. */
    VirtualRenderPass(View info, boolean transferFunction) {
        for (View attachment : info.structs("pAttachments")) {
            List<Integer> aspects = new ArrayList<>();
            if (attachment.get("loadOp") == VK_ATTACHMENT_LOAD_OP_CLEAR) {
                Collections.addAll(aspects, Aspects.COLOR, Aspects.DEPTH);
            }
            if (attachment.get("stencilLoadOp") == VK_ATTACHMENT_LOAD_OP_CLEAR) {
                aspects.add(Aspects.STENCIL);
            }
            clearedAspects.put(clearedAspects.size(), aspects);
        }
        View multiview = info.chained("VkRenderPassMultiviewCreateInfo");
        for (View subpass : info.structs("pSubpasses")) {
            boolean listed = multiview != null && subpasses.size() < multiview.count("pViewMasks");
            long viewMask = multiview != null && listed ? multiview.element("pViewMasks", subpasses.size()) : 0;
            subpasses.add(
                    read(subpass, subpass.has("viewMask") ? subpass.get("viewMask") : viewMask, transferFunction));
        }
    }

    private static Subpass read(View subpass, long viewMask, boolean transferFunction) {
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < subpass.count("pColorAttachments"); i++) {
            slots.add(new Slot(
                    Aspects.COLOR,
                    i,
                    attachment(subpass, "pColorAttachments", i),
                    attachment(subpass, "pResolveAttachments", i),
                    Resolver.usual(transferFunction)));
        }
        View resolve = subpass.chained("VkSubpassDescriptionDepthStencilResolve");
        int resolved =
                resolve == null ? VK_ATTACHMENT_UNUSED : attachment(resolve, "pDepthStencilResolveAttachment", 0);
        Resolver resolver = resolve == null
                ? Resolver.usual(false)
                : new Resolver(resolve.getInt("depthResolveMode"), resolve.getInt("stencilResolveMode"), false);
        for (int aspect : List.of(Aspects.DEPTH, Aspects.STENCIL)) {
            slots.add(new Slot(aspect, 0, attachment(subpass, "pDepthStencilAttachment", 0), resolved, resolver));
        }
        Set<Integer> used = new HashSet<>();
        slots.forEach(slot -> Collections.addAll(used, slot.attachment(), slot.resolveAttachment()));
        subpass.structs("pInputAttachments").forEach(reference -> used.add(reference.getInt("attachment")));
        return new Subpass(viewMask, slots, used);
    }

    private static int attachment(View holder, String references, int index) {
        View first = holder.struct(references);
        return first.isNull() ? VK_ATTACHMENT_UNUSED : first.at(index).getInt("attachment");
    }
}
