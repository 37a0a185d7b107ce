package dev.vkguard.core.rule;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What {@code vkguard explain} shows for the rules of a class: LWJGL code that breaks one, and the same mended. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Example {
    String wrong();

    String right();
}
