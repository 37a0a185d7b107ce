package dev.vkguard.core.check;

import dev.vkguard.core.object.VulkanObject;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;

/** Has a method make the state of each new handle of a type. The other types get a plain {@link VulkanObject}. */
@ExtensionPoint(type = Creates.Factory.class, keys = ExtensionPoint.Keys.HANDLES, unique = true)
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Creates {
    String[] value();

    /** The form of such a method. */
    interface Factory {
        /** Returns null if too little is known to give the object state. */
        @Nullable
        VulkanObject create(NewHandle handle);
    }
}
