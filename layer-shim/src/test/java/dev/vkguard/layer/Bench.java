package dev.vkguard.layer;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.api.Driver;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Needs;
import dev.vkguard.core.testing.Transport;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.ToLongBiFunction;

/** A session and a chain in front of a driver, with what they find. */
final class Bench implements AutoCloseable {
    final List<Report> found = new CopyOnWriteArrayList<>();
    final Session session;
    final Transport transport;
    private final Chain chain;

    Bench(Settings settings, long driver) {
        session = new Session(settings.with(Setting.LOG, Needs.root().resolve("layer-shim/target/findings.log")));
        session.reporter().addListener(found::add);
        chain = Chain.forProgram(session, () -> driver);
        transport = Transport.over(chain.layer().getInstanceProcAddr());
    }

    static Bench onEmulator(Settings settings) {
        return new Bench(settings.with(Setting.DRIVER, Driver.EMULATOR), 0);
    }

    static long emulator() {
        return Chain.emulator(Settings.DEFAULTS, report -> {});
    }

    List<String> vuids() {
        return found.stream().map(Report::vuid).toList();
    }

    @Override
    public void close() {
        chain.close();
        session.close();
    }

    /** A driver that is another one but for the commands that a test takes over or takes away. */
    static final class Altered extends Stage {
        private final Map<String, Action> actions = new ConcurrentHashMap<>();
        private Predicate<String> hidden = name -> false;

        Altered(long driver) {
            super(driver);
        }

        @CanIgnoreReturnValue
        Altered on(String command, ToLongBiFunction<Call, Long> action) {
            actions.put(command, action::applyAsLong);
            return this;
        }

        @CanIgnoreReturnValue
        Altered without(Predicate<String> commands) {
            hidden = commands;
            return this;
        }

        @Override
        protected long lookUpNext(Call lookUp, long next) {
            return hidden.test(lookUp.view().string("pName")) ? 0 : super.lookUpNext(lookUp, next);
        }

        @Override
        protected boolean intercepts(long owner, String name, long next) {
            return next != 0 && (isLookUp(name) || actions.containsKey(name));
        }

        @Override
        protected Handler newHandler(Command command, long next) {
            return handler(command, next, actions.get(command.name()));
        }
    }
}
