package dev.vkguard.core.check;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Runs a {@link Tracker} with the rules of some commands. What it finds counts against the call. It may only stage changes. */
@ExtensionPoint(type = Tracker.class, keys = ExtensionPoint.Keys.COMMANDS)
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Validates {
    String[] value() default {};
}
