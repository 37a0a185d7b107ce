package dev.vkguard.rules.barrier;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_GENERAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_UNDEFINED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.op.ImageBarrier;
import dev.vkguard.core.op.ImageRange;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.Layouts;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A transition starts from the layout that the image is in, and ends in one that it can be in. */
@Example(
        wrong =
                "// The image was left in TRANSFER_DST_OPTIMAL.\nbarrier.oldLayout(VK_IMAGE_LAYOUT_GENERAL).newLayout(VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);",
        right =
                "barrier.oldLayout(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL).newLayout(VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);")
final class TransitionRules {

    private TransitionRules() {}

    /** The old layout is UNDEFINED, or the one that each subresource is in. What the command buffer does not settle is checked at submit. */
    @Checks("01197")
    static void startsFromActualLayout(ImageBarrier barrier, Check check) {
        if (barrier.oldLayout() <= VK_IMAGE_LAYOUT_UNDEFINED
                || !barrier.executes()
                || barrier.ignoresLayouts()
                || barrier.isAcquire()) {
            return;
        }
        if (barrier.commandBuffer().isInRenderPass() || barrier.range().areSlices()) {
            check.notChecked(Gap.IMAGE_LAYOUT);
        } else if (check.sawEveryCall()) {
            barrier.commandBuffer()
                    .staged()
                    .claim(
                            barrier.resource(),
                            barrier.range().subresources(),
                            barrier.oldLayout(),
                            barrier.oldLayoutField(),
                            check);
        }
    }

    /** An image cannot be put into the UNDEFINED, PREINITIALIZED or ZERO_INITIALIZED layout. */
    @Checks("01198")
    static void endsInRealLayout(ImageBarrier barrier, Check check) {
        if (Layouts.isInitial(barrier.newLayout()) && !barrier.ignoresLayouts()) {
            check.reject(
                    barrier.newLayoutField(),
                    "an image cannot be put into the UNDEFINED, PREINITIALIZED or ZERO_INITIALIZED layout");
        }
    }

    /** A transition after the host stage must start from GENERAL or an initial layout. */
    @Checks("03855")
    static void hostLayout(ImageBarrier barrier, Check check) {
        if (barrier.waitsForHost()
                && !Layouts.isInitial(barrier.oldLayout())
                && barrier.oldLayout() != VK_IMAGE_LAYOUT_GENERAL
                && (barrier.oldLayout() != barrier.newLayout() || barrier.transfersOwnership())) {
            check.reject(
                    barrier.oldLayoutField(),
                    "a transition after the host stage must start from GENERAL or an initial layout");
        }
    }

    /** The ZERO_INITIALIZED layout needs zeroInitializeDeviceMemory. */
    @Checks("10767")
    static void zeroingIsEnabled(ImageBarrier barrier, Check check) {
        if (barrier.oldLayout() == VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT) {
            layoutNeeds(Feature.ZERO_INITIALIZE_DEVICE_MEMORY, barrier.oldLayoutField(), check);
        }
    }

    /** A transition from ZERO_INITIALIZED must include every subresource. */
    @Checks("10768")
    static void zeroingIsWhole(ImageBarrier barrier, Check check) {
        if (barrier.oldLayout() == VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT
                && !(barrier.range().isWhole() && hasEveryAspect(barrier.range()))) {
            check.reject(barrier.oldLayoutField(), "a transition from ZERO_INITIALIZED must include every subresource");
        }
    }

    /** An old ATTACHMENT_OPTIMAL or READ_ONLY_OPTIMAL layout needs synchronization2. */
    @Checks("07793")
    static void oldGenericLayoutIsEnabled(ImageBarrier barrier, Check check) {
        if (isGeneric(barrier.oldLayout())) {
            layoutNeeds(Feature.SYNCHRONIZATION_2, barrier.oldLayoutField(), check);
        }
    }

    /** A new ATTACHMENT_OPTIMAL or READ_ONLY_OPTIMAL layout needs synchronization2. */
    @Checks("07794")
    static void newGenericLayoutIsEnabled(ImageBarrier barrier, Check check) {
        if (isGeneric(barrier.newLayout())) {
            layoutNeeds(Feature.SYNCHRONIZATION_2, barrier.newLayoutField(), check);
        }
    }

    /** The ATTACHMENT_FEEDBACK_LOOP_OPTIMAL layout needs attachmentFeedbackLoopLayout. */
    @Checks("07313")
    static void feedbackLoopIsEnabled(ImageBarrier barrier, Check check) {
        if (barrier.newLayout() == VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT) {
            layoutNeeds(Feature.ATTACHMENT_FEEDBACK_LOOP_LAYOUT, barrier.newLayoutField(), check);
        }
    }

    /** An old RENDERING_LOCAL_READ layout needs dynamicRenderingLocalRead. */
    @Checks("09551")
    static void oldLocalReadIsEnabled(ImageBarrier barrier, Check check) {
        if (barrier.oldLayout() == VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ) {
            layoutNeeds(Feature.DYNAMIC_RENDERING_LOCAL_READ, barrier.oldLayoutField(), check);
        }
    }

    /** A new RENDERING_LOCAL_READ layout needs dynamicRenderingLocalRead. */
    @Checks("09552")
    static void newLocalReadIsEnabled(ImageBarrier barrier, Check check) {
        if (barrier.newLayout() == VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ) {
            layoutNeeds(Feature.DYNAMIC_RENDERING_LOCAL_READ, barrier.newLayoutField(), check);
        }
    }

    /** The depth aspect cannot be in a layout for stencil alone. */
    @Checks("08702")
    static void depthHasNoStencilLayout(ImageBarrier barrier, Check check) {
        forbid(
                barrier,
                Aspects.DEPTH,
                VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL,
                VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL,
                check);
    }

    /** The stencil aspect cannot be in a layout for depth alone. */
    @Checks("08703")
    static void stencilHasNoDepthLayout(ImageBarrier barrier, Check check) {
        forbid(
                barrier,
                Aspects.STENCIL,
                VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL,
                VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL,
                check);
    }

    private static boolean isGeneric(int layout) {
        return layout == VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL || layout == VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL;
    }

    private static boolean hasEveryAspect(ImageRange range) {
        return (range.aspects() & Aspects.COLOR) != 0 || (range.format().aspects() & ~range.aspects()) == 0;
    }

    private static void forbid(ImageBarrier barrier, int aspect, int attachment, int readOnly, Check check) {
        if ((barrier.range().aspects() & aspect) != 0 && (barrier.names(attachment) || barrier.names(readOnly))) {
            check.reject(
                            barrier.fieldWith(barrier.names(attachment) ? attachment : readOnly),
                            "the range includes " + Names.aspects(aspect))
                    .hint("use one of the DEPTH_STENCIL layouts, or a barrier for each aspect");
        }
    }

    private static void layoutNeeds(Feature feature, Field layout, Check check) {
        if (check.lacks(feature)) {
            check.reject(layout, "that layout needs the " + feature + " feature, which is off")
                    .hint("enable %s when the device is created", feature);
        }
    }
}
