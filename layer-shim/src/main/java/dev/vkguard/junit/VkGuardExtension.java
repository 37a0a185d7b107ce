package dev.vkguard.junit;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Preconditions;
import dev.vkguard.VkGuard;
import dev.vkguard.api.Finding;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.*;
import org.junit.platform.commons.support.AnnotationSupport;

/** Installs the guards that {@link WithVkGuard} asks for, and judges each test by the findings made while it ran. */
final class VkGuardExtension
        implements BeforeAllCallback, BeforeEachCallback, AfterEachCallback, AfterAllCallback, ParameterResolver {
    private static final ExtensionContext.Namespace NAMESPACE =
            ExtensionContext.Namespace.create(VkGuardExtension.class);
    private static final String SCOPE = "scope";

    /** A class or a test while it runs. JUnit's store lets it see the scope around it. */
    private static final class Scope {
        final ExtensionContext context;
        final @Nullable Scope outer;
        final List<Finding> findings = new CopyOnWriteArrayList<>();

        /** The innermost scope that is running, to which findings belong. All scopes of a class share it. */
        final AtomicReference<Scope> running;

        @Nullable
        VkGuard guard;

        boolean ownsGuard;

        Scope(ExtensionContext context, @Nullable Scope outer) {
            this.context = context;
            this.outer = outer;
            running = outer == null ? new AtomicReference<>() : outer.running;
            guard = outer == null ? null : outer.guard;
        }
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        enter(context);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        enter(context);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        leave(context, expected(context));
    }

    @Override
    public void afterAll(ExtensionContext context) {
        leave(context, List.of());
    }

    private static @Nullable Scope scope(ExtensionContext context) {
        return context.getStore(NAMESPACE).get(SCOPE, Scope.class);
    }

    private static Optional<WithVkGuard> annotation(ExtensionContext context) {
        return AnnotationSupport.findAnnotation(context.getElement(), WithVkGuard.class);
    }

    private static void enter(ExtensionContext context) {
        Scope scope = new Scope(context, scope(context));
        WithVkGuard asked = annotation(context).orElse(null);
        if (asked != null && (scope.guard == null || asked.driver().length + asked.settings().length > 0)) {
            scope.guard = builder(context)
                    .listener(finding ->
                            requireNonNull(scope.running.get()).findings.add(finding))
                    .install();
            scope.ownsGuard = true;
        }
        scope.running.set(scope);
        context.getStore(NAMESPACE).put(SCOPE, scope);
    }

    /** The settings of the annotations from the outermost class inwards. */
    private static VkGuard.Builder builder(ExtensionContext context) {
        // With a limit, a rule that earlier tests of the class broke could no longer fail a test.
        VkGuard.Builder builder = context.getParent()
                .map(VkGuardExtension::builder)
                .orElseGet(() -> VkGuard.builder().repeatLimit(0));
        annotation(context).ifPresent(asked -> {
            Preconditions.checkArgument(asked.driver().length <= 1, "@WithVkGuard takes one driver");
            Stream.of(asked.driver()).forEach(builder::driver);
            for (String setting : asked.settings()) {
                int equals = setting.indexOf('=');
                Preconditions.checkArgument(
                        equals > 0, "@WithVkGuard takes settings as name=value, not \"%s\"", setting);
                builder.set(setting.substring(0, equals).strip(), setting.substring(equals + 1));
            }
        });
        return builder;
    }

    /** What the test expects, or else what the nearest annotated class expects of each of its tests. */
    private static List<String> expected(ExtensionContext context) {
        return annotation(context)
                .map(asked -> List.of(asked.expect()))
                .orElseGet(() ->
                        context.getParent().map(VkGuardExtension::expected).orElse(List.of()));
    }

    private static void leave(ExtensionContext context, List<String> expected) {
        Scope scope = scope(context);
        if (scope == null || !scope.context.getUniqueId().equals(context.getUniqueId())) {
            // Installing the guard failed, and that has been reported.
            return;
        }
        if (scope.ownsGuard) {
            requireNonNull(scope.guard).close();
        }
        scope.running.set(scope.outer == null ? scope : scope.outer);
        boolean abandoned = context.getExecutionException().isPresent();
        Verdict.check(scope.findings, expected, abandoned);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == VkGuard.class;
    }

    @Override
    public VkGuard resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Scope scope = scope(context);
        if (scope == null || scope.guard == null) {
            throw new ParameterResolutionException("no guard is installed yet; put @WithVkGuard on the class");
        }
        return scope.guard;
    }
}
