package dev.vkguard.cli.check;

import com.google.common.base.Strings;
import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether output goes to a terminal. */
final class Terminal {
    private Terminal() {}

    static boolean wantsColour() {
        return isTerminal(1) && Strings.isNullOrEmpty(System.getenv("NO_COLOR"));
    }

    static boolean wantsProgress() {
        return isTerminal(2);
    }

    private static boolean isTerminal(int descriptor) {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            // Java only says whether input and output are both a terminal, but Linux tells each stream apart.
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return hasConsole();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Both meanings of a console are handled.
    private static boolean hasConsole() {
        Console console = System.console();
        if (Runtime.version().feature() < 22) {
            return console != null;
        }
        try {
            // From Java 22 on, there can be a console without a terminal.
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
