package dev.vkguard.rules.implicit;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Vuids;
import java.util.ArrayList;
import java.util.List;

/** A struct somewhere in the arguments of a command, with how to get there in a valid call. */
record Site(Command command, Struct type, boolean output, boolean chained, String path, Route route) {
    /** Leads from the arguments to the struct, and adds to them what is missing on the way. */
    interface Route {
        View follow(View arguments, ValidValues values);
    }

    static Site of(Command command) {
        return new Site(command, command.parameters(), false, false, command.name(), (arguments, values) -> arguments);
    }

    /** Sites with equal keys are checked alike, so one of them stands for all. */
    List<Object> key() {
        Scalar receiver = command.dispatchType();
        boolean onDevice = receiver != null && receiver != Types.INSTANCE && receiver != Types.PHYSICAL_DEVICE;
        return List.of(type, output, chained, onDevice, Vuids.isInCopyChapter(command.name()));
    }

    /** The structs that this one holds, points at, or can have in its chain. */
    List<Site> children() {
        List<Site> children = new ArrayList<>();
        for (Member member : output ? List.<Member>of() : type.members()) {
            if (member.name().equals("pNext") || !(member.type() instanceof Struct inner)) {
                continue;
            }
            if (member.selector() != null) {
                ValidValues.cases(member).forEach(chosen -> addCase(children, member, chosen));
            } else if (!inner.isUnion() && !ValidValues.isIgnored(type, member)) {
                children.add(child(member, (struct, values) -> first(struct, member)));
            }
        }
        for (String name : type.extensions()) {
            Struct extension = Registry.struct(name);
            children.add(new Site(
                    command,
                    extension,
                    output,
                    true,
                    path + "<" + name + ">",
                    (arguments, values) -> route.follow(arguments, values).link(values.struct(extension, output))));
        }
        return children;
    }

    private void addCase(List<Site> children, Member union, Member chosen) {
        if (chosen.type() instanceof Struct inner && !inner.isUnion()) {
            children.add(child(chosen, (struct, values) -> first(values.select(struct, union, chosen), chosen)));
        }
    }

    private Site child(Member member, Route step) {
        return new Site(
                command,
                (Struct) member.type(),
                member.isOutput(),
                false,
                path + "." + member,
                (arguments, values) -> step.follow(route.follow(arguments, values), values));
    }

    private static View first(View struct, Member member) {
        View first = struct.struct(member.name());
        return member.pointers() > 1 ? new View(first.type(), Native.i64(first.address())) : first;
    }
}
