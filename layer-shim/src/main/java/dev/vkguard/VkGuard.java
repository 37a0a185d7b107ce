package dev.vkguard;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.api.BreadcrumbEvery;
import dev.vkguard.api.Driver;
import dev.vkguard.api.Finding;
import dev.vkguard.api.OnError;
import dev.vkguard.api.ReportFormat;
import dev.vkguard.api.Severity;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.layer.Chain;
import dev.vkguard.layer.Session;
import dev.vkguard.layer.lwjgl.Router;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Validates the Vulkan calls that this program makes through LWJGL.
 *
 * <pre>{@code
 * try (VkGuard guard = VkGuard.install()) {   // before vkCreateInstance
 *     runGame();
 * }
 * }</pre>
 *
 * <p>A guard checks the instances that are created while it is the newest open one, with all their devices. Instances
 * that exist already stay unwrapped. After {@link #close}, the function pointers stay valid and only forward. A program
 * that calls {@code VK.create} itself does so before it installs a guard. Every method is thread-safe.
 */
public final class VkGuard implements AutoCloseable {
    private final Session session;
    private final Chain chain;
    private final List<Finding> findings = Collections.synchronizedList(new ArrayList<>());
    private final AtomicBoolean closed = new AtomicBoolean();

    private VkGuard(Settings settings, List<Consumer<? super Finding>> listeners) {
        Session opened = Session.open(settings, false);
        session = opened;
        opened.reporter().addListener(findings::add);
        listeners.forEach(opened::addListener);
        try {
            chain = Router.shared().add(system -> Chain.forProgram(opened, system));
        } catch (RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    /** Installs a guard with the settings of the process. It is short for {@code builder().install()}. */
    public static VkGuard install() {
        return builder().install();
    }

    /** Starts a guard with settings of its own, which override system properties and variables. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Adds a listener. It is called on the thread that made the call, before the call is forwarded. It may call Vulkan,
     * but is not told of findings in those calls. What it throws is reported once, and does not reach the program.
     */
    public void addListener(Consumer<? super Finding> listener) {
        session.addListener(requireNonNull(listener));
    }

    /** The findings so far, in order, without those that are muted, in the baseline or over the repeat limit. */
    public List<Finding> findings() {
        synchronized (findings) {
            return List.copyOf(findings);
        }
    }

    /** The number of errors so far, with those over the repeat limit. */
    public long errorCount() {
        return session.reporter().tally().count(Severity.ERROR);
    }

    /** The counts of findings, and how many rules could not be checked and why, as text for people. */
    public String summary() {
        return session.reporter().tally().summary();
    }

    /** Stops checking, and closes the files that the guard writes. The findings can still be read. */
    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            Router.shared().remove(chain);
            session.close();
        }
    }

    /** The settings of a guard. A method throws {@link IllegalArgumentException} for a value that is not valid. */
    public static final class Builder {
        private final List<Consumer<? super Finding>> listeners = new ArrayList<>();
        private Settings settings = Settings.DEFAULTS;

        private Builder() {}

        /** Where calls go after they are checked. The default is the system's driver. */
        @CanIgnoreReturnValue
        public Builder driver(Driver driver) {
            return with(Setting.DRIVER, driver);
        }

        /** A Vulkan Profiles JSON file that describes the device that the emulator is to be. */
        @CanIgnoreReturnValue
        public Builder profile(Path file) {
            return with(Setting.PROFILE, file);
        }

        /** What happens to a call that breaks a rule. By default it is reported and forwarded. */
        @CanIgnoreReturnValue
        public Builder onError(OnError onError) {
            return with(Setting.ON_ERROR, onError);
        }

        /** How findings are written. The default is text. */
        @CanIgnoreReturnValue
        public Builder format(ReportFormat format) {
            return with(Setting.FORMAT, format);
        }

        /** A file for the findings, in place of standard error. */
        @CanIgnoreReturnValue
        public Builder log(Path file) {
            return with(Setting.LOG, file);
        }

        /** Adds VUIDs to ignore. In a pattern, {@code *} stands for any text and {@code ?} for one character. */
        @CanIgnoreReturnValue
        public Builder mute(String... patterns) {
            return with(Setting.MUTE, settings.text(Setting.MUTE) + "," + String.join(",", patterns));
        }

        /** How many findings of each VUID are shown; 0 for all. The default is 10. */
        @CanIgnoreReturnValue
        public Builder repeatLimit(int limit) {
            return with(Setting.REPEAT_LIMIT, limit);
        }

        /** A file of accepted findings, which are not reported. */
        @CanIgnoreReturnValue
        public Builder baseline(Path file) {
            return with(Setting.BASELINE, file);
        }

        /** Whether to keep where each command was recorded and each object created. That is slow, and off by default. */
        @CanIgnoreReturnValue
        public Builder stacks(boolean on) {
            return with(Setting.STACKS, on);
        }

        /** Whether to look for missing barriers. It is on by default. */
        @CanIgnoreReturnValue
        public Builder hazards(boolean on) {
            return with(Setting.HAZARDS, on);
        }

        /** Whether to write markers that show where a lost device stopped. It is off by default. */
        @CanIgnoreReturnValue
        public Builder breadcrumbs(boolean on) {
            return with(Setting.BREADCRUMBS, on);
        }

        /** How fine the breadcrumbs are. The default is one for each command. */
        @CanIgnoreReturnValue
        public Builder breadcrumbEvery(BreadcrumbEvery step) {
            return with(Setting.BREADCRUMB_EVERY, step);
        }

        /** Has the emulator lose the device in place of executing its n-th command, counted from 1; 0 for never. */
        @CanIgnoreReturnValue
        public Builder loseDeviceAt(int command) {
            return with(Setting.LOSE_DEVICE_AT, command);
        }

        /** A file to write the command stream to, for {@code vkguard check}. */
        @CanIgnoreReturnValue
        public Builder record(Path file) {
            return with(Setting.RECORD, file);
        }

        /** Gives any setting as text, such as {@code set("on-error", "skip")}. */
        @CanIgnoreReturnValue
        public Builder set(String name, String value) {
            settings = settings.with(name, value, "the setting " + name);
            return this;
        }

        /** Adds a listener; see {@link VkGuard#addListener}. */
        @CanIgnoreReturnValue
        public Builder listener(Consumer<? super Finding> listener) {
            listeners.add(requireNonNull(listener));
            return this;
        }

        @CanIgnoreReturnValue
        private Builder with(Setting<?> setting, Object value) {
            settings = settings.with(setting, value);
            return this;
        }

        /**
         * Switches validation on.
         *
         * @throws IllegalArgumentException if a system property or a variable has an unknown name or value
         * @throws IllegalStateException if the system's driver is asked for and no Vulkan loader is installed
         * @throws java.io.UncheckedIOException if a file that a setting names cannot be used
         */
        public VkGuard install() {
            return new VkGuard(settings, listeners);
        }
    }
}
