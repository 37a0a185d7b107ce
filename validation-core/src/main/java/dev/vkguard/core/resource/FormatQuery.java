package dev.vkguard.core.resource;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.Host;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.FormatSupport;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.object.Source;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Registry;
import java.util.List;

/** Asks the driver once for all that it can say about a format. The query is itself valid on that device. */
public final class FormatQuery {
    private static final List<String> STRUCTS = List.of(
            "VkFormatProperties3",
            "VkTensorFormatPropertiesARM",
            "VkDrmFormatModifierPropertiesListEXT",
            "VkDrmFormatModifierPropertiesList2EXT");

    private FormatQuery() {}

    /** What is known of a format. In a capture, that is only what the program asked. */
    @CanIgnoreReturnValue
    public static FormatSupport supportOf(int format, PhysicalDevice physical, Host host) {
        FormatSupport support = physical.format(format);
        if (!support.wasAsked() && host.objects().source().isLive()) {
            EnumType.Value known = EnumType.named("VkFormat").find(Integer.toUnsignedLong(format));
            if (format != 0 && known != null && physical.offers(known.providers())) {
                ask(format, physical, host);
            }
            // It is noted last, so that another thread asks too and does not go on without the answer.
            support.markAsked();
        }
        return support;
    }

    private static void ask(int format, PhysicalDevice physical, Host host) {
        String extensible = physical.spellingOf("vkGetPhysicalDeviceFormatProperties2");
        Source source = host.objects().source();
        try (Arena arena = new Arena()) {
            View answer = arena.struct(extensible == null ? "VkFormatProperties" : "VkFormatProperties2");
            boolean wide =
                    physical.offers(Registry.struct("VkFormatProperties3").providers());
            for (String name : STRUCTS) {
                if (extensible != null
                        && physical.offers(Registry.struct(name).providers())
                        && (wide || !name.endsWith("2EXT"))) {
                    answer.link(arena.struct(name));
                }
            }
            Command command = Registry.command(extensible == null ? "vkGetPhysicalDeviceFormatProperties" : extensible);
            try (Call query = Call.open(command, physical.handle(), format, answer.address())) {
                // The first answer gives the lengths of the arrays in the chain.
                if (source.ask(query)) {
                    arena.makeRoomInChain(answer);
                    source.ask(query);
                    host.observe(query);
                }
            }
        }
    }
}
