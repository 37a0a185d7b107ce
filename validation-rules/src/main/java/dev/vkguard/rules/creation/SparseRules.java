package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_SPARSE_ALIASED_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_SPARSE_BINDING_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_LINEAR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.resource.Totals;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A sparse or protected resource has the features and the flags that go with that. */
@Example(
        wrong = "info.flags(VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT);",
        right = "info.flags(VK_BUFFER_CREATE_SPARSE_BINDING_BIT | VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT);")
final class SparseRules {

    private SparseRules() {}

    /** Sparse binding needs sparseBinding. */
    @Checks({"00915", "00969"})
    static void bindingIsEnabled(NewResource resource, Findings findings) {
        if (resource.hasFlag(VK_BUFFER_CREATE_SPARSE_BINDING_BIT)) {
            resource.requireFeature(Feature.SPARSE_BINDING, "flags", "sparse binding", findings);
        }
    }

    /** Sparse aliasing needs sparseResidencyAliased. */
    @Checks({"00917", "01924"})
    static void aliasingIsEnabled(NewResource resource, Findings findings) {
        if (resource.hasFlag(VK_BUFFER_CREATE_SPARSE_ALIASED_BIT)) {
            resource.requireFeature(Feature.SPARSE_RESIDENCY_ALIASED, "flags", "sparse aliasing", findings);
        }
    }

    /** Sparse residency and aliasing must come with the SPARSE_BINDING flag. */
    @Checks({"00918", "00987"})
    static void hasSparseBinding(NewResource resource, Findings findings) {
        if (resource.hasFlag(NewResource.SPARSE) && !resource.hasFlag(VK_BUFFER_CREATE_SPARSE_BINDING_BIT)) {
            resource.reject("flags", "sparse residency and aliasing must come with the SPARSE_BINDING flag", findings);
        }
    }

    /** A protected resource needs protectedMemory. */
    @Checks({"01887", "01890"})
    static void protectionIsEnabled(NewResource resource, Findings findings) {
        if (resource.isProtected()) {
            resource.requireFeature(Feature.PROTECTED_MEMORY, "flags", "a protected resource", findings);
        }
    }

    /** A sparse resource cannot be protected. */
    @Checks({"01888", "01891"})
    static void isNotProtected(NewResource resource, Findings findings) {
        if (resource.isProtected() && resource.hasFlag(NewResource.SPARSE)) {
            resource.reject("flags", "a sparse resource cannot be protected", findings);
        }
    }

    /** A partly resident buffer needs sparseResidencyBuffer. */
    @Checks("00916")
    static void bufferResidencyIsEnabled(NewBuffer buffer, Findings findings) {
        if (buffer.hasFlag(VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT)) {
            buffer.requireFeature(Feature.SPARSE_RESIDENCY_BUFFER, "flags", "a partly resident buffer", findings);
        }
    }

    /** A buffer with a dedicated allocation cannot be sparse. */
    @Checks("01571")
    static void isNotDedicated(NewBuffer buffer, Findings findings) {
        if (buffer.hasFlag(NewResource.SPARSE)
                && buffer.chained("VkDedicatedAllocationBufferCreateInfoNV", "dedicatedAllocation") != 0) {
            buffer.reject("flags", "a buffer with a dedicated allocation cannot be sparse", findings);
        }
    }

    /** The sparse resources of a device fit in its sparseAddressSpaceSize. */
    @Checks("00911")
    static void fitsAddressSpace(NewBuffer buffer, Findings findings) {
        if (buffer.hasFlag(VK_BUFFER_CREATE_SPARSE_BINDING_BIT) && !buffer.has(Feature.EXTENDED_SPARSE_ADDRESS_SPACE)) {
            buffer.requireRoom(Totals.of(buffer.device()).sparseBytes(), Limit.SPARSE_ADDRESS_SPACE_SIZE, findings);
        }
    }

    /** With extendedSparseAddressSpace, the sparse resources of a device fit in its extendedSparseAddressSpaceSize. */
    @Checks("09384")
    static void fitsExtendedAddressSpace(NewBuffer buffer, Findings findings) {
        if (buffer.hasFlag(VK_BUFFER_CREATE_SPARSE_BINDING_BIT) && buffer.has(Feature.EXTENDED_SPARSE_ADDRESS_SPACE)) {
            buffer.requireRoom(
                    Totals.of(buffer.device()).sparseBytes(), Limit.EXTENDED_SPARSE_ADDRESS_SPACE_SIZE, findings);
        }
    }

    /** A partly resident image cannot be linear. */
    @Checks("04121")
    static void residentImageIsNotLinear(NewImage image, Findings findings) {
        if (isResident(image) && image.hasTiling(VK_IMAGE_TILING_LINEAR)) {
            image.reject("tiling", "a partly resident image cannot be linear", findings);
        }
    }

    /** A partly resident image cannot be 1D. */
    @Checks("00970")
    static void residentImageIsNot1D(NewImage image, Findings findings) {
        if (isResident(image) && image.info().is1D()) {
            image.reject("imageType", "a partly resident image cannot be 1D", findings);
        }
    }

    /** A partly resident 2D image needs sparseResidencyImage2D. */
    @Checks("00971")
    static void residency2DIsEnabled(NewImage image, Findings findings) {
        if (isResident(image) && image.is2D()) {
            image.requireFeature(Feature.SPARSE_RESIDENCY_IMAGE_2D, "flags", "a partly resident 2D image", findings);
        }
    }

    /** A partly resident 3D image needs sparseResidencyImage3D. */
    @Checks("00972")
    static void residency3DIsEnabled(NewImage image, Findings findings) {
        if (isResident(image) && image.info().is3D()) {
            image.requireFeature(Feature.SPARSE_RESIDENCY_IMAGE_3D, "flags", "a partly resident 3D image", findings);
        }
    }

    /** A partly resident image with 2 samples needs sparseResidency2Samples. */
    @Checks("00973")
    static void twoSamplesAreEnabled(NewImage image, Findings findings) {
        requireSamples(image, 2, Feature.SPARSE_RESIDENCY_2_SAMPLES, findings);
    }

    /** A partly resident image with 4 samples needs sparseResidency4Samples. */
    @Checks("00974")
    static void fourSamplesAreEnabled(NewImage image, Findings findings) {
        requireSamples(image, 4, Feature.SPARSE_RESIDENCY_4_SAMPLES, findings);
    }

    /** A partly resident image with 8 samples needs sparseResidency8Samples. */
    @Checks("00975")
    static void eightSamplesAreEnabled(NewImage image, Findings findings) {
        requireSamples(image, 8, Feature.SPARSE_RESIDENCY_8_SAMPLES, findings);
    }

    /** A partly resident image with 16 samples needs sparseResidency16Samples. */
    @Checks("00976")
    static void sixteenSamplesAreEnabled(NewImage image, Findings findings) {
        requireSamples(image, 16, Feature.SPARSE_RESIDENCY_16_SAMPLES, findings);
    }

    /** A sparse image cannot be a transient attachment. */
    @Checks("01925")
    static void isNotTransient(NewImage image, Findings findings) {
        if (image.hasFlag(NewResource.SPARSE) && image.hasUsage(VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT)) {
            image.reject("usage", "a sparse image cannot be a transient attachment", findings);
        }
    }

    /** A sparse image cannot be viewed as a 2D array. */
    @Checks("09403")
    static void isNotArrayCompatible(NewImage image, Findings findings) {
        if (image.hasFlag(NewResource.SPARSE) && image.hasFlag(VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT)) {
            image.reject("flags", "a sparse image cannot be viewed as a 2D array", findings);
        }
    }

    /** A sparse image can be viewed as 2D only with maintenance9 and image2DViewOf3DSparse. */
    @Checks("10197")
    static void isNotViewCompatible(NewImage image, Findings findings) {
        if (image.hasFlag(NewResource.SPARSE)
                && image.hasFlag(VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT)
                && (!image.has(Feature.MAINTENANCE_9) || image.lacks(Limit.IMAGE_2D_VIEW_OF_3D_SPARSE, findings))) {
            image.reject(
                    "flags",
                    "a sparse image can be viewed as 2D only with maintenance9 and image2DViewOf3DSparse",
                    findings);
        }
    }

    private static boolean isResident(NewImage image) {
        return image.hasFlag(VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT);
    }

    private static void requireSamples(NewImage image, int samples, Feature feature, Findings findings) {
        if (isResident(image) && image.is2D() && image.info().samples() == samples) {
            image.requireFeature(feature, "samples", "that many in a partly resident image", findings);
        }
    }
}
