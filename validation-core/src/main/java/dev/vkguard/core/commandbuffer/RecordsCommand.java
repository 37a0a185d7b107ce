package dev.vkguard.core.commandbuffer;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.ExtensionPoint;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has a method apply a command to the state of its command buffer, when the call is sure to be forwarded. It does not
 * run if the command buffer is unknown, or if another thread is changing it.
 */
@ExtensionPoint(type = RecordsCommand.Recorder.class, keys = ExtensionPoint.Keys.COMMANDS)
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface RecordsCommand {
    String[] value() default {};

    /** The form of such a method. */
    interface Recorder {
        void record(CommandBuffer commandBuffer, Call call);
    }
}
