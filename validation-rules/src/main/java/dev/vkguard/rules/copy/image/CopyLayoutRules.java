package dev.vkguard.rules.copy.image;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_GENERAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
import static java.util.stream.Collectors.joining;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.commandbuffer.Expectation;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.op.LayersPair;
import dev.vkguard.core.op.LayoutClaim;
import dev.vkguard.core.queue.Queues;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.ImageLayouts;
import dev.vkguard.core.resource.LayoutMap;
import dev.vkguard.core.resource.SubmittedState;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.rule.Side;
import java.util.stream.LongStream;

/** An image is in the layout that the command gives, and that layout allows the copy. */
@Example(wrong = """
            // The image is new, so it is in VK_IMAGE_LAYOUT_UNDEFINED.
            vkCmdCopyBufferToImage(commands, staging, image, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, regions);""", right = """
            barrier.image(image).oldLayout(VK_IMAGE_LAYOUT_UNDEFINED).newLayout(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
            vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT, VK_PIPELINE_STAGE_TRANSFER_BIT, 0, null, null, barrier);
            vkCmdCopyBufferToImage(commands, staging, image, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, regions);""")
final class CopyLayoutRules {
    private CopyLayoutRules() {}

    /** The layout is GENERAL, SHARED_PRESENT, or the transfer layout of its side. */
    @Checks(
            src = {"01917", "01397", "01398", "01400", "13023"},
            dst = {"01395", "01396", "01399", "01401", "13019", "07669", "01394"})
    static void allowsTransfers(LayoutClaim claim, Check check) {
        int optimal =
                (int) claim.side().pick(VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
        if (claim.layout() != optimal && !allowsReadAndWrite(claim) && claim.isDefined()) {
            check.at(claim.field())
                    .error(
                            "is %s, in which a transfer cannot %s an image",
                            Names.layout(claim.layout()), claim.side() == Side.SRC ? "read" : "write")
                    .hint("use %s or VK_IMAGE_LAYOUT_GENERAL", Names.layout(optimal));
        }
    }

    /** The layout is one in which the device lets the host copy. */
    @Checks(
            src = {"09065", "09072"},
            dst = {"09060", "09073"})
    static void allowsHostCopies(LayoutClaim claim, Check check) {
        Limit list = claim.side() == Side.SRC ? Limit.COPY_SRC_LAYOUTS : Limit.COPY_DST_LAYOUTS;
        LimitValue allowed = claim.device().physical().limit(list);
        if (allowed == null) {
            check.notChecked(Gap.DEVICE_PROPERTIES);
        } else if (!allowed.contains(claim.layout()) && claim.isDefined()) {
            check.at(claim.field())
                    .error("is %s, which is not in the device's %s", Names.layout(claim.layout()), list)
                    .hint(
                            "use one of %s",
                            LongStream.of(allowed.elements())
                                    .mapToObj(layout -> Names.layout((int) layout))
                                    .collect(joining(", ")));
        }
    }

    /** A subresource that one region both reads and writes is in the GENERAL or SHARED_PRESENT layout. */
    @Checks({"09460", "09459"})
    static void sharedSubresourceIsGeneral(LayersPair pair, Check check) {
        ImageLayers src = pair.src();
        ImageLayers dst = pair.dst();
        long firstShared = Math.max(src.baseLayer(), dst.baseLayer());
        if (src.image() != dst.image()
                || src.level() != dst.level()
                || !src.levelExists()
                || firstShared >= Math.min(src.baseLayer() + src.layerCount(), dst.baseLayer() + dst.layerCount())) {
            return;
        }
        if (!(allowsReadAndWrite(src.claim()) && allowsReadAndWrite(dst.claim()))
                && src.claim().isDefined()
                && dst.claim().isDefined()) {
            check.at(dst.field())
                    .error(
                            "writes layer %d of mip %d of %s, which the region also reads, but the layouts are %s and %s",
                            firstShared,
                            dst.level(),
                            dst.image(),
                            Names.layout(src.claim().layout()),
                            Names.layout(dst.claim().layout()))
                    .hint("use VK_IMAGE_LAYOUT_GENERAL for both");
        }
    }

    private static boolean allowsReadAndWrite(LayoutClaim claim) {
        return claim.layout() == VK_IMAGE_LAYOUT_GENERAL || claim.layout() == VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR;
    }

    /** When the command executes, each subresource that it names is in the layout that it gives. What its command buffer does not settle is checked at submit. */
    @Checks(
            value = "13028",
            src = {"00128", "00189", "00221", "00260"},
            dst = {"00133", "00180", "00226", "00262", "07667"})
    static void isTheActualLayout(ImageLayers layers, Check check) {
        if (canCompare(layers, layers.image().layouts().isTrackedInCommandBuffers(), check)) {
            LayoutClaim claim = layers.claim();
            layers.commandBuffer().staged().claim(layers.image(), layers.range(), claim.layout(), claim.field(), check);
        }
    }

    /** Each subresource that the host copies is in the layout that the call gives. */
    @Checks(
            src = {"09064", "09070"},
            dst = {"09059", "09071"})
    static void isThePresentLayout(ImageLayers layers, Check check) {
        ImageLayouts layouts = layers.image().layouts();
        synchronized (SubmittedState.of(layers.device())) {
            if (canCompare(
                    layers, layouts.isTrackedBetweenCommandBuffers() && Queues.isCaughtUp(layers.device()), check)) {
                compare(layers, layouts.map(), check);
            }
        }
    }

    private static boolean canCompare(ImageLayers layers, boolean tracked, Check check) {
        if (!tracked) {
            check.notChecked(Gap.IMAGE_LAYOUT);
        }
        return tracked
                && layers.claim().isDefined()
                && layers.levelExists()
                && layers.aspectsExist()
                && check.sawEveryCall();
    }

    private static void compare(ImageLayers layers, LayoutMap actual, Check check) {
        Subresources range = layers.range();
        LayoutClaim claim = layers.claim();
        int other = actual.findOther(range, claim.layout());
        if (other >= 0) {
            Expectation.reportMismatch(check.at(claim.field()), layers.image(), other, claim.layout(), actual);
        } else if (actual.contains(range, LayoutMap.UNKNOWN)) {
            check.notChecked(Gap.IMAGE_LAYOUT);
        }
    }
}
