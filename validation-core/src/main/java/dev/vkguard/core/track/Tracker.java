package dev.vkguard.core.track;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Inspection;

/** Applies one command's effect to the object state. */
interface Tracker {
    void track(Call call, Inspection inspection);
}
