package dev.vkguard.emulator.driver;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the static method that handles some commands and their aliases.
 *
 * <p>It takes the object that the command is called on, and the arguments as a {@code View}. It returns the command's
 * result or nothing. For a {@code vkCmd} command it returns the {@code Work} to record, and may take the device in
 * place of the command buffer.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Executes {
    String[] value();
}
