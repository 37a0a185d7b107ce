package dev.vkguard.core.rule;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says which commands a {@link Lowering} reads. Their aliases come with them. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Lowers {
    String[] value();

    /** The structs that the commands read from device memory, which the registry does not link to them. */
    String[] indirect() default {};
}
