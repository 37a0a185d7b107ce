package dev.vkguard.core.check;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Runs a {@link Tracker} when a call is sure to be forwarded, while the objects that it destroys are still alive. */
@ExtensionPoint(type = Tracker.class, keys = ExtensionPoint.Keys.COMMANDS)
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Records {
    String[] value() default {};
}
