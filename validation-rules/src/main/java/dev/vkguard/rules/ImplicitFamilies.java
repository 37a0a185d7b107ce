package dev.vkguard.rules;

import com.google.common.base.Splitter;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Table;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Describes the implicit rules, which have no declaration of their own, by the last word of their VUID. */
final class ImplicitFamilies {
    private static final Catalog.Family STRUCTS = new Catalog.Family(
            "Every struct says what it is, and chains only what extends it.",
            "VkCopyBufferInfo2 info = VkCopyBufferInfo2.calloc(stack);",
            "VkCopyBufferInfo2 info = VkCopyBufferInfo2.calloc(stack).sType$Default();");
    private static final Catalog.Family VALUES = new Catalog.Family(
            "Handles are alive and belong together, pointers lead somewhere, and enums and flags exist.",
            "vkDestroyBuffer(device, staging, null);\nvkCmdCopyBuffer(commands, staging, vertices, regions);",
            "vkCmdCopyBuffer(commands, staging, vertices, regions);\n// Submit and wait, and only then:\nvkDestroyBuffer(device, staging, null);");
    private static final Catalog.Family ARRAYS = new Catalog.Family(
            "An array that is required is not empty.",
            "regions.put(region);\nvkCmdCopyBuffer(commands, staging, vertices, regions);",
            "regions.put(region).flip();\nvkCmdCopyBuffer(commands, staging, vertices, regions);");
    private static final Catalog.Family SCOPE = new Catalog.Family(
            "A command is given to a command buffer or queue that can take it at that point.",
            "vkCmdBeginRendering(commands, rendering);\nvkCmdCopyBuffer(commands, staging, vertices, regions);",
            "vkCmdCopyBuffer(commands, staging, vertices, regions);\nvkCmdBeginRendering(commands, rendering);");

    private ImplicitFamilies() {}

    /** The implicit VUIDs that are both checked and fired by a test. */
    static Set<String> checked() {
        return AllRules.BOOK
                .implicit()
                .vuids(
                        Registry.commands(),
                        List.of(
                                Registry.struct("VkCopyMemoryIndirectCommandKHR"),
                                Registry.struct("VkCopyMemoryToImageIndirectCommandKHR")));
    }

    /** Why a statement that no call can fire is beyond any layer, or nothing if it is merely not checked. */
    static Optional<String> whyUncheckable(String vuid) {
        String owner = vuid.replaceAll("VUID-(\\w+)-sType-sType", "$1");
        return Chained.STRUCTS.contains(owner)
                ? Optional.of(
                        "This struct is only ever read from a pNext chain, where its sType alone says what it is. A wrong one is reported under the pNext statement of the chain's head.")
                : Optional.empty();
    }

    private static final class Chained {
        static final Set<String> STRUCTS = Table.named("structs").names().stream()
                .flatMap(name -> Table.named("structs").attributes(name).list("next").stream())
                .collect(Collectors.toUnmodifiableSet());
    }

    static Catalog.Entry describe(String vuid) {
        List<String> words = Splitter.on('-').splitToList(vuid);
        String member = words.get(words.size() - 2);
        return switch (words.get(words.size() - 1)) {
            case "sType" -> entry(vuid, STRUCTS, "sType names this struct.");
            case "pNext" -> entry(vuid, STRUCTS, "The pNext chain ends, and holds only structs that extend this one.");
            case "unique" ->
                entry(vuid, STRUCTS, "The pNext chain holds no struct twice, unless that struct allows it.");
            case "arraylength" -> entry(vuid, ARRAYS, member + " is not 0.");
            case "requiredbitmask" -> entry(vuid, VALUES, member + " has at least one bit set.");
            case "zerobitmask" -> entry(vuid, VALUES, member + " is reserved, and is 0.");
            case "parent" -> entry(vuid, VALUES, member + " was made from the object that it is used with.");
            case "commonparent" -> entry(vuid, VALUES, "All handles come from one device or instance.");
            case "recording" -> entry(vuid, SCOPE, "The command buffer has been begun and not yet ended.");
            case "cmdpool", "queuetype" -> entry(vuid, SCOPE, "The queue family is of a kind that has this command.");
            case "renderpass" -> entry(vuid, SCOPE, "The command is on the right side of a render pass instance.");
            case "suspended" ->
                entry(
                        vuid,
                        SCOPE,
                        "The command does not come between a suspended render pass instance and its resumption.");
            case "videocoding" -> entry(vuid, SCOPE, "The command is on the right side of a video coding scope.");
            case "bufferlevel" -> entry(vuid, SCOPE, "The command buffer is a primary one.");
            case "queuecount" -> entry(vuid, SCOPE, "The device has at least one queue.");
            default ->
                entry(
                        vuid,
                        VALUES,
                        member
                                + " is valid for its type: a living handle, a pointer that can be followed, or values that exist on this device.");
        };
    }

    private static Catalog.Entry entry(String vuid, Catalog.Family family, String text) {
        return new Catalog.Entry(vuid, Catalog.Status.CHECKED, text, Optional.of(family));
    }
}
