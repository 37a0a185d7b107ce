package dev.vkguard.core.check;

import dev.vkguard.core.call.Call;

/** Applies one command's effect to the object state. */
public interface Tracker {
    void track(Call call, CheckContext context);
}
