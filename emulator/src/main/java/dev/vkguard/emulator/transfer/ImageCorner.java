package dev.vkguard.emulator.transfer;

import dev.vkguard.emulator.resource.DeviceImage;
import dev.vkguard.emulator.resource.Layers;
import dev.vkguard.emulator.resource.Point;
import dev.vkguard.emulator.resource.Surface;

/** Where a region of an image copy or a resolve starts. */
public record ImageCorner(DeviceImage image, Layers layers, Point offset) {
    Surface surface(int aspect) {
        return image.surface(layers.only(aspect));
    }
}
