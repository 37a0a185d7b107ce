package dev.vkguard.core.rule;

import dev.vkguard.core.format.Axis;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a static method a rule. Its parameters are a subject, an {@link Axis} if {@link #axis} is given, and a
 * {@link Check}. The subject is a generated view, a {@link StructSubject}, or a {@link Subject} that a lowering makes.
 * The first paragraph of its Javadoc is what {@code vkguard explain} prints.
 *
 * <p>Each string is the end of a VUID, in whole words: {@code "srcOffset-00113"}, or {@code "07967"} where the spellings
 * differ in the word before the number. It stands for that statement under every command that has it. The rule runs
 * only for those commands, and reports the VUID of the one that was called. A string that matches nothing fails the
 * build.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
@Repeatable(Checks.Each.class)
public @interface Checks {
    /** Statements for a subject on either side of the copy, or on none. */
    String[] value() default {};

    /** Statements for a subject that is read. */
    String[] src() default {};

    /** Statements for a subject that is written. */
    String[] dst() default {};

    /** The axis that the rule is called with for these statements. */
    Axis axis() default Axis.X;

    /** A rule for a struct's statement must run wherever that struct appears, or the build fails. These commands are excused, because the statement is about an outer struct that they do not have. */
    String[] vacuousUnder() default {};

    /** Holds one {@code @Checks} for each axis. */
    @Retention(RetentionPolicy.SOURCE)
    @Target(ElementType.METHOD)
    @interface Each {
        Checks[] value();
    }
}
