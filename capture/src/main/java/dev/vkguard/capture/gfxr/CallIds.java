package dev.vkguard.capture.gfxr;

import com.google.common.base.Strings;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Registry;
import org.jspecify.annotations.Nullable;

/** The commands behind a capture's call ids, which cannot be derived from the registry. */
final class CallIds {
    private static final int NUMBERS = 1 << Short.SIZE;
    private static final @Nullable String[] NAMES = new String[NUMBERS];

    // Filled on first use. A command's fields are final, and a race only repeats the look-up.
    private static final @Nullable Command[] COMMANDS = new Command[NUMBERS];

    static {
        Rows.read("calls.txt")
                .forEach((first, names) ->
                        System.arraycopy(names.toArray(), 0, NAMES, Integer.parseInt(first, 16), names.size()));
    }

    private CallIds() {}

    /** The name for a Vulkan call's id, or an empty string if it is newer than the table. */
    static String name(int id) {
        return Strings.nullToEmpty(NAMES[id % NUMBERS]);
    }

    /** The command, or null if the table or the registry lacks it. */
    static @Nullable Command command(int id) {
        Command command = COMMANDS[id % NUMBERS];
        if (command == null) {
            command = Registry.findCommand(name(id));
            COMMANDS[id % NUMBERS] = command;
        }
        return command;
    }
}
