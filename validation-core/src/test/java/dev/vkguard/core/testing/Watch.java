package dev.vkguard.core.testing;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Source;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.Reporter;
import dev.vkguard.core.rule.RuleBook;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.lwjgl.system.MemoryUtil;

/** An engine that takes calls as live ones, with all that it has found. */
public final class Watch {
    private final List<Report> found = Collections.synchronizedList(new ArrayList<>());
    private final Engine engine;

    public Watch(RuleBook book, Settings settings) {
        Reporter reporter = new Reporter(settings.with(Setting.REPEAT_LIMIT, 0));
        reporter.addListener(found::add);
        reporter.addListener(Messages::note);
        engine = new Engine(book, settings, reporter, new Source() {
            @Override
            public boolean isLive() {
                return true;
            }

            @Override
            public Origin origin(String command) {
                return new Origin(command, null, -1, null);
            }
        });
    }

    public Engine engine() {
        return engine;
    }

    /** The findings since this was last called. */
    @CanIgnoreReturnValue
    public List<Report> take() {
        synchronized (found) {
            List<Report> taken = List.copyOf(found);
            found.clear();
            return taken;
        }
    }

    /** The ids of the findings since {@link #take} was last called. */
    public List<String> takeIds() {
        return take().stream().map(Report::vuid).toList();
    }

    /** The rules that have lacked a fact for a reason. */
    public Set<String> notChecked(Gap gap) {
        return engine.reporter().tally().notChecked(gap);
    }

    /** What shows the engine a call again, with no driver behind it and without allocating. */
    public Runnable repeater(Command command, View arguments) {
        return () -> {
            try (Call call = Call.open(command)) {
                MemoryUtil.memCopy(
                        arguments.address(), call.arguments(), arguments.type().size());
                engine.before(call);
                engine.after(call);
            }
        };
    }
}
