package dev.vkguard.core.check;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Working state of which each {@link CheckContext} has its own, so that it needs no lock and is reused by each call. */
public final class Scratch<T> {
    private static final AtomicInteger COUNT = new AtomicInteger();

    final int index = COUNT.getAndIncrement();
    final Function<CheckContext, T> factory;

    public Scratch(Function<CheckContext, T> factory) {
        this.factory = factory;
    }
}
