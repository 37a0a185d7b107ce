package dev.vkguard.junit;

import static dev.vkguard.Program.WRONG_TYPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import com.google.common.collect.Maps;
import dev.vkguard.Program;
import dev.vkguard.VkGuard;
import dev.vkguard.api.Driver;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Runs users' tests in a JUnit of their own, and looks at how each ends. Surefire leaves nested classes alone. */
class WithVkGuardTest {
    private static final String QUIET = "log=target/findings.log";

    static class OnMethods {
        @Test
        @WithVkGuard(driver = Driver.EMULATOR)
        void valid(VkGuard guard) {
            new Program().close();
            assertThat(guard.findings()).isEmpty();
        }

        @Test
        @WithVkGuard(driver = Driver.EMULATOR, settings = QUIET)
        void wrong() {
            makeMistake();
        }

        @Test
        @WithVkGuard(driver = Driver.EMULATOR, settings = QUIET, expect = WRONG_TYPE)
        void expected() {
            makeMistake();
        }

        @Test
        @WithVkGuard(driver = Driver.EMULATOR, expect = WRONG_TYPE)
        void expectedInVain() {
            new Program().close();
        }

        @Test
        @WithVkGuard(driver = Driver.EMULATOR, expect = WRONG_TYPE)
        void skipped() {
            Assumptions.abort("no such feature");
        }

        @Test
        @WithVkGuard(driver = Driver.EMULATOR, settings = "mute=" + WRONG_TYPE)
        void muted() {
            makeMistake();
        }

        @Test
        @WithVkGuard(settings = "on-error")
        void badSetting() {
            makeMistake();
        }
    }

    @WithVkGuard(driver = Driver.EMULATOR, settings = QUIET)
    static class OnAClass {
        static Program program;

        @BeforeAll
        static void open() {
            program = new Program();
        }

        @AfterAll
        static void close() {
            program.createFenceWithoutType();
            program.close();
        }

        @RepeatedTest(12)
        void wrong() {
            program.createFenceWithoutType();
        }

        @Test
        void valid() {
            program.submit();
        }

        @Test
        @WithVkGuard(expect = WRONG_TYPE)
        void expected() {
            program.createFenceWithoutType();
        }

        @Test
        @WithVkGuard(settings = "on-error=skip", expect = WRONG_TYPE)
        void ownGuard() {
            try (Program own = new Program()) {
                assertThat(own.createFenceWithoutType()).isNegative();
            }
        }
    }

    private static void makeMistake() {
        try (Program program = new Program()) {
            program.createFenceWithoutType();
        }
    }

    /** How each test and the class ended, by display name. */
    private static Map<String, TestExecutionResult> run(Class<?> tests) {
        Map<String, TestExecutionResult> results = new HashMap<>();
        EngineTestKit.engine("junit-jupiter").selectors(selectClass(tests)).execute().allEvents().finished().stream()
                .forEach(event -> results.put(
                        event.getTestDescriptor().getDisplayName(),
                        event.getRequiredPayload(TestExecutionResult.class)));
        return results;
    }

    private static Set<String> failed(Map<String, TestExecutionResult> results) {
        return Maps.filterValues(results, result -> result.getStatus() == TestExecutionResult.Status.FAILED)
                .keySet();
    }

    @Test
    void judgesAnnotatedMethods() {
        Map<String, TestExecutionResult> results = run(OnMethods.class);
        assertThat(failed(results)).containsExactlyInAnyOrder("wrong()", "expectedInVain()", "badSetting()");
        Throwable wrong = results.get("wrong()").getThrowable().orElseThrow();
        assertThat(wrong).hasMessageContainingAll("vkguard found 1 error", WRONG_TYPE, "(Program.java:");
        assertThat(wrong.getStackTrace()[0].getMethodName()).isEqualTo("createFenceWithoutType");
        assertThat(results.get("expectedInVain()").getThrowable().orElseThrow())
                .hasMessageContaining("expected " + WRONG_TYPE);
        assertThat(results.get("badSetting()").getThrowable().orElseThrow()).hasMessageContaining("name=value");
    }

    @Test
    void judgesEachTestOfAClassByItsOwnFindingsAndTheClassByTheRest() {
        Map<String, TestExecutionResult> results = run(OnAClass.class);
        assertThat(results).containsKeys("valid()", "expected()", "ownGuard()");
        assertThat(failed(results))
                .hasSize(13)
                .allMatch(name -> name.startsWith("repetition") || name.endsWith("OnAClass"));
    }
}
