package dev.vkguard.core.check;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Runs a {@link Tracker} when a call has returned without an error. The objects that it created are known by then. */
@ExtensionPoint(type = Tracker.class, keys = ExtensionPoint.Keys.COMMANDS)
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface RecordsResult {
    String[] value() default {};
}
