package dev.vkguard.core.queue;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.ExtensionPoint;
import dev.vkguard.core.object.Device;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;

/** Has a method make a {@link QueueListener} for each device. Its key is {@code "VkDevice"}. */
@ExtensionPoint(type = ListensToQueues.Factory.class, keys = ExtensionPoint.Keys.HANDLES)
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface ListensToQueues {
    String[] value();

    /** The form of such a method. */
    interface Factory {
        /** Returns null if the subject is turned off. */
        @Nullable
        QueueListener create(Device device, CheckContext context);
    }
}
