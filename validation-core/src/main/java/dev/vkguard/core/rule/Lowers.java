package dev.vkguard.core.rule;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says which commands a {@link Lowering} reads, with their aliases, or which structs. A struct that has a lowering
 * takes its statements away from the commands that it is passed to. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Lowers {
    String[] value();

    /** The structs that the commands read from device memory, which the registry does not link to them. */
    String[] indirect() default {};

    /** Structs that the commands can lead to, but that the lowering does not read. No rule gets their statements. */
    String[] omits() default {};
}
