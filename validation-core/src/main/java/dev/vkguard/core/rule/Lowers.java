package dev.vkguard.core.rule;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says which commands a {@link Lowering} reads, with their aliases, or which structs or other owners of VUIDs. A command
 * may have several lowerings, each with a public constructor that takes the call. A struct that has a lowering
 * takes its statements away from the commands that it is passed to. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Lowers {
    String[] value();

    /** Owners that the registry does not link to the commands: structs in device memory, built-ins or SPIR-V rules. */
    String[] indirect() default {};

    /** Structs that the commands can lead to, but that the lowering does not read. No rule gets their statements. */
    String[] omits() default {};
}
