package dev.vkguard.rules.copy.scene;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.testing.Tree;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Spells one copy for any command. A scene names its values without regard to the spelling:
 *
 * <ul>
 *   <li>of a region: {@code srcLayers}, {@code srcOffset} (in texels), {@code srcAt} (in bytes), {@code srcSize} and {@code srcFlags} (of an address
 *       range), {@code srcLayout}, and the same for {@code dst}; {@code extent}, {@code size}, {@code rowLength}, {@code imageHeight}, {@code transform}.
 *       {@code layers} goes for both sides, and {@code region} holds members that are set last;
 *   <li>{@code second}: a second region, by how it differs from the first;
 *   <li>of the call: {@code filter}, {@code stage}, and {@code call} for members that are set last, where the spelling has them.
 * </ul>
 */
public final class Arguments {
    /** A buffer, image or tensor, with its device address or the host's pointer. */
    public record End(long handle, long address) {}

    private static final Tree DEFAULTS = Tree.parse("""
            layers.aspectMask=COLOR layers.layerCount=1 srcOffset=(0,0,0) dstOffset=(0,0,0) extent=4x4x1 srcAt=0 dstAt=0 size=16
            srcLayout=GENERAL dstLayout=GENERAL filter=NEAREST stage=TRANSFER stride=128 arrayAt=0""");

    private final Spelling spelling;
    private final Tree scene;
    private final Map<String, End> ends;

    /** The ends are named {@code src}, {@code dst} and, for an indirect copy, {@code array}. */
    public Arguments(Spelling spelling, Tree scene, Map<String, End> ends) {
        this.spelling = spelling;
        this.scene = DEFAULTS.merge(scene);
        this.ends = ends;
    }

    /** The arguments by name. The receiver is the command buffer, or for a host copy the device. */
    public Tree ofCall(long receiver) {
        List<Member> parameters = spelling.command().parameters().members();
        Struct holder = spelling.isExtensible()
                ? (Struct) parameters.get(1).type()
                : spelling.command().parameters();
        Tree values = fill(holder, scene, "call");
        return (spelling.isExtensible() ? Tree.of(parameters.get(1).name(), values) : values)
                .with(parameters.get(0).name(), receiver);
    }

    /** The regions as structs of a type. */
    List<Tree> regions(Struct type) {
        return scenes().map(each -> fill(type, each, "region")).toList();
    }

    long stride() {
        return scene.number("stride", 0);
    }

    private Stream<Tree> scenes() {
        return scene.containsKey("second") ? Stream.of(scene, scene.merge(scene.tree("second"))) : Stream.of(scene);
    }

    private Tree fill(Struct type, Tree values, String last) {
        Tree filled = new Tree();
        for (Member member : type.members()) {
            Object value = value(type, member, values);
            if (value != null) {
                filled.put(member.name(), value);
            }
        }
        Tree merged = filled.merge(values.tree(last));
        merged.keySet().removeIf(name -> type.find(name) == null);
        return merged;
    }

    private Object value(Struct holder, Member member, Tree values) {
        String name = member.name();
        String side = sideOf(name);
        return switch (name.replaceFirst("^(src|dst|image|buffer|address|memory)(?=[A-Z])", "")) {
            case "Buffer", "Image", "Tensor", "image" -> ends.get(side).handle();
            case "ImageLayout", "Layout" -> values.get(side + "Layout");
            case "Subresource" -> layers(side, values);
            case "Offset" -> values.get(side + (member.type() instanceof Struct ? "Offset" : "At"));
            case "Offsets" ->
                List.of(values.tree(side + "Offset"), farCorner(values.tree(side + "Offset"), values.tree("extent")));
            case "Extent", "extent" -> values.get("extent");
            case "RowLength" -> values.get("rowLength");
            case "ImageHeight" -> values.get("imageHeight");
            case "Address", "pHostPointer" -> address(side, values);
            case "Range" ->
                Tree.of(
                        "address",
                        address(side, values),
                        "size",
                        values.getOrDefault(
                                side + "Size", spelling.src() == spelling.dst() ? values.get("size") : 256));
            case "Flags", "CopyFlags" -> values.get(side + "Flags");
            case "size", "filter", "stride" -> values.get(name);
            case "stage", "pipelineStage" -> values.get("stage");
            case "pRegions" -> regions((Struct) member.type());
            case "pImageSubresources" ->
                scenes().map(each -> layers("dst", each)).toList();
            case "copyCount" -> scenes().count();
            case "copyBufferAddress" -> address("array", values);
            case "copyAddressRange" ->
                Tree.of(
                        "address",
                        address("array", values),
                        "size",
                        values.getOrDefault("arraySize", 512),
                        "stride",
                        stride());
            case "pNext" ->
                holder.find("pRegions") == null && values.containsKey("transform")
                        ? Tree.of("sType", "VkCopyCommandTransformInfoQCOM", "transform", values.get("transform"))
                        : null;
            default -> null;
        };
    }

    private String sideOf(String member) {
        if (member.startsWith("src") || member.startsWith("dst")) {
            return member.substring(0, 3);
        }
        return member.startsWith("image") == (spelling.dst() == Spelling.Kind.IMAGE) ? "dst" : "src";
    }

    private long address(String end, Tree values) {
        return values.number(end + "Address", ends.get(end).address() + values.number(end + "At", 0));
    }

    private static Tree layers(String side, Tree values) {
        return values.tree("layers").merge(values.tree(side + "Layers"));
    }

    private static Tree farCorner(Tree offset, Tree extent) {
        Tree corner = new Tree();
        Axis.ALL.forEach(axis -> corner.put(
                axis.offsetName(), offset.number(axis.offsetName(), 0) + extent.number(axis.extentName(), 0)));
        return corner;
    }
}
