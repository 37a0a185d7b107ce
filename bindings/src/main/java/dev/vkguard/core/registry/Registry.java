package dev.vkguard.core.registry;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Looks up the registry's types and commands by name. */
@GenerateBindings
public final class Registry {
    private static final Map<String, Type> TYPES = new ConcurrentHashMap<>();
    private static final Map<Integer, Struct> BY_STYPE = new ConcurrentHashMap<>();
    private static final Map<String, Command> COMMANDS = new ConcurrentHashMap<>();

    private Registry() {}

    /** The version of the Vulkan specification that the tables come from, such as {@code 1.4.360}. */
    public static String version() {
        return Table.named("version").cells("spec").get(0);
    }

    public static Type type(String name) {
        Type known = TYPES.get(name);
        return known != null ? known : TYPES.computeIfAbsent(name, Registry::parse);
    }

    private static Type parse(String name) {
        Table scalars = Table.named("scalars");
        if (scalars.has(name)) {
            return new Scalar(name, scalars.cells(name));
        }
        Struct struct = new Struct(name, Table.named("structs").cells(name));
        if (struct.hasSType()) {
            // It spares a search of the whole table when the struct is met in a chain.
            BY_STYPE.put(struct.sType(), struct);
        }
        return struct;
    }

    public static Struct struct(String name) {
        return (Struct) type(name);
    }

    public static Scalar scalar(String name) {
        return (Scalar) type(name);
    }

    /** The struct that has this {@code sType}, or null if the registry has none. */
    public static @Nullable Struct structOf(int sType) {
        Struct known = BY_STYPE.get(sType);
        if (known != null) {
            return known;
        }
        String name = Table.named("structs").nameOfRowWith("sType=" + sType);
        return name == null ? null : struct(name);
    }

    public static @Nullable Command findCommand(String name) {
        return Table.named("commands").has(name) ? command(name) : null;
    }

    /** Every spelling of every command. */
    public static List<Command> commands() {
        return Table.named("commands").names().stream().map(Registry::command).toList();
    }

    public static Command command(String name) {
        Command known = COMMANDS.get(name);
        return known != null ? known : COMMANDS.computeIfAbsent(name, Command::new);
    }

    /** Packs a version as {@code VK_MAKE_API_VERSION} does, with no patch level. */
    public static int apiVersion(int major, int minor) {
        return major << 22 | minor << 12;
    }

    /** The packed version that a name such as {@code VK_VERSION_1_3} stands for, or 0 for an extension's name. */
    public static int versionOf(String provider) {
        return provider.startsWith("VK_VERSION_")
                ? apiVersion(provider.charAt(11) - '0', provider.charAt(13) - '0')
                : 0;
    }
}
