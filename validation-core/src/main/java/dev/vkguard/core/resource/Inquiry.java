package dev.vkguard.core.resource;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Longs;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.object.ImageLimits;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.object.Source;
import dev.vkguard.core.registry.Registry;
import org.jspecify.annotations.Nullable;

/** Asks the driver for facts that depend on the values of a call, if the program has not asked for them itself. */
public final class Inquiry {
    private Inquiry() {}

    /** The limits of a kind of image, or null if they cannot be learnt. Its values must be valid. */
    public static @Nullable ImageLimits imageLimits(
            ImageLimits.Kind kind, PhysicalDevice physical, CheckContext context) {
        if (physical.imageLimits(kind) == null) {
            ask(
                    context,
                    "vkGetPhysicalDeviceImageFormatProperties",
                    "VkImageFormatProperties",
                    physical.handle(),
                    kind.format(),
                    kind.type(),
                    kind.tiling(),
                    kind.usage(),
                    kind.flags());
        }
        return physical.imageLimits(kind);
    }

    /** The memory requirements of a whole buffer or image, or null if they cannot be learnt. */
    public static @Nullable Requirements requirements(Resource resource, CheckContext context) {
        // Some external images may not be asked before they are bound, and disjoint ones only by plane.
        boolean askable =
                resource.traits().externalTypes() == 0 && !(resource instanceof Image image && image.isDisjoint());
        if (askable && resource.requirements(0) == null) {
            ask(
                    context,
                    resource instanceof Image ? "vkGetImageMemoryRequirements" : "vkGetBufferMemoryRequirements",
                    "VkMemoryRequirements",
                    requireNonNull(resource.device()).handle(),
                    resource.handle());
        }
        return resource.requirements(0);
    }

    /** Makes a query whose last parameter points at a struct for the answer, and has the engine learn from it. */
    private static void ask(CheckContext context, String command, String answer, long... arguments) {
        Source source = context.objects().source();
        if (!source.isLive()) {
            return;
        }
        try (Arena arena = new Arena();
                Call query = Call.open(
                        Registry.command(command),
                        Longs.concat(arguments, new long[] {arena.struct(answer).address()}))) {
            if (source.ask(query)) {
                context.host().observe(query);
            }
        }
    }
}
