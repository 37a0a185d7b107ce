package dev.vkguard.cli.boot;

import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code java -javaagent:vkguard.jar}. */
public final class Agent {
    private static final int WRONG_USAGE = 2;

    /** What LWJGL's {@code VK} class calls once it has been changed. It finds this field by name. */
    public static volatile @Nullable Object hook;

    private Agent() {}

    public static void premain(@Nullable String arguments, Instrumentation instrumentation) {
        if (hook != null) {
            System.err.println("vkguard: the agent is given twice; only the first counts");
            return;
        }
        try {
            PrivateLoader loader = new PrivateLoader();
            // With this, LWJGL on newer JDKs does without sun.misc.Unsafe, of which they warn.
            instrumentation.redefineModule(
                    Object.class.getModule(),
                    Set.of(),
                    Map.of("jdk.internal.misc", Set.of(loader.getUnnamedModule())),
                    Map.of(),
                    Set.of(),
                    Map.of());
            loader.isolateLwjgl();
            hook = loader.loadClass("dev.vkguard.layer.agent.JavaAgent")
                    .getConstructor(String.class, Instrumentation.class, String.class)
                    .newInstance(arguments == null ? "" : arguments, instrumentation, Agent.class.getName());
        } catch (ReflectiveOperationException | IOException | URISyntaxException e) {
            // An exception from here would end the JVM with a crash report.
            System.err.println(PrivateLoader.explain(e));
            System.exit(WRONG_USAGE);
        }
    }
}
