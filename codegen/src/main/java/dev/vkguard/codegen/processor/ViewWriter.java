package dev.vkguard.codegen.processor;

import java.util.List;
import java.util.Map;

/**
 * Writes the view of one struct, union or command. There are over two thousand, so each getter is one line of text
 * that leaves the work to {@code StructView}.
 */
final class ViewWriter {
    static final String PACKAGE = "dev.vkguard.core.view";

    /** The methods of {@code Cursor} that members are named like, with what they return. */
    private static final Map<String, String> TAKEN =
            Map.of("type", "dev.vkguard.core.registry.Struct", "address", "long", "index", "int", "count", "long");

    /** How a scalar is read: its Java type, and the expression around an offset and around an address. */
    private record Reading(String type, String atOffset, String atAddress) {
        Reading(String type, String atAddress) {
            this(type, atAddress.replace("#", "addressAt(#)"), atAddress);
        }
    }

    private static final Reading INT = new Reading("int", "readInt(#)", "Native.i32(#)");
    private static final Reading UINT = new Reading("long", "readUint(#)", "Native.u32(#)");
    private static final Reading LONG = new Reading("long", "readLong(#)", "Native.i64(#)");
    private static final Reading FLOAT = new Reading("float", "readFloat(#)", "Native.f32(#)");
    private static final Reading BOOLEAN = new Reading("boolean", "readInt(#) != 0", "Native.i32(#) != 0");

    private final Tables tables;
    private final String name;
    private final boolean command;
    private final List<MemberCell> members;
    private final StringBuilder body = new StringBuilder();

    ViewWriter(Tables tables, String name) {
        this.tables = tables;
        this.name = name;
        command = name.startsWith("vk");
        members = MemberCell.of(tables, command ? "commands" : "structs", name);
    }

    static String className(String name) {
        return name.substring(2) + (name.startsWith("vk") ? "Args" : "");
    }

    String source() {
        String self = className(name);
        if (command) {
            method("static " + self, "of(dev.vkguard.core.call.Call call)", "call.view(TYPE)");
        }
        for (int position = 0; position < members.size(); position++) {
            member(members.get(position), position);
        }
        boolean extensible = !tables.attribute("structs", name, "sType").isEmpty();
        return """
                package $package;

                import dev.vkguard.core.ffi.Native;
                import dev.vkguard.core.memory.*;
                import org.jspecify.annotations.Nullable;

                @ViewOf("$name")
                public final class $self extends $base {
                  public static final ViewType<$self> TYPE = new ViewType<>($self.class, "$name");
                  private $self(Place place) { super(place); }
                """.replace("$package", PACKAGE)
                        .replace("$name", name)
                        .replace("$self", self)
                        .replace("$base", extensible ? "ExtensibleView" : "StructView")
                + body + "}\n";
    }

    private void member(MemberCell member, int position) {
        String getter = member.name();
        String taken = TAKEN.get(getter);
        if (taken != null) {
            // The build fails on a deprecated call, so the inherited method cannot be mistaken for the member.
            body.append("  /** @deprecated This is the cursor's. The member is {@link #" + getter + "Value}. */\n");
            body.append("  @Deprecated @Override\n");
            method(taken, getter + "()", "super." + getter + "()");
            getter += "Value";
        }
        method("Field", member.name() + "Field()", "fieldOf(" + position + ")");
        if (tables.table("structs").containsKey(member.type())) {
            struct(member, getter, position);
            return;
        }
        switch (tables.row("scalars", member.type()).get(0)) {
            case "char" -> text(member, getter, position);
            case "void", "opaque" -> untyped(member, getter, position);
            default -> scalar(member, getter, position);
        }
    }

    private void scalar(MemberCell member, String getter, int position) {
        Reading reading = reading(member.type());
        int size = size(member.type());
        if (member.pointers() > 1) {
            array(member, position);
            String row = "Native.checked(Native.i64(" + element(position, "8") + "))";
            method(
                    reading.type,
                    getter + "(int i, int j)",
                    reading.atAddress.replace("#", row + " + " + size + "L * j"));
        } else if (member.pointers() > 0 || member.isArray()) {
            elements(member, getter, position, reading, size);
        } else if (member.number("width") > 0) {
            long mask = (1L << member.number("width")) - 1;
            method(
                    reading.type,
                    getter + "()",
                    "(readInt(" + member.offset() + ") >>> " + member.number("shift") + ") & " + mask);
        } else {
            method(reading.type, getter + "()", reading.atOffset.replace("#", member.offset()));
        }
    }

    private void text(MemberCell member, String getter, int position) {
        if (member.pointers() > 1) {
            elements(member, getter, position, new Reading("String", "Native.string(Native.i64(#))"), Long.BYTES);
        } else if (member.pointers() == 0) {
            method(
                    "String",
                    getter + "()",
                    "Native.string(addressAt(" + member.offset() + "), " + member.number("fixed") + ")");
        } else if (member.mayBeNull()) {
            method("@Nullable String", getter + "()", "optionalString(" + member.offset() + ")");
        } else {
            method("String", getter + "()", "Native.string(" + pointer(member) + ")");
        }
    }

    /** A pointer to memory whose layout the registry does not give. */
    private void untyped(MemberCell member, String getter, int position) {
        if (member.pointers() > 1) {
            elements(member, getter, position, LONG, Long.BYTES);
        } else {
            method("long", getter + "()", pointer(member));
        }
    }

    private void struct(MemberCell member, String getter, int position) {
        String view = className(member.type());
        String type = view + ".TYPE";
        if (member.isArray()) {
            array(member, position);
            String at = member.pointers() > 1
                    ? "Native.i64(" + element(position, "8") + ")"
                    : element(position, stride(member));
            method(view, getter + "(int i)", "elementView(" + position + ", i, " + at + ", " + type + ")");
            method("Field", member.name() + "Field(int i)", getter + "(i).self()");
            if (member.pointers() > 1 && command) {
                method(view, getter + "(int i, int j)", "inRow(" + getter + "(i), j, " + type + ")");
            }
        } else if (member.pointers() == 0) {
            method(view, getter + "()", "child(" + position + ", addressAt(" + member.offset() + "), " + type + ")");
        } else {
            String arguments = "(" + position + ", " + pointer(member) + ", " + type + ")";
            if (!member.mayBeNull()) {
                method(view, getter + "()", "child" + arguments);
            }
            method("@Nullable " + view, getter + (member.mayBeNull() ? "()" : "OrNull()"), "optionalChild" + arguments);
        }
    }

    private String stride(MemberCell array) {
        return members.stream()
                .filter(sibling -> sibling.name().equals(array.get("stride")))
                .map(sibling -> "readUint(" + sibling.offset() + ")")
                .findFirst()
                .orElse(tables.attribute("structs", array.type(), "size").get(0));
    }

    private void elements(MemberCell member, String getter, int position, Reading reading, int size) {
        array(member, position);
        method(reading.type, getter + "(int i)", reading.atAddress.replace("#", element(position, "" + size)));
        method("Field", member.name() + "Field(int i)", "fieldOf(" + position + ", i)");
    }

    private void array(MemberCell member, int position) {
        method("int", member.name() + "Count()", "countOf(" + position + ")");
        if (member.pointers() > 0) {
            method("long", member.name() + "Address()", pointer(member));
        }
    }

    private static String element(int position, String size) {
        return "elementAt(" + position + ", i, " + size + ")";
    }

    private static String pointer(MemberCell member) {
        return "readLong(" + member.offset() + ")";
    }

    private int size(String scalar) {
        return Integer.parseInt(tables.row("scalars", scalar).get(1));
    }

    private Reading reading(String scalar) {
        String kind = tables.row("scalars", scalar).get(0);
        int size = size(scalar);
        if (kind.equals("float")) {
            return size == Float.BYTES ? FLOAT : new Reading("double", "Double.longBitsToDouble(Native.i64(#))");
        }
        if (size < Integer.BYTES) {
            String cast = !kind.equals("signed") ? "int" : size == 1 ? "byte" : "short";
            return new Reading("int", "(" + cast + ") Native.read(#, " + size + ")");
        }
        if (size == Long.BYTES) {
            return LONG;
        }
        if (scalar.equals("VkBool32")) {
            return BOOLEAN;
        }
        return kind.equals("unsigned") ? UINT : INT;
    }

    private void method(String returns, String signature, String value) {
        body.append("  public " + returns + " " + signature + " { return " + value + "; }\n");
    }
}
