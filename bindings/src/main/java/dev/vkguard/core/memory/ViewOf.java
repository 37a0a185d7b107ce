package dev.vkguard.core.memory;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Tells annotation processors which struct, union or command a generated view is of. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ViewOf {
    /** The name in C. For a command it is the one that is not an alias. */
    String value();
}
