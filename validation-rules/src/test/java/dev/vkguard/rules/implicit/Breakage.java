package dev.vkguard.rules.implicit;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Vuids;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lwjgl.system.MemoryUtil;

/**
 * One change that breaks a statement in a valid call. It is worked out from the statement's id and the registry, and not
 * from the checks.
 *
 * @param home the device to make the call on
 * @param alone whether no other statement is broken with it
 */
record Breakage(Function<Scene, Scene.Home> home, boolean primary, Edit edit, boolean alone) {
    /** Changes a struct of the call, or the state of the scene. */
    interface Edit {
        void apply(View struct, ValidValues values, Scene scene);
    }

    private static final long NO_ENUM_VALUE = 0x7FFF_FFF0;
    private static final long NO_POINTER = 8;

    static final Breakage NONE = editing((struct, values, scene) -> {});

    private static Breakage editing(Edit edit) {
        return new Breakage(Scene::home, true, edit, true);
    }

    private static Breakage recording(Consumer<CommandBuffer> change) {
        return editing((struct, values, scene) -> change.accept(values.home().commandBuffer(true)));
    }

    /** The ways to break a statement at a site. There are none if it is about what the driver writes. */
    static List<Breakage> of(String vuid, Site site) {
        List<String> words = Splitter.on('-').splitToList(vuid);
        String kind = Iterables.getLast(words);
        Command command = site.command();
        return switch (kind) {
            case "sType" ->
                site.chained()
                        ? List.of()
                        : List.of(editing((struct, values, scene) ->
                                struct.set("sType", stranger(site).sType())));
            case "pNext" ->
                site.chained()
                        ? List.of()
                        : List.of(editing((struct, values, scene) -> struct.link(values.struct(stranger(site), true))));
            case "unique" -> site.chained() ? List.of() : repeats(site);
            case "recording" -> List.of(recording(CommandBuffer::end));
            case "renderpass" ->
                List.of(recording(buffer -> buffer.setPass(
                        command.needsRenderPass() ? CommandBuffer.Pass.ENDED : CommandBuffer.Pass.INSIDE)));
            case "suspended" ->
                List.of(new Breakage(
                        Scene::home,
                        true,
                        recording(buffer -> buffer.setPass(CommandBuffer.Pass.SUSPENDED))
                                .edit(),
                        !command.needsRenderPass()));
            case "videocoding" -> List.of(recording(buffer -> buffer.setVideoCoding(!command.needsVideoCoding())));
            case "bufferlevel" -> List.of(new Breakage(Scene::home, false, NONE.edit(), true));
            case "cmdpool", "queuetype" -> List.of(new Breakage(Scene::withUselessQueue, true, NONE.edit(), true));
            case "queuecount" -> List.of(new Breakage(Scene::withoutQueues, true, NONE.edit(), true));
            case "commonparent" -> site.output() ? List.of() : foreigners(site.type());
            default -> site.output() ? List.of() : ofMember(site.type(), words.get(2), kind);
        };
    }

    /** A struct that is neither the site's nor allowed in its chain. */
    private static Struct stranger(Site site) {
        return Registry.struct(
                site.type().name().equals("VkFenceCreateInfo") ? "VkEventCreateInfo" : "VkFenceCreateInfo");
    }

    private static List<Breakage> repeats(Site site) {
        return site.type().extensions().stream()
                .map(Registry::struct)
                .filter(extension -> !extension.isRepeatable())
                .limit(1)
                .map(extension -> editing((struct, values, scene) -> {
                    struct.link(values.struct(extension, site.output()));
                    struct.link(values.struct(extension, site.output()));
                }))
                .toList();
    }

    private static List<Breakage> foreigners(Struct owner) {
        return owner.members().stream()
                .filter(member -> member.is(Scalar.Kind.HANDLE) && !member.isOutput() && member.offset() > 0)
                .filter(member -> !ValidValues.isIgnored(owner, member))
                .filter(member -> !Vuids.of(owner.name()).contains("VUID-" + owner + "-" + member + "-parent"))
                .map(Breakage::foreigner)
                .toList();
    }

    private static Breakage foreigner(Member member) {
        return editing((struct, values, scene) ->
                set(struct, member, scene.abroad().object(member.type().name()).handle()));
    }

    private static List<Breakage> ofMember(Struct owner, String name, String kind) {
        List<String> path = Splitter.on("::").splitToList(name);
        Member member = owner.find(path.get(0));
        if (member == null) {
            return ofUnionMember(owner, name, kind);
        }
        if (path.size() > 1) {
            return List.of(editing(
                    (struct, values, scene) -> struct.struct(path.get(0)).set(path.get(1), 0)));
        }
        return switch (kind) {
            case "arraylength", "requiredbitmask" -> List.of(setting(member, 0));
            case "zerobitmask" -> List.of(setting(member, 1));
            case "parent" -> List.of(foreigner(member));
            default -> invalid(member);
        };
    }

    private static List<Breakage> ofUnionMember(Struct owner, String name, String kind) {
        List<Breakage> all = new ArrayList<>();
        for (Member union : owner.members()) {
            Member chosen = union.selector() == null ? null : ((Struct) union.type()).find(name);
            for (Breakage inner : chosen == null ? List.<Breakage>of() : ofMember((Struct) union.type(), name, kind)) {
                all.add(new Breakage(
                        Scene::home,
                        true,
                        (struct, values, scene) ->
                                inner.edit().apply(values.select(struct, union, chosen), values, scene),
                        inner.alone()));
            }
        }
        return all;
    }

    /** Both a pointer and what it points at can be invalid. */
    private static List<Breakage> invalid(Member member) {
        List<Breakage> all = new ArrayList<>();
        if (member.pointers() > 0) {
            all.add(editing(
                    (struct, values, scene) -> member.write(struct.address(), member.isOptional() ? NO_POINTER : 0)));
        }
        if (member.type() instanceof Scalar type && !member.isOutput() && member.pointers() < 2) {
            all.addAll(invalidScalar(member, type));
        } else if (member.pointers() == 0) {
            // A struct that was never filled in also breaks statements of its own.
            all.add(new Breakage(
                    Scene::home,
                    true,
                    (struct, values, scene) -> MemoryUtil.memSet(
                            struct.address() + member.offset(), 0, member.type().size()),
                    false));
        }
        return all;
    }

    private static List<Breakage> invalidScalar(Member member, Scalar type) {
        boolean required = member.pointers() == 0 ? !member.isOptional() : !member.hasOptionalElements();
        List<Breakage> zero = required ? List.of(setting(member, 0)) : List.of();
        return switch (type.kind()) {
            case HANDLE ->
                ImmutableList.<Breakage>builder()
                        .addAll(zero)
                        .add(editing((struct, values, scene) ->
                                set(struct, member, values.home().destroyed(type))))
                        .build();
            case ENUM, BIT -> List.of(setting(member, NO_ENUM_VALUE));
            case FLAGS -> List.of(setting(member, -1));
            case ADDRESS, UNSIGNED -> required ? zero : List.of(setting(member, NO_POINTER));
            default -> List.of();
        };
    }

    private static Breakage setting(Member member, long value) {
        return editing((struct, values, scene) -> set(struct, member, value));
    }

    /** Sets a member, or the first element that it points at. */
    private static void set(View struct, Member member, long value) {
        Native.write(member.elements(struct.address()), member.type().size(), value);
    }
}
