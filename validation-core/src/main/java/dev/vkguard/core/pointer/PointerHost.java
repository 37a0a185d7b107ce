package dev.vkguard.core.pointer;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Host;

/** An engine, as the code that follows pointers knows it. */
public interface PointerHost extends Host {
    Pointers pointers();

    /** Every host that checks calls is one. */
    static PointerHost of(CheckContext context) {
        return (PointerHost) context.host();
    }
}
