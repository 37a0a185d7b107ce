package dev.vkguard.core.sync;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.ExtensionPoint;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has a method tell hazard tracking what a recorded command accesses and orders. It runs after the command's rules, if
 * hazards are on and the arguments can be read. An action command that has no such method may access any memory in the
 * stages of shaders. A lowering may hand over accesses too, through {@link SyncRecorder#of}, if its command has one.
 */
@ExtensionPoint(type = TracksAccesses.Reader.class, keys = ExtensionPoint.Keys.COMMANDS)
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface TracksAccesses {
    String[] value() default {};

    /** The form of such a method. */
    interface Reader {
        void read(Call call, SyncRecorder recorder);
    }
}
