package dev.vkguard.hazard;

import com.google.common.collect.Lists;
import dev.vkguard.core.testing.Gpu;
import java.util.List;

/** A command to record: its name, and its arguments after the command buffer. */
record Action(String name, List<Object> arguments) {
    static Action of(String name, Object... arguments) {
        return new Action(name, List.of(arguments));
    }

    void record(Gpu gpu, long commands) {
        gpu.call(name, Lists.asList(commands, arguments.toArray()).toArray());
    }
}
