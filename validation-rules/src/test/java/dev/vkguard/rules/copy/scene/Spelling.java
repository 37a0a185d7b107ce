package dev.vkguard.rules.copy.scene;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Type;
import dev.vkguard.core.registry.Vuids;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A copy command, with the kind of thing that it reads and writes. */
public record Spelling(String name, Kind src, Kind dst) {
    /** What one side of a copy is. */
    public enum Kind {
        NONE,
        BUFFER,
        ADDRESS,
        HOST_MEMORY,
        IMAGE,
        TENSOR
    }

    public static final ImmutableList<Spelling> BUFFER_COPIES = three("vkCmdCopyBuffer", Kind.BUFFER, Kind.BUFFER);
    public static final ImmutableList<Spelling> IMAGE_COPIES = three("vkCmdCopyImage", Kind.IMAGE, Kind.IMAGE);
    public static final ImmutableList<Spelling> UPLOADS = three("vkCmdCopyBufferToImage", Kind.BUFFER, Kind.IMAGE);
    public static final ImmutableList<Spelling> DOWNLOADS = three("vkCmdCopyImageToBuffer", Kind.IMAGE, Kind.BUFFER);
    public static final ImmutableList<Spelling> BLITS = three("vkCmdBlitImage", Kind.IMAGE, Kind.IMAGE);
    public static final ImmutableList<Spelling> RESOLVES = three("vkCmdResolveImage", Kind.IMAGE, Kind.IMAGE);
    public static final ImmutableList<Spelling> ADDRESS_COPIES =
            named("vkCmdCopyMemory", Kind.ADDRESS, Kind.ADDRESS, "KHR");
    public static final ImmutableList<Spelling> ADDRESS_TEXELS = join(
            named("vkCmdCopyMemoryToImage", Kind.ADDRESS, Kind.IMAGE, "KHR"),
            named("vkCmdCopyImageToMemory", Kind.IMAGE, Kind.ADDRESS, "KHR"));
    public static final ImmutableList<Spelling> HOST_TEXELS = join(
            named("vkCopyMemoryToImage", Kind.HOST_MEMORY, Kind.IMAGE, "", "EXT"),
            named("vkCopyImageToMemory", Kind.IMAGE, Kind.HOST_MEMORY, "", "EXT"));
    public static final ImmutableList<Spelling> HOST_IMAGES =
            named("vkCopyImageToImage", Kind.IMAGE, Kind.IMAGE, "", "EXT");
    public static final ImmutableList<Spelling> INDIRECT_BYTES =
            named("vkCmdCopyMemoryIndirect", Kind.ADDRESS, Kind.ADDRESS, "KHR", "NV");
    public static final ImmutableList<Spelling> INDIRECT_TEXELS =
            named("vkCmdCopyMemoryToImageIndirect", Kind.ADDRESS, Kind.IMAGE, "KHR", "NV");
    public static final ImmutableList<Spelling> BUFFER_MARKERS =
            named("vkCmdWriteBufferMarker", Kind.NONE, Kind.BUFFER, "AMD", "2AMD");
    public static final ImmutableList<Spelling> ADDRESS_MARKERS =
            named("vkCmdWriteMarkerToMemory", Kind.NONE, Kind.ADDRESS, "AMD");
    public static final ImmutableList<Spelling> TENSOR_COPIES =
            named("vkCmdCopyTensor", Kind.TENSOR, Kind.TENSOR, "ARM");

    public static final ImmutableList<Spelling> MARKERS = join(BUFFER_MARKERS, ADDRESS_MARKERS);
    public static final ImmutableList<Spelling> INDIRECT = join(INDIRECT_BYTES, INDIRECT_TEXELS);
    public static final ImmutableList<Spelling> HOST = join(HOST_TEXELS, HOST_IMAGES);

    /** The recorded copies between an image and a buffer or an address range. */
    public static final ImmutableList<Spelling> DEVICE_TEXELS = join(UPLOADS, DOWNLOADS, ADDRESS_TEXELS);

    /** The commands that take a {@code VkDeviceAddressRangeKHR}. */
    public static final ImmutableList<Spelling> RANGES = join(ADDRESS_COPIES, ADDRESS_TEXELS, ADDRESS_MARKERS);

    public static final ImmutableList<Spelling> ALL = join(
            BUFFER_COPIES,
            IMAGE_COPIES,
            DEVICE_TEXELS,
            BLITS,
            RESOLVES,
            ADDRESS_COPIES,
            HOST,
            INDIRECT,
            MARKERS,
            TENSOR_COPIES);

    private static ImmutableList<Spelling> three(String stem, Kind src, Kind dst) {
        return named(stem, src, dst, "", "2", "2KHR");
    }

    private static ImmutableList<Spelling> named(String stem, Kind src, Kind dst, String... suffixes) {
        return Stream.of(suffixes)
                .map(suffix -> new Spelling(stem + suffix, src, dst))
                .collect(toImmutableList());
    }

    @SafeVarargs
    public static ImmutableList<Spelling> join(List<Spelling>... lists) {
        return Stream.of(lists).flatMap(List::stream).collect(toImmutableList());
    }

    public Command command() {
        return Registry.command(name);
    }

    /** The kind of the side {@code src} or {@code dst}. */
    public Kind kind(String side) {
        return side.equals("src") ? src : dst;
    }

    public boolean isOnHost() {
        return !name.startsWith("vkCmd");
    }

    /** Whether the values are in structs that have a {@code pNext}. */
    public boolean isExtensible() {
        return command().parameters().members().size() == 2;
    }

    /** The struct that an indirect copy reads from memory, or null. */
    Struct indirectCommand() {
        return !name.contains("Indirect")
                ? null
                : Registry.struct(
                        dst == Kind.IMAGE ? "VkCopyMemoryToImageIndirectCommandKHR" : "VkCopyMemoryIndirectCommandKHR");
    }

    /** The VUIDs of the command and of every struct that it reads. */
    Set<String> vuids() {
        Set<String> owners = new HashSet<>(Set.of(command().canonicalName()));
        command().parameters().members().forEach(parameter -> reach(parameter.type(), owners));
        reach(indirectCommand(), owners);
        return owners.stream().flatMap(owner -> Vuids.of(owner).stream()).collect(toImmutableSet());
    }

    private static void reach(Type type, Set<String> owners) {
        if (type instanceof Struct struct && owners.add(struct.name())) {
            struct.members().forEach(member -> reach(member.type(), owners));
            struct.extensions().forEach(name -> reach(Registry.struct(name), owners));
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
