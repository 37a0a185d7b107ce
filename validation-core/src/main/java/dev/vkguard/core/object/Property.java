package dev.vkguard.core.object;

import dev.vkguard.core.registry.Struct;

/** The device properties that rules read. A {@code VkExtent2D} is one value, with its width in the low half. */
public enum Property {
    BUFFERLESS_PUSH_DESCRIPTORS("bufferlessPushDescriptors"),
    DESCRIPTOR_BUFFER_ADDRESS_SPACE_SIZE("descriptorBufferAddressSpaceSize"),
    EXTENDED_SPARSE_ADDRESS_SPACE_SIZE("extendedSparseAddressSpaceSize"),
    IMAGE_2D_VIEW_OF_3D_SPARSE("image2DViewOf3DSparse"),
    IMAGE_CAPTURE_REPLAY_OPAQUE_DATA_SIZE("imageCaptureReplayOpaqueDataSize"),
    INDEPENDENT_RESOLVE("independentResolve"),
    INDEPENDENT_RESOLVE_NONE("independentResolveNone"),
    INDIRECT_COPY_QUEUES("supportedQueues"),
    MAX_BUFFER_SIZE("maxBufferSize"),
    MAX_FRAMEBUFFER_HEIGHT("maxFramebufferHeight"),
    MAX_FRAMEBUFFER_WIDTH("maxFramebufferWidth"),
    MAX_MEMORY_ALLOCATION_COUNT("maxMemoryAllocationCount"),
    MIN_FRAGMENT_DENSITY_TEXEL_SIZE("minFragmentDensityTexelSize"),
    NON_COHERENT_ATOM_SIZE("nonCoherentAtomSize"),
    PROTECTED_DESCRIPTOR_HEAPS("protectedDescriptorHeaps"),
    PROTECTED_NO_FAULT("protectedNoFault"),
    RESOLVE_TRANSFER_FUNCTION_CONTROL("resolveSrgbFormatSupportsTransferFunctionControl"),
    RESOURCE_DESCRIPTOR_BUFFER_ADDRESS_SPACE_SIZE("resourceDescriptorBufferAddressSpaceSize"),
    SAMPLER_DESCRIPTOR_BUFFER_ADDRESS_SPACE_SIZE("samplerDescriptorBufferAddressSpaceSize"),
    SPARSE_ADDRESS_SPACE_SIZE("sparseAddressSpaceSize"),
    SPARSE_DESCRIPTOR_HEAPS("sparseDescriptorHeaps"),
    SUPPORTED_DEPTH_RESOLVE_MODES("supportedDepthResolveModes"),
    SUPPORTED_STENCIL_RESOLVE_MODES("supportedStencilResolveModes"),
    TILE_BUFFER_TRANSFERS("tileBufferTransfers");

    private final String member;

    Property(String member) {
        this.member = member;
    }

    public String member() {
        return member;
    }

    /** Whether a properties struct holds this. Promoted properties are in two structs under one name. */
    public boolean isIn(Struct struct) {
        return struct.find(member) != null
                && (this != INDIRECT_COPY_QUEUES || struct.name().contains("CopyMemoryIndirect"));
    }
}
