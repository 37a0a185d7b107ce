package dev.vkguard.core.check;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an annotation a way for subjects to plug static methods into the core, with no list to add them to. The build
 * writes each annotated method into the module's {@link Declarations}, under the keys in the annotation's {@code value}.
 * A key that names nothing in the registry fails the build.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.ANNOTATION_TYPE)
public @interface ExtensionPoint {
    /** What the keys name. */
    enum Keys {
        /**
         * Commands, by a regular expression over the names that VUIDs use. Aliases are included. In place of a
         * {@link Call}, a method may take the view of one command's arguments, and then needs no key. A method that
         * takes only a {@link Command} is asked once for each, and returns what to plug in for it, or null. With no
         * key it is asked about every command.
         */
        COMMANDS,
        /** Handle types. */
        HANDLES,
        /** Members, as in {@code VkSubmitInfo.pCommandBuffers}. */
        MEMBERS
    }

    /** The functional interface that the methods implement. */
    Class<?> type();

    Keys keys();

    /** Whether a second method for a key is an error. */
    boolean unique() default false;
}
