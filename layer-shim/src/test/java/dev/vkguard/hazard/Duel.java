package dev.vkguard.hazard;

import com.google.common.collect.Iterables;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Khronos;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.core.testing.Watch;
import dev.vkguard.rules.AllRules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records the same commands under vkguard and under the Khronos layer, on lavapipe. Each drops what it finds a hazard in. */
final class Duel implements AutoCloseable {
    /** What the two layers say of one command. */
    record Verdicts(List<Report> ours, List<Khronos.Message> theirs) {
        boolean areClean() {
            return ours.isEmpty() && theirs.isEmpty();
        }

        /** The Khronos layer stops at the first hazard of a resource, so ours may be more. */
        boolean agree() {
            List<String> ids = ours.stream().map(Report::vuid).toList();
            return ours.isEmpty() == theirs.isEmpty()
                    && theirs.stream().allMatch(message -> ids.contains(message.id()));
        }
    }

    final Gpu gpu;

    private final Watch watch = new Watch(
            AllRules.BOOK, Settings.DEFAULTS.with(Setting.ON_ERROR, "skip").with(Setting.MUTE, "VUID-*"));
    private final Khronos khronos =
            new Khronos(this::both, Khronos.synchronization().apply("features=[synchronization2]"));
    private final long commands;

    Duel() {
        gpu = khronos.gpu;
        commands = gpu.commandBuffer("PRIMARY");
    }

    /** The Khronos layer gets a call even if vkguard would skip it. */
    private Transport both(Transport below) {
        return call -> {
            boolean forwards = watch.engine().before(call) == Engine.Verdict.FORWARD;
            below.send(call);
            if (forwards) {
                watch.engine().after(call);
            }
        };
    }

    void restart() {
        gpu.call("vkResetCommandBuffer", commands, 0);
        gpu.call("vkBeginCommandBuffer", commands, new Tree());
    }

    Verdicts record(Action action) {
        action.record(gpu, commands);
        return new Verdicts(watch.take(), khronos.take());
    }

    /** The verdicts on the last command of a new recording, or null if an earlier one is not clean. */
    @Nullable
    Verdicts replay(List<Action> actions) {
        restart();
        boolean clean = actions.subList(0, actions.size() - 1).stream()
                .allMatch(action -> record(action).areClean());
        return clean ? record(Iterables.getLast(actions)) : null;
    }

    /** Leaves out every command that the layers do not need in order to disagree, in the same way, on the last. */
    List<Action> shrink(List<Action> actions, Verdicts verdicts) {
        List<Action> needed = new ArrayList<>(actions);
        for (int before = 0; before != needed.size(); ) {
            before = needed.size();
            for (int i = needed.size() - 2; i >= 0; i--) {
                Action left = needed.remove(i);
                Verdicts now = replay(needed);
                if (now == null
                        || now.agree()
                        || now.ours().isEmpty() != verdicts.ours().isEmpty()) {
                    needed.add(i, left);
                }
            }
        }
        return needed;
    }

    @Override
    public void close() {

        khronos.close();
    }
}
