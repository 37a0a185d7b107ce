package dev.vkguard.junit;

import dev.vkguard.api.Driver;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * Runs a test under vkguard, and fails it if it breaks a rule.
 *
 * <pre>
 * &#64;Test
 * &#64;WithVkGuard(driver = Driver.EMULATOR)
 * void uploadsTheAtlas() { ... }
 * </pre>
 *
 * <p>On a method, the guard is installed before the {@code BeforeEach} methods and closed after the {@code AfterEach}
 * methods. On a class, one guard serves all tests, so the instance may be made in a {@code BeforeAll} method. A method
 * in such a class may be annotated too: it gets a guard of its own if it gives a driver or settings. A test can take a
 * {@link dev.vkguard.VkGuard} as a parameter. Annotated tests never run in parallel with each other.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target({ElementType.TYPE, ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@ExtendWith(VkGuardExtension.class)
@ResourceLock("org.lwjgl.vulkan.VK")
public @interface WithVkGuard {
    /** The driver. Without one, the {@code driver} setting of the process decides, and by default that is the system's. */
    Driver[] driver() default {};

    /** Settings as {@code name=value}, such as {@code "on-error=skip"}. The repeat limit is 0 unless it is given here. */
    String[] settings() default {};

    /** The VUIDs that the test must break. They do not fail it; not breaking one of them does. */
    String[] expect() default {};
}
