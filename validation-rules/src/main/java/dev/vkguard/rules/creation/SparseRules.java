package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_SPARSE_ALIASED_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_SPARSE_BINDING_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_LINEAR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.resource.Totals;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.CreateBufferArgs;
import dev.vkguard.core.view.DedicatedAllocationBufferCreateInfoNV;

/** A sparse or protected resource has the features and the flags that go with that. */
@Example(
        wrong = "info.flags(VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT);",
        right = "info.flags(VK_BUFFER_CREATE_SPARSE_BINDING_BIT | VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT);")
final class SparseRules {

    private SparseRules() {}

    /** Sparse binding needs sparseBinding. */
    @Checks({"00915", "00969"})
    static void bindingIsEnabled(NewResource<?> resource, Check check) {
        if (resource.hasFlag(VK_BUFFER_CREATE_SPARSE_BINDING_BIT)) {
            check.needs(Feature.SPARSE_BINDING, resource.flagsField(), "sparse binding");
        }
    }

    /** Sparse aliasing needs sparseResidencyAliased. */
    @Checks({"00917", "01924"})
    static void aliasingIsEnabled(NewResource<?> resource, Check check) {
        if (resource.hasFlag(VK_BUFFER_CREATE_SPARSE_ALIASED_BIT)) {
            check.needs(Feature.SPARSE_RESIDENCY_ALIASED, resource.flagsField(), "sparse aliasing");
        }
    }

    /** Sparse residency and aliasing must come with the SPARSE_BINDING flag. */
    @Checks({"00918", "00987"})
    static void hasSparseBinding(NewResource<?> resource, Check check) {
        if (resource.hasFlag(NewResource.SPARSE) && !resource.hasFlag(VK_BUFFER_CREATE_SPARSE_BINDING_BIT)) {
            check.reject(resource.flagsField(), "sparse residency and aliasing must come with the SPARSE_BINDING flag");
        }
    }

    /** A protected resource needs protectedMemory. */
    @Checks({"01887", "01890"})
    static void protectionIsEnabled(NewResource<?> resource, Check check) {
        if (resource.isProtected()) {
            check.needs(Feature.PROTECTED_MEMORY, resource.flagsField(), "a protected resource");
        }
    }

    /** A sparse resource cannot be protected. */
    @Checks({"01888", "01891"})
    static void isNotProtected(NewResource<?> resource, Check check) {
        if (resource.isProtected() && resource.hasFlag(NewResource.SPARSE)) {
            check.reject(resource.flagsField(), "a sparse resource cannot be protected");
        }
    }

    /** A partly resident buffer needs sparseResidencyBuffer. */
    @Checks("00916")
    static void bufferResidencyIsEnabled(NewBuffer buffer, Check check) {
        if (buffer.hasFlag(VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT)) {
            check.needs(Feature.SPARSE_RESIDENCY_BUFFER, buffer.flagsField(), "a partly resident buffer");
        }
    }

    /** A buffer with a dedicated allocation cannot be sparse. */
    @Checks("01571")
    static void isNotDedicated(NewBuffer buffer, Check check) {
        DedicatedAllocationBufferCreateInfoNV nv = buffer.view().next(DedicatedAllocationBufferCreateInfoNV.TYPE);
        if (buffer.hasFlag(NewResource.SPARSE) && nv != null && nv.dedicatedAllocation()) {
            check.reject(buffer.flagsField(), "a buffer with a dedicated allocation cannot be sparse");
        }
    }

    /** The sparse resources of a device fit in its sparseAddressSpaceSize. */
    @Checks("00911")
    static void fitsAddressSpace(CreateBufferArgs args, Check check) {
        if ((args.pCreateInfo().flags() & VK_BUFFER_CREATE_SPARSE_BINDING_BIT) != 0
                && check.lacks(Feature.EXTENDED_SPARSE_ADDRESS_SPACE)) {
            NewBuffer.requireRoom(
                    args.pCreateInfo(),
                    Totals.of(check.device()).sparseBytes(),
                    Limit.SPARSE_ADDRESS_SPACE_SIZE,
                    check);
        }
    }

    /** With extendedSparseAddressSpace, the sparse resources of a device fit in its extendedSparseAddressSpaceSize. */
    @Checks("09384")
    static void fitsExtendedAddressSpace(CreateBufferArgs args, Check check) {
        if ((args.pCreateInfo().flags() & VK_BUFFER_CREATE_SPARSE_BINDING_BIT) != 0
                && check.device().has(Feature.EXTENDED_SPARSE_ADDRESS_SPACE)) {
            NewBuffer.requireRoom(
                    args.pCreateInfo(),
                    Totals.of(check.device()).sparseBytes(),
                    Limit.EXTENDED_SPARSE_ADDRESS_SPACE_SIZE,
                    check);
        }
    }

    /** A partly resident image cannot be linear. */
    @Checks("04121")
    static void residentImageIsNotLinear(NewImage image, Check check) {
        if (isResident(image) && image.hasTiling(VK_IMAGE_TILING_LINEAR)) {
            check.reject(image.view().tilingField(), "a partly resident image cannot be linear");
        }
    }

    /** A partly resident image cannot be 1D. */
    @Checks("00970")
    static void residentImageIsNot1D(NewImage image, Check check) {
        if (isResident(image) && image.info().is1D()) {
            check.reject(image.view().imageTypeField(), "a partly resident image cannot be 1D");
        }
    }

    /** A partly resident 2D image needs sparseResidencyImage2D. */
    @Checks("00971")
    static void residency2DIsEnabled(NewImage image, Check check) {
        if (isResident(image) && image.is2D()) {
            check.needs(Feature.SPARSE_RESIDENCY_IMAGE_2D, image.flagsField(), "a partly resident 2D image");
        }
    }

    /** A partly resident 3D image needs sparseResidencyImage3D. */
    @Checks("00972")
    static void residency3DIsEnabled(NewImage image, Check check) {
        if (isResident(image) && image.info().is3D()) {
            check.needs(Feature.SPARSE_RESIDENCY_IMAGE_3D, image.flagsField(), "a partly resident 3D image");
        }
    }

    /** A partly resident image with 2 samples needs sparseResidency2Samples. */
    @Checks("00973")
    static void twoSamplesAreEnabled(NewImage image, Check check) {
        requireSamples(image, 2, Feature.SPARSE_RESIDENCY_2_SAMPLES, check);
    }

    /** A partly resident image with 4 samples needs sparseResidency4Samples. */
    @Checks("00974")
    static void fourSamplesAreEnabled(NewImage image, Check check) {
        requireSamples(image, 4, Feature.SPARSE_RESIDENCY_4_SAMPLES, check);
    }

    /** A partly resident image with 8 samples needs sparseResidency8Samples. */
    @Checks("00975")
    static void eightSamplesAreEnabled(NewImage image, Check check) {
        requireSamples(image, 8, Feature.SPARSE_RESIDENCY_8_SAMPLES, check);
    }

    /** A partly resident image with 16 samples needs sparseResidency16Samples. */
    @Checks("00976")
    static void sixteenSamplesAreEnabled(NewImage image, Check check) {
        requireSamples(image, 16, Feature.SPARSE_RESIDENCY_16_SAMPLES, check);
    }

    /** A sparse image cannot be a transient attachment. */
    @Checks("01925")
    static void isNotTransient(NewImage image, Check check) {
        if (image.hasFlag(NewResource.SPARSE) && image.hasUsage(VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT)) {
            check.reject(image.usageField(), "a sparse image cannot be a transient attachment");
        }
    }

    /** A sparse image cannot be viewed as a 2D array. */
    @Checks("09403")
    static void isNotArrayCompatible(NewImage image, Check check) {
        if (image.hasFlag(NewResource.SPARSE) && image.hasFlag(VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT)) {
            check.reject(image.flagsField(), "a sparse image cannot be viewed as a 2D array");
        }
    }

    /** A sparse image can be viewed as 2D only with maintenance9 and image2DViewOf3DSparse. */
    @Checks("10197")
    static void isNotViewCompatible(NewImage image, Check check) {
        if (image.hasFlag(NewResource.SPARSE)
                && image.hasFlag(VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT)
                && (check.lacks(Feature.MAINTENANCE_9) || check.lacks(Limit.IMAGE_2D_VIEW_OF_3D_SPARSE))) {
            check.reject(
                    image.flagsField(),
                    "a sparse image can be viewed as 2D only with maintenance9 and image2DViewOf3DSparse");
        }
    }

    private static boolean isResident(NewImage image) {
        return image.hasFlag(VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT);
    }

    private static void requireSamples(NewImage image, int samples, Feature feature, Check check) {
        if (isResident(image) && image.is2D() && image.info().samples() == samples) {
            check.needs(feature, image.view().samplesField(), "that many in a partly resident image");
        }
    }
}
