package dev.vkguard.core.pointer;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.ExtensionPoint;
import dev.vkguard.core.memory.StructView;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has a method say when some pointers are read, which the registry leaves to the spec's prose. It takes the view of the
 * struct that holds them, whose other members are readable by then. Without one, such a pointer's use is unknown.
 */
@ExtensionPoint(type = DecidesUse.Condition.class, keys = ExtensionPoint.Keys.MEMBERS, unique = true)
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface DecidesUse {
    /** The members. */
    String[] value();

    /** The form of such a method. */
    interface Condition {
        PointerUse use(StructView holder, CheckContext context);
    }
}
