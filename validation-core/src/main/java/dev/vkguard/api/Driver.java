package dev.vkguard.api;

/** Where calls go after they are checked. */
public enum Driver {
    /** The Vulkan loader and the drivers that are installed. */
    SYSTEM,
    /** vkguard's own device, which executes transfers on the CPU and needs nothing installed. */
    EMULATOR
}
