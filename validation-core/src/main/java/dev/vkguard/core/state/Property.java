package dev.vkguard.core.state;

import dev.vkguard.core.registry.Struct;

/** The device properties that rules read. */
public enum Property {
    PROTECTED_NO_FAULT("protectedNoFault"),
    SUPPORTED_DEPTH_RESOLVE_MODES("supportedDepthResolveModes"),
    SUPPORTED_STENCIL_RESOLVE_MODES("supportedStencilResolveModes"),
    INDEPENDENT_RESOLVE("independentResolve"),
    INDEPENDENT_RESOLVE_NONE("independentResolveNone"),
    RESOLVE_TRANSFER_FUNCTION_CONTROL("resolveSrgbFormatSupportsTransferFunctionControl"),
    INDIRECT_COPY_QUEUES("supportedQueues");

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
