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

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.Layouts;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.rules.common.Invocation;
import dev.vkguard.rules.range.ImageRange;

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
    static void startsFromActualLayout(ImageBarrier barrier, Findings findings) {
        if (barrier.oldLayout() <= VK_IMAGE_LAYOUT_UNDEFINED
                || !barrier.executes()
                || barrier.ignoresLayouts()
                || isAcquire(barrier)) {
            return;
        }
        if (barrier.commandBuffer().isInRenderPass() || barrier.range().areSlices()) {
            findings.notChecked(Gap.IMAGE_LAYOUT);
        } else if (barrier.sawEveryCall(findings)) {
            barrier.commandBuffer()
                    .staged()
                    .claim(
                            barrier.resource(),
                            barrier.range().subresources(),
                            barrier.oldLayout(),
                            barrier.oldLayoutField(),
                            findings);
        }
    }

    /** An image cannot be put into the UNDEFINED, PREINITIALIZED or ZERO_INITIALIZED layout. */
    @Checks("01198")
    static void endsInRealLayout(ImageBarrier barrier, Findings findings) {
        if (Layouts.isInitial(barrier.newLayout()) && !barrier.ignoresLayouts()) {
            barrier.reject(
                    "newLayout",
                    "an image cannot be put into the UNDEFINED, PREINITIALIZED or ZERO_INITIALIZED layout",
                    findings);
        }
    }

    /** A transition after the host stage must start from GENERAL or an initial layout. */
    @Checks("03855")
    static void hostLayout(ImageBarrier barrier, Findings findings) {
        if (barrier.waitsForHost()
                && !Layouts.isInitial(barrier.oldLayout())
                && barrier.oldLayout() != VK_IMAGE_LAYOUT_GENERAL
                && (barrier.oldLayout() != barrier.newLayout() || barrier.transfersOwnership())) {
            barrier.reject(
                    "oldLayout",
                    "a transition after the host stage must start from GENERAL or an initial layout",
                    findings);
        }
    }

    /** The ZERO_INITIALIZED layout needs zeroInitializeDeviceMemory. */
    @Checks("10767")
    static void zeroingIsEnabled(ImageBarrier barrier, Findings findings) {
        if (barrier.oldLayout() == VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT) {
            barrier.requireFeature(Feature.ZERO_INITIALIZE_DEVICE_MEMORY, "oldLayout", "that layout", findings);
        }
    }

    /** A transition from ZERO_INITIALIZED must include every subresource. */
    @Checks("10768")
    static void zeroingIsWhole(ImageBarrier barrier, Findings findings) {
        if (barrier.oldLayout() == VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT
                && !(barrier.range().isWhole() && hasEveryAspect(barrier.range()))) {
            barrier.reject("oldLayout", "a transition from ZERO_INITIALIZED must include every subresource", findings);
        }
    }

    /** An old ATTACHMENT_OPTIMAL or READ_ONLY_OPTIMAL layout needs synchronization2. */
    @Checks("07793")
    static void oldGenericLayoutIsEnabled(ImageBarrier barrier, Findings findings) {
        if (isGeneric(barrier.oldLayout())) {
            barrier.requireFeature(Feature.SYNCHRONIZATION_2, "oldLayout", "that layout", findings);
        }
    }

    /** A new ATTACHMENT_OPTIMAL or READ_ONLY_OPTIMAL layout needs synchronization2. */
    @Checks("07794")
    static void newGenericLayoutIsEnabled(ImageBarrier barrier, Findings findings) {
        if (isGeneric(barrier.newLayout())) {
            barrier.requireFeature(Feature.SYNCHRONIZATION_2, "newLayout", "that layout", findings);
        }
    }

    /** The ATTACHMENT_FEEDBACK_LOOP_OPTIMAL layout needs attachmentFeedbackLoopLayout. */
    @Checks("07313")
    static void feedbackLoopIsEnabled(ImageBarrier barrier, Findings findings) {
        if (barrier.newLayout() == VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT) {
            barrier.requireFeature(Feature.ATTACHMENT_FEEDBACK_LOOP_LAYOUT, "newLayout", "that layout", findings);
        }
    }

    /** An old RENDERING_LOCAL_READ layout needs dynamicRenderingLocalRead. */
    @Checks("09551")
    static void oldLocalReadIsEnabled(ImageBarrier barrier, Findings findings) {
        if (barrier.oldLayout() == VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ) {
            barrier.requireFeature(Feature.DYNAMIC_RENDERING_LOCAL_READ, "oldLayout", "that layout", findings);
        }
    }

    /** A new RENDERING_LOCAL_READ layout needs dynamicRenderingLocalRead. */
    @Checks("09552")
    static void newLocalReadIsEnabled(ImageBarrier barrier, Findings findings) {
        if (barrier.newLayout() == VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ) {
            barrier.requireFeature(Feature.DYNAMIC_RENDERING_LOCAL_READ, "newLayout", "that layout", findings);
        }
    }

    /** The depth aspect cannot be in a layout for stencil alone. */
    @Checks("08702")
    static void depthHasNoStencilLayout(ImageBarrier barrier, Findings findings) {
        forbid(
                barrier,
                Aspects.DEPTH,
                VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL,
                VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL,
                findings);
    }

    /** The stencil aspect cannot be in a layout for depth alone. */
    @Checks("08703")
    static void stencilHasNoDepthLayout(ImageBarrier barrier, Findings findings) {
        forbid(
                barrier,
                Aspects.STENCIL,
                VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL,
                VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL,
                findings);
    }

    /** The second form of barriers, events and submits needs synchronization2. */
    @Checks({"03848", "03836", "03824", "03866"})
    static void secondFormIsEnabled(Invocation call, Findings findings) {
        call.require(Feature.SYNCHRONIZATION_2, findings);
    }

    /** An acquire repeats the layouts of its release, which has made the transition already. */
    private static boolean isAcquire(ImageBarrier barrier) {
        return barrier.from() != barrier.to()
                && barrier.from() != barrier.commandBuffer().pool().familyIndex();
    }

    private static boolean isGeneric(int layout) {
        return layout == VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL || layout == VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL;
    }

    private static boolean hasEveryAspect(ImageRange range) {
        return (range.aspects() & Aspects.COLOR) != 0 || (range.format().aspects() & ~range.aspects()) == 0;
    }

    private static void forbid(ImageBarrier barrier, int aspect, int attachment, int readOnly, Findings findings) {
        if ((barrier.range().aspects() & aspect) != 0 && (barrier.names(attachment) || barrier.names(readOnly))) {
            barrier.reject(
                            barrier.memberWith(barrier.names(attachment) ? attachment : readOnly),
                            "the range includes " + Names.aspects(aspect),
                            findings)
                    .hint("use one of the DEPTH_STENCIL layouts, or a barrier for each aspect");
        }
    }
}
