package dev.vkguard.rules.skip;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.object.Source;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.report.Reporter;
import dev.vkguard.core.rule.Monitor;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.FakeDriver;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.AllRules;

/** An engine in front of the fake driver. It drops the calls that it is told to, as a debug messenger can. */
final class VetoingEngine implements Transport, AutoCloseable {
    private static final String VETOED = "TEST-vetoed";

    final Reporter reporter;
    private final FakeDriver driver = new FakeDriver(
            Tree.parse(
                    "families[1].queueFlags=COMPUTE|TRANSFER|SPARSE_BINDING families[1].queueCount=1 families[1].minImageTransferGranularity=1x1x1"));
    private final Transport checked;

    /** Whether the present call is dropped. It gets a finding for that, beside any of its own. */
    volatile boolean vetoes;

    /** An engine that cannot skip applies each submit directly, with no overlay and no journal. */
    VetoingEngine(boolean canSkip) {
        Settings settings = Settings.DEFAULTS.with(Setting.REPEAT_LIMIT, 0);
        reporter = new Reporter(settings);
        Engine engine = new Engine(AllRules.BOOK, settings, reporter, new Source() {
            @Override
            public boolean isLive() {
                return true;
            }

            @Override
            public Origin origin(String command) {
                return new Origin(command, null, -1, null);
            }

            @Override
            public boolean maySkip() {
                return canSkip;
            }

            @Override
            public boolean takeSkipRequest() {
                return vetoes;
            }
        });
        engine.addMonitor(new Monitor() {
            @Override
            public void check(Call call) {
                if (vetoes) {
                    CheckContext.of(call).findings().under(VETOED, "").error("is to be dropped");
                }
            }
        });
        checked = driver.checkedBy(engine);
    }

    @Override
    public void send(Call call) {
        checked.send(call);
    }

    @Override
    public void close() {
        driver.close();
    }
}
