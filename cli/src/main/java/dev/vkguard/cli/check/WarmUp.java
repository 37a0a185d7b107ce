package dev.vkguard.cli.check;

import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.registry.Table;
import dev.vkguard.core.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Loads what checking needs on another core, while the command line is still being parsed. */
public final class WarmUp extends Thread {
    private WarmUp() {
        super("vkguard-warm-up");
    }

    public static void begin() {
        Thread thread = new WarmUp();
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        try (Arena arena = new Arena()) {
            arena.struct("VkApplicationInfo");
            List.of("commands", "enums", "vuids", "extensions").forEach(Table::named);
            new Checker(Settings.DEFAULTS, Optional.empty(), false)
                    .check(new Input("", null, "there is nothing to read"), UnaryOperator.identity());
        } catch (RuntimeException | LinkageError e) {
            // The real check meets the same fault, and reports it.
        }
    }
}
