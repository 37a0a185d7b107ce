package dev.vkguard.core.format;

import static dev.vkguard.core.registry.Vk.VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_SURFACE_TRANSFORM_ROTATE_180_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_SURFACE_TRANSFORM_ROTATE_270_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR;

import org.jspecify.annotations.Nullable;

/** How {@code VkCopyCommandTransformInfoQCOM} turns a region around its offset. */
public enum Rotation {
    NONE(false, false, false),
    BY_90(true, true, false),
    BY_180(false, true, true),
    BY_270(true, false, true);

    private final boolean swapsAxes;
    private final boolean reversesX;
    private final boolean reversesY;

    Rotation(boolean swapsAxes, boolean reversesX, boolean reversesY) {
        this.swapsAxes = swapsAxes;
        this.reversesX = reversesX;
        this.reversesY = reversesY;
    }

    /** The rotation for a {@code VkSurfaceTransformFlagBitsKHR}, or null if it is not one that copies allow. */
    public static @Nullable Rotation of(int transform) {
        return switch (transform) {
            case VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR -> NONE;
            case VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR -> BY_90;
            case VK_SURFACE_TRANSFORM_ROTATE_180_BIT_KHR -> BY_180;
            case VK_SURFACE_TRANSFORM_ROTATE_270_BIT_KHR -> BY_270;
            default -> null;
        };
    }

    /** The axis of the region's extent that ends up along an axis of the image. */
    public Axis source(Axis imageAxis) {
        return !swapsAxes || imageAxis == Axis.Z ? imageAxis : imageAxis == Axis.X ? Axis.Y : Axis.X;
    }

    /** Whether the region ends at its offset along an axis of the image, instead of starting there. */
    public boolean reverses(Axis imageAxis) {
        return imageAxis == Axis.X ? reversesX : imageAxis == Axis.Y && reversesY;
    }
}
