package dev.vkguard;

import static dev.vkguard.Program.WRONG_TYPE;
import static dev.vkguard.core.registry.Vk.VK_ERROR_VALIDATION_FAILED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.vulkan.VK10.*;

import dev.vkguard.api.Driver;
import dev.vkguard.api.Finding;
import dev.vkguard.api.OnError;
import dev.vkguard.core.testing.Needs;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.vulkan.VK;

/** The public API, as a program uses it. */
class VkGuardTest {
    @TempDir
    Path folder;

    private VkGuard.Builder emulated() {
        return VkGuard.builder().driver(Driver.EMULATOR).log(folder.resolve("log"));
    }

    private static List<String> vuids(VkGuard guard) {
        return guard.findings().stream().map(Finding::vuid).toList();
    }

    @Test
    void reportsAndThenForwardsByDefault() {
        List<Finding> heard = new ArrayList<>();
        try (VkGuard guard = emulated().listener(heard::add).install();
                Program program = new Program()) {
            assertThat(program.createFenceWithoutType()).isEqualTo(VK_SUCCESS);
            assertThat(heard).isEqualTo(guard.findings()).singleElement().satisfies(finding -> {
                assertThat(finding.vuid()).isEqualTo(WRONG_TYPE);
                assertThat(finding.command()).isEqualTo("vkCreateFence");
                assertThat(finding.location()).isEqualTo("pCreateInfo->sType");
                assertThat(finding.callSite().orElseThrow().getMethodName()).isEqualTo("createFenceWithoutType");
            });
        }
    }

    @Test
    void skipsEvenTheRepeatsThatAreNotShown() {
        try (VkGuard guard = emulated().onError(OnError.SKIP).repeatLimit(2).install();
                Program program = new Program()) {
            for (int i = 0; i < 5; i++) {
                assertThat(program.createFenceWithoutType()).isEqualTo(VK_ERROR_VALIDATION_FAILED);
            }
            assertThat(guard.findings()).hasSize(2);
            assertThat(guard.errorCount()).isEqualTo(5);
            assertThat(guard.summary()).startsWith("5 errors");
        }
    }

    @Test
    void neitherReportsNorSkipsWhatIsMuted() {
        try (VkGuard guard = emulated()
                        .onError(OnError.SKIP)
                        .mute("*Fence*")
                        .mute("other")
                        .install();
                Program program = new Program()) {
            assertThat(program.createFenceWithoutType()).isEqualTo(VK_SUCCESS);
            assertThat(guard.findings()).isEmpty();
        }
    }

    @Test
    void onlyForwardsAfterClose() {
        VkGuard guard = emulated().onError(OnError.SKIP).install();
        try (Program program = new Program()) {
            guard.close();
            guard.close();
            assertThat(program.createFenceWithoutType()).isEqualTo(VK_SUCCESS);
            assertThat(vkGetInstanceProcAddr(program.instance, "vkCreateDevice"))
                    .isNotZero();
            assertThat(vkGetDeviceProcAddr(program.device, "vkCreateFence")).isNotZero();
        }
        assertThat(guard.findings()).isEmpty();
    }

    @Test
    void leavesAnEarlierInstanceWithItsOwnDriver() {
        Needs.lavapipe();
        try (Program earlier = new Program();
                VkGuard guard = emulated().install();
                Program later = new Program()) {
            earlier.createFenceWithoutType();
            long unwrapped = earlier.device.getCapabilities().vkCreateFence;
            assertThat(vkGetDeviceProcAddr(earlier.device, "vkCreateFence")).isEqualTo(unwrapped);
            assertThat(vkGetInstanceProcAddr(earlier.instance, "vkDestroyInstance"))
                    .isEqualTo(earlier.instance.getCapabilities().vkDestroyInstance);
            assertThat(guard.findings()).isEmpty();
            later.createFenceWithoutType();
            assertThat(vuids(guard)).containsExactly(WRONG_TYPE);
        }
    }

    @Test
    void givesLwjglItsProviderBack() {
        Needs.lavapipe();
        VK.destroy();
        VK.create();
        FunctionProvider before = VK.getFunctionProvider();
        VkGuard guard = VkGuard.install();
        assertThat(VK.getFunctionProvider()).isNotSameAs(before).isInstanceOf(SharedLibrary.class);
        guard.close();
        assertThat(VK.getFunctionProvider()).isSameAs(before);
    }

    @Test
    void keepsEachInstanceWithTheGuardThatWasNewest() {
        try (VkGuard outer = emulated().install();
                Program first = new Program();
                VkGuard inner = emulated().install();
                Program second = new Program()) {
            first.createFenceWithoutType();
            second.createFenceWithoutType();
            second.createFenceWithoutType();
            assertThat(outer.findings()).hasSize(1);
            assertThat(inner.findings()).hasSize(2);
        }
    }

    @Test
    void reusesTheFunctionPointersOfClosedGuards() {
        Set<Long> pointers = new HashSet<>();
        int perGuard = 0;
        for (int i = 0; i < 20; i++) {
            try (VkGuard guard = emulated().install();
                    Program program = new Program()) {
                Set<Long> own = functionsOf(program);
                pointers.addAll(own);
                perGuard = own.size();
                program.createFenceWithoutType();
                assertThat(vuids(guard)).containsExactly(WRONG_TYPE);
            }
        }
        assertThat(pointers.size()).isLessThan(10 * perGuard);
    }

    private static Set<Long> functionsOf(Program program) {
        return dev.vkguard.core.registry.Table.named("commands").names().stream()
                .map(name -> vkGetDeviceProcAddr(program.device, name))
                .collect(Collectors.toSet());
    }

    @Test
    void refusesAnUnknownNameOrValueAndListsTheValidOnes() {
        assertThatThrownBy(() -> VkGuard.builder().set("colour", "red"))
                .hasMessageContaining("driver, profile, on-error");
        assertThatThrownBy(() -> VkGuard.builder().set("on-error", "panic"))
                .hasMessageContaining("report, skip, abort");
        assertThatThrownBy(() -> VkGuard.builder().repeatLimit(-1)).hasMessageContaining("a whole number");
    }

    @Test
    void canBeInstalledAfterAFailure() {
        assertThatThrownBy(
                        () -> emulated().profile(folder.resolve("absent.json")).install())
                .hasMessageContaining("absent.json");
        assertThatThrownBy(() -> emulated().log(folder).install()).hasMessageContaining("cannot write the log");
        try (VkGuard guard = emulated().install();
                Program program = new Program()) {
            program.createFenceWithoutType();
            assertThat(vuids(guard)).containsExactly(WRONG_TYPE);
        }
    }

    @Test
    void goesOnWhenAListenerThrows() {
        try (VkGuard guard = emulated().install();
                Program program = new Program()) {
            guard.addListener(finding -> {
                throw new AssertionError("mine");
            });
            assertThat(program.createFenceWithoutType()).isEqualTo(VK_SUCCESS);
            assertThat(program.createFenceWithoutType()).isEqualTo(VK_SUCCESS);
            assertThat(vuids(guard)).containsExactly(WRONG_TYPE, "VKGUARD-listener-failed", WRONG_TYPE);
        }
    }

    @Test
    void letsAListenerMakeTheSameMistakeWithoutEndlessRecursion() {
        try (VkGuard guard = emulated().repeatLimit(0).install();
                Program program = new Program()) {
            guard.addListener(finding -> program.createFenceWithoutType());
            assertThat(program.createFenceWithoutType()).isEqualTo(VK_SUCCESS);
            assertThat(vuids(guard)).containsExactly(WRONG_TYPE, WRONG_TYPE);
        }
    }

    @Test
    void goesOnWhenTheDiskUnderTheLogIsFull() {
        Path full = Path.of("/dev/full");
        Needs.that(Files.isWritable(full), "/dev/full");
        PrintStream original = System.err;
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        System.setErr(new PrintStream(console, true, UTF_8));
        try (VkGuard guard = emulated().log(full).install();
                Program program = new Program()) {
            assertThat(program.createFenceWithoutType()).isEqualTo(VK_SUCCESS);
            assertThat(vuids(guard)).containsExactly(WRONG_TYPE);
        } finally {
            System.setErr(original);
        }
        assertThat(console.toString(UTF_8)).contains("cannot write the log /dev/full", WRONG_TYPE);
    }

    @Test
    void losesTheEmulatedDeviceWhereAsked() {
        try (VkGuard guard = emulated().loseDeviceAt(1).install();
                Program program = new Program()) {
            vkCmdPipelineBarrier(
                    program.commands,
                    VK_PIPELINE_STAGE_TRANSFER_BIT,
                    VK_PIPELINE_STAGE_TRANSFER_BIT,
                    0,
                    null,
                    null,
                    null);
            program.submit();
            assertThat(vkDeviceWaitIdle(program.device)).isEqualTo(VK_ERROR_DEVICE_LOST);
            assertThat(vuids(guard)).noneMatch(vuid -> vuid.startsWith("VUID-"));
        }
    }
}
