package dev.vkguard.cli.demo;

import static java.util.Objects.requireNonNull;

import dev.vkguard.VkGuard;
import dev.vkguard.api.Driver;
import dev.vkguard.api.OnError;
import dev.vkguard.api.ReportFormat;
import dev.vkguard.cli.Main;
import dev.vkguard.cli.SettingOptions;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.layer.Console;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code vkguard demo}. */
@Command(
        name = "demo",
        description =
                "Runs a short LWJGL program with typical mistakes. It uses the emulator, and skips the bad calls, unless told otherwise.",
        modelTransformer = SettingOptions.class)
public final class DemoCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() {
        CommandSpec command = requireNonNull(spec);
        Settings settings = Settings.DEFAULTS
                .with(Setting.DRIVER, Driver.EMULATOR)
                .with(Setting.ON_ERROR, OnError.SKIP)
                .overriddenBy(Settings.ofProcess())
                .overriddenBy(SettingOptions.given(command));
        VkGuard.Builder builder = VkGuard.builder();
        for (Setting<?> setting : Setting.ALL) {
            if (!settings.text(setting).isEmpty()) {
                builder.set(setting.name(), settings.text(setting));
            }
        }
        PrintWriter out = command.commandLine().getOut();
        boolean narrated = settings.get(Setting.FORMAT) == ReportFormat.TEXT;
        try (VkGuard guard = builder.install()) {
            try (DemoDevice gpu = new DemoDevice()) {
                new Mistakes(gpu, line -> narrate(out, narrated, line)).run();
            }
            new Console().say(guard.summary());
        } catch (IllegalStateException e) {
            throw new IllegalArgumentException("the demo cannot run: " + e.getMessage(), e);
        }
        return Main.CLEAN;
    }

    /** Flushes, so that each caption comes before its finding on standard error. */
    private static void narrate(PrintWriter out, boolean narrated, String line) {
        if (narrated) {
            out.println(line);
            out.flush();
        }
    }
}
