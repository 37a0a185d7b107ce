package dev.vkguard.cli.released;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Streams;
import com.google.common.reflect.ClassPath;
import dev.vkguard.VkGuard;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program that was written or compiled against the released packages keeps working. */
class ReleasedApiTest {
    private static final ImmutableSet<String> PACKAGES =
            ImmutableSet.of("dev.vkguard", "dev.vkguard.api", "dev.vkguard.junit");

    private static List<Class<?>> publicTypes() throws IOException {
        return ClassPath.from(VkGuard.class.getClassLoader()).getAllClasses().stream()
                .filter(type -> PACKAGES.contains(type.getPackageName()))
                .<Class<?>>map(ClassPath.ClassInfo::load)
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .toList();
    }

    @Test
    void keepsEverySignature() throws IOException {
        Released.assertKept(
                "api.txt",
                publicTypes().stream().flatMap(ReleasedApiTest::signatures).collect(toImmutableSet()));
    }

    /** It is the one addition that breaks a program, since users implement none of the interfaces. */
    @Test
    void addsNoAnnotationElementThatMustBeGiven() throws IOException {
        assertThat(publicTypes().stream()
                        .filter(Class::isAnnotation)
                        .flatMap(type -> Stream.of(type.getDeclaredMethods())))
                .isNotEmpty()
                .allMatch(element -> element.getDefaultValue() != null);
    }

    private static Stream<String> signatures(Class<?> type) {
        return Streams.concat(
                Stream.of(type.toGenericString()),
                Stream.of(type.getGenericInterfaces())
                        .map(parent -> type.getName() + " implements " + parent.getTypeName()),
                Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                Stream.of(type.getFields()).map(Field::toGenericString),
                Stream.of(type.getDeclaredMethods())
                        .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                        .map(ReleasedApiTest::signature),
                type.isAnnotation() ? uses(type) : Stream.of());
    }

    /** A caller cannot tell whether a method is abstract or synchronized. */
    private static String signature(Method method) {
        return method.toGenericString().replaceAll("(abstract|default|synchronized|final) ", "");
    }

    private static Stream<String> uses(Class<?> annotation) {
        return Stream.concat(
                        Stream.of(annotation
                                        .getAnnotation(java.lang.annotation.Target.class)
                                        .value())
                                .map(place -> "goes on " + place),
                        Stream.of(annotation.getAnnotations())
                                .map(Annotation::annotationType)
                                .map(meta -> "has @" + meta.getName()))
                .map(use -> annotation.getName() + " " + use);
    }
}
